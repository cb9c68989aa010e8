import { missionOf } from '../../core/effect/limited-uses.ts';
import { isComboHit } from '../../core/events.ts';
import type { Match } from '../../core/match.ts';
import { matchWinner } from '../../core/round.ts';
import { RoundPhase } from '../../core/state/match.ts';
import type { LadderFight } from './ladder.ts';

/** Points for a round won, times the CPU's level. A full health bar doubles them. */
const ROUND_POINTS = 1000;
/** After this many losses in a row, the CPU drops a level. */
const LOSSES_PER_LEVEL_DROP = 2;

/** Player 1's progress and score on the arcade ladder. */
export class ArcadeRun<Fighter, Stage> {
  readonly fights: readonly LadderFight<Fighter, Stage>[];
  /** The index of the fight to play next. */
  fightIndex = 0;
  score = 0;
  continues = 0;
  perfects = 0;
  longestCombo = 0;
  /** Ticks spent fighting, without intros and round endings. */
  ticks = 0;
  /** The `1/mission` allowances that the player has used. */
  mission: readonly number[] = [];
  private losses = 0;
  /** What this match will add to the score if it is won. */
  private pendingScore = 0;

  constructor(fights: readonly LadderFight<Fighter, Stage>[]) {
    this.fights = fights;
  }

  /** The fight to play next, with its level lowered after losses. Undefined once the ladder is beaten. */
  get currentFight(): LadderFight<Fighter, Stage> | undefined {
    const currentFight = this.fights[this.fightIndex];
    return (
      currentFight && {
        ...currentFight,
        level: Math.max(1, currentFight.level - Math.floor(this.losses / LOSSES_PER_LEVEL_DROP)),
      }
    );
  }

  /** Call after every tick. */
  afterTick(match: Match): void {
    const { health, character } = match.fighters[0];
    if (match.round.phase === RoundPhase.Fight) this.ticks++;
    for (let index = 0; index < match.events.count; index++) {
      const { type, player, combo } = match.events.at(index);
      if (player !== 1) continue;
      if (isComboHit(type)) this.longestCombo = Math.max(this.longestCombo, combo);
      if (type !== 'round_end') continue;
      const points = ROUND_POINTS * (this.currentFight?.level ?? 0);
      this.pendingScore += points + 10 * Math.round((points * health) / character.health / 10);
      if (health === character.health) this.perfects++;
    }
  }

  /** Scores a finished match, and returns whether it was won. A draw counts as a loss. */
  finishMatch(match: Match): boolean {
    const isWon = matchWinner(match) === 1;
    this.mission = missionOf(match.sides[0]);
    if (isWon) {
      this.score += this.pendingScore;
      this.fightIndex++;
    }
    this.losses = isWon ? 0 : this.losses + 1;
    this.pendingScore = 0;
    return isWon;
  }

  /** Uses a continue, which halves the score. */
  continue(): void {
    this.continues++;
    this.score = 10 * Math.floor(this.score / 20);
  }
}
