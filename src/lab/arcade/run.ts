import { missionOf } from '../../core/effect/allowances.ts';
import { isComboHit } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import { matchWinner } from '../../core/round.ts';
import { RoundPhase } from '../../core/state/match.ts';
import type { Rung } from './ladder.ts';

/** For each level of the CPU: points for a round won, and as many again for a full health bar. */
const ROUND_POINTS = 1000;
/** After this many losses on one rung, its CPU drops a level. */
const MERCY = 2;

/** One climb of the arcade ladder, by player 1. */
export class Run<Fighter, Stage> {
  readonly rungs: readonly Rung<Fighter, Stage>[];
  /** The index of the rung to be fought. */
  at = 0;
  score = 0;
  continues = 0;
  perfects = 0;
  longestCombo = 0;
  /** Spent fighting. */
  ticks = 0;
  /** The `1/mission` allowances that the player has used. */
  mission: readonly number[] = [];
  private losses = 0;
  /** What this match will add to the score if it is won. */
  private stake = 0;

  constructor(rungs: readonly Rung<Fighter, Stage>[]) {
    this.rungs = rungs;
  }

  /** Undefined once the ladder is climbed. */
  get rung(): Rung<Fighter, Stage> | undefined {
    const rung = this.rungs[this.at];
    return rung && { ...rung, level: Math.max(1, rung.level - Math.floor(this.losses / MERCY)) };
  }

  /** Call after every tick. */
  watch(match: Match): void {
    const { health, character } = match.fighters[0];
    if (match.round.phase === RoundPhase.Fight) this.ticks++;
    for (let index = 0; index < match.events.count; index++) {
      const { type, player, combo } = match.events.at(index);
      if (player !== 1) continue;
      if (isComboHit(type)) this.longestCombo = Math.max(this.longestCombo, combo);
      if (type !== 'round_end') continue;
      const points = ROUND_POINTS * (this.rung?.level ?? 0);
      this.stake += points + 10 * Math.round((points * health) / character.health / 10);
      if (health === character.health) this.perfects++;
    }
  }

  /** Takes in a finished match, and says whether it was won. A draw is not. */
  settle(match: Match): boolean {
    const isWon = matchWinner(match) === 1;
    this.mission = missionOf(match.sides[0]);
    if (isWon) {
      this.score += this.stake;
      this.at++;
    }
    this.losses = isWon ? 0 : this.losses + 1;
    this.stake = 0;
    return isWon;
  }

  /** Pays for another try at the rung with half of the score. */
  continue(): void {
    this.continues++;
    this.score = 10 * Math.floor(this.score / 20);
  }
}
