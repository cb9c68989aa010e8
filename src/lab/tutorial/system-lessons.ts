import { isGroundNeutral, isInHitReaction } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import type { Parry } from '../../core/definitions/move.ts';
import { isAirborne, type Match, moveOf } from '../../core/match.ts';
import { BUTTONS, numpad } from '../../core/motion/buttons.ts';
import { inputFacing } from '../../core/motion/history.ts';
import { State } from '../../core/state/fighter.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { commandInputs } from '../move-inputs.ts';
import { burstRoutes, canCatch, parryRoutes, type SystemRoute } from '../training/system-moves.ts';
import { tryInputs } from '../training/try-inputs.ts';
import { findBreakCombo } from './break-combo.ts';
import { type Check, type Goal, given, happens, type Lesson, type TimingCue } from './goals.ts';
import type { CoachMoves, LessonMove, StudentMoves } from './lesson-moves.ts';

// The lessons on the game's system: its parry, its cancel and its way out of hitstun, as far as it has them.

/** The real time for which a slowed parry's cue stays open, however short its window is. */
const REACTION_TICKS = 36;

function wordsOf({ command }: SystemRoute): number[] {
  return commandInputs(command, 1).filter((word) => word !== 0);
}

/** Only a single press or tap can be made while time stands still. */
function cueFor(route: SystemRoute, when: Check): TimingCue | undefined {
  const [word, more] = wordsOf(route);
  if (word === undefined || more !== undefined) return undefined;
  const { buttons } = route.command;
  return buttons === 0 ? { when, buttons, direction: numpad(word, 1) } : { when, buttons };
}

function starts({ target }: SystemRoute): Check {
  return happens('move', 1, ({ move }) => move === target.id);
}

function lessonOn(
  { target }: SystemRoute,
  { fighters: [student] }: Match,
  usualText: string,
): Pick<Lesson, 'title' | 'text' | 'move' | 'gauge'> {
  const gauge = student.character.gauges[target.spend[0]?.gauge ?? NONE];
  return { title: target.name, text: target.detail || usualText, move: target, gauge };
}

/** Ticks by which the student is free first, at the least, after catching the attack. */
function advantageAfter(route: SystemRoute, parry: Parry, { move, startup }: LessonMove): number {
  const { activation, duration } = route.target;
  const recovery = activation === 'free' ? 0 : parry.recovery === NONE ? duration : parry.recovery;
  return move.duration - startup + parry.attackerHitstop - parry.hitstop - recovery;
}

function parryGoals(route: SystemRoute, parry: Parry, attack: LessonMove, normals: readonly LessonMove[]): Goal[] {
  const { name } = route.target;
  const { from, to } = at(parry.spans, 0);
  // The cue leaves a tick to spare, since the attack may land a little later from further away.
  const first = attack.startup - Math.max(from, to - 1);
  const isDue: Check = ({ fighters: [me, coach] }) =>
    isGroundNeutral(me.state) &&
    moveOf(coach) === attack.move &&
    coach.frame >= first &&
    coach.frame <= attack.startup - from;
  const cue = cueFor(route, isDue);
  const timingCue = cue && { ...cue, speed: (attack.startup - from - first + 1) / REACTION_TICKS };
  const parries = happens('parry', 1);
  const shared = {
    drill: { attack },
    isSlowMotion: !timingCue,
    mistake: {
      when: (match: Match) => happens('hit', 2)(match) || happens('block', 2)(match),
      advice: `Wait for the attack, and use ${name} just before it lands.`,
    },
  };
  const punisher = normals.findLast(({ startup }) => startup + 4 < advantageAfter(route, parry, attack));
  const isOpen: Check = ({ fighters: [me, coach] }) =>
    isGroundNeutral(me.state) && me.hitstop === 0 && moveOf(coach) === attack.move;
  return [
    { ...shared, text: `${name} as the attack lands`, words: wordsOf(route), counts: parries, times: 2, timingCue },
    ...given(punisher, ({ words }) => ({
      ...shared,
      text: `${name}, then hit back`,
      words: [...wordsOf(route), ...words],
      counts: happens('hit', 1, ({ opening }) => opening !== 'none'),
      timingCue: timingCue && { ...timingCue, step: 0 },
      secondPart: {
        after: parries,
        timingCue: { when: isOpen, buttons: BUTTONS, step: wordsOf(route).length },
        ifDropped: 'You caught it. Now attack at once, before they recover.',
      },
    })),
  ];
}

function parryLesson(match: Match, own: StudentMoves, { plainStrikes }: CoachMoves): Lesson[] {
  for (const route of parryRoutes(match.fighters[0])) {
    const { parry } = route.target;
    if (!parry || route.command.air) continue;
    const attack = plainStrikes.find(
      ({ move, startup }) => canCatch(parry, at(move.hits, 0).attack) && startup > at(parry.spans, 0).from,
    );
    if (!attack) continue;
    const about = lessonOn(route, match, 'Catch an attack just as it lands, and it does no harm.');
    return [{ ...about, id: 'parry', start: 'close', goals: parryGoals(route, parry, attack, own.normals) }];
  }
  return [];
}

function breakLesson(match: Match, { normals }: StudentMoves): Lesson[] {
  const combo = findBreakCombo(match, normals);
  if (!combo) return [];
  const { opener, route, ender } = combo;
  const { name } = route.target;
  const words = [...opener.words, ...wordsOf(route)];
  const cue = cueFor(route, ({ fighters: [me] }) => moveOf(me) === opener.move && me.hitstop > 0);
  const timingCue = cue && { ...cue, step: opener.words.length };
  const isOpen: Check = ({ fighters: [me, coach] }) => isGroundNeutral(me.state) && isInHitReaction(coach);
  const goals = [
    { text: `Hit, then ${name}`, words, counts: starts(route), times: 2, timingCue },
    ...given(ender, (last) => ({
      text: `${name} into a combo`,
      words: [...words, ...last.words],
      counts: happens('hit', 1, (event) => event.combo > 1),
      timingCue,
      secondPart: {
        after: starts(route),
        timingCue: { when: isOpen, buttons: BUTTONS, step: words.length },
        ifDropped: `Walk right in first, and attack as soon as ${name} ends.`,
      },
    })),
  ];
  return [
    {
      ...lessonOn(route, match, 'It cuts your own attack short once that has hit.'),
      id: 'break',
      start: 'close',
      goals,
    },
  ];
}

function burstLesson(match: Match, { plainStrikes }: CoachMoves): Lesson[] {
  const routes = burstRoutes(match.fighters[0]);
  const route = routes.find(({ command }) => !command.air) ?? routes[0];
  // One that leaves the student standing, where the stun is easiest to see.
  const attack = plainStrikes.find(({ move }) => {
    const { launches, knockdown } = at(move.hits, 0).attack.numbers;
    return !launches && !knockdown;
  });
  if (!route || !attack) return [];
  const scratch = createMatch(match.setup);
  // The move's condition may ask for anything, so the cue waits until pressing would really work.
  const wouldStart: Check = (now) => {
    const [me] = now.fighters;
    if (me.state !== State.Hitstun && !(isAirborne(me) && isInHitReaction(me))) return false;
    const attempt = {
      seat: 0,
      words: commandInputs(route.command, inputFacing(me)),
      wait: me.hitstop,
      other: 0,
    } as const;
    return tryInputs(now, scratch, attempt).some(({ type, move }) => type === 'move' && move === route.target.id);
  };
  const { name } = route.target;
  const timingCue = cueFor(route, wouldStart);
  const goal: Goal = {
    text: `Get hit, then ${name}`,
    words: wordsOf(route),
    counts: starts(route),
    times: 2,
    drill: { attack },
    timingCue,
    isSlowMotion: !timingCue,
    mistake: {
      when: (now) => happens('block', 2)(now) || happens('parry', 1)(now),
      advice: `Let it hit you first: ${name} is for when your defence has failed.`,
    },
  };
  return [
    {
      ...lessonOn(route, match, 'It gets you out while you are being hit.'),
      id: 'burst',
      start: 'close',
      goals: [goal],
    },
  ];
}

export function systemLessons(match: Match, own: StudentMoves, coach: CoachMoves): Lesson[] {
  return [...parryLesson(match, own, coach), ...breakLesson(match, own), ...burstLesson(match, coach)];
}
