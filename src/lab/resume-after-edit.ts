import { becomeFree } from '../core/action/states.ts';
import { keepInside } from '../core/body/walls.ts';
import { gaugeValue, writeGauges } from '../core/gauge/gauges.ts';
import type { Match } from '../core/match.ts';
import { RoundPhase } from '../core/state/match.ts';
import { step } from '../core/step.ts';
import { at } from '../util/lists.ts';

/**
 * Continues a fight in a new match whose characters or rules have been edited. Places, gauges and the score
 * are kept; moves in progress are not, since their frames and indexes may mean something else now.
 */
export function resumeAfterEdit(from: Match, to: Match): void {
  // The fight's own start applies the effects that begin a round.
  while (to.round.phase === RoundPhase.Intro) step(to, 0, 0);
  const isGoingOn = from.round.phase === RoundPhase.Fight;
  to.round.number = from.round.number;
  if (isGoingOn && from.round.timer > 0) to.round.timer = Math.min(to.round.timer, from.round.timer);
  to.fighters.forEach((fighter, index) => {
    const before = at(from.fighters, index);
    const form = fighter.character.forms.findIndex(({ id }) => id === before.character.forms[before.form]?.id);
    const health = Math.round((before.health * fighter.character.health) / before.character.health);
    const { x, facing, side } = before;
    Object.assign(fighter, { x, facing, side, y: Math.min(before.y, to.rules.arena.ceiling), form: Math.max(0, form) });
    fighter.wins = from.round.phase === RoundPhase.MatchOver ? 0 : Math.min(before.wins, to.rules.rounds.toWin - 1);
    fighter.meter = Math.min(before.meter, to.rules.meter.max);
    const kept = before.character.gauges.filter(({ store }) => store === 'own');
    writeGauges(fighter, Object.fromEntries(kept.map((gauge) => [gauge.id, gaugeValue(before, gauge)])));
    if (isGoingOn) fighter.health = Math.max(1, health);
    keepInside(fighter);
    fighter.previousX = fighter.x;
    fighter.previousY = fighter.y;
    becomeFree(fighter);
  });
  to.events.count = 0;
}
