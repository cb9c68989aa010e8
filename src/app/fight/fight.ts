import { createMatch } from '../../core/create.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { Match } from '../../core/match.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import type { FightView } from '../../render/fight-view.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { Bout } from '../modes/mode.ts';
import { Tally } from './tally.ts';

/** A match that is on screen. */
export class Fight {
  readonly match: Match;
  readonly lineup: Lineup;
  readonly bout: Bout;
  readonly view: FightView;
  readonly tally = new Tally();
  /** The input words of the last tick. */
  readonly words: [number, number] = [0, 0];

  constructor(rules: Rules, lineup: Lineup, bout: Bout, view: FightView) {
    const characters = [lineup.fighters[0].character, lineup.fighters[1].character] as const;
    this.match = createMatch({ rules, characters, seed: Math.floor(Math.random() * 2 ** 31), ...bout.setup });
    this.lineup = lineup;
    this.bout = bout;
    this.view = view;
    view.tick(this.match);
  }

  get isOver(): boolean {
    return this.match.round.phase === RoundPhase.MatchOver;
  }

  tick(): void {
    const { match, bout, words } = this;
    const wasOver = this.isOver;
    words[0] = bout.inputs[0](match);
    words[1] = bout.inputs[1](match);
    step(match, words[0], words[1]);
    this.view.tick(match);
    this.tally.count(match);
    bout.afterTick?.(this);
    if (this.isOver && !wasOver) bout.onEnd(this);
  }
}
