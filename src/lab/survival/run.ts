import type { Character } from '../../core/definitions/character.ts';
import type { Match, Start } from '../../core/match.ts';
import { matchWinner } from '../../core/round.ts';
import type { LadderFight } from '../arcade/ladder.ts';
import { type Entrant, type Field, Opponents, type Venue } from '../arcade/opponents.ts';
import { type CarriedOver, carryOver, FULL_LIFE } from '../bouts.ts';
import { LEVELS } from '../cpu/levels.ts';
import { SeededRandom } from '../seeded-random.ts';

const WINS_PER_LEVEL = 2;
/** Every opponent whose number is a multiple of this is the boss, or the player's own fighter. */
const BOSS_EVERY = 7;
/** Percent of a life bar: the first opponent's health, and how much more each later one has. */
const OPPONENT_HEALTH = { first: 50, step: 5 };
/** Percent of a life bar that a win gives back: the first, how much less each later one does, and the least. */
const RECOVERY = { first: 20, step: 1, least: 5 };

export interface SurvivalFight<Fighter, Stage> extends LadderFight<Fighter, Stage> {
  /** How much of its life bar the opponent starts with. */
  readonly healthPercent: number;
  readonly isBoss: boolean;
}

/** Player 1's run of bouts on one life bar. It has no last opponent. */
export class SurvivalRun<Fighter extends Entrant, Stage extends Venue> {
  /** The fight to play next, or once the run is over, the one that ended it. */
  fight: SurvivalFight<Fighter, Stage>;
  readonly beaten: Fighter[] = [];
  /** How the player starts the next fight. */
  carried: CarriedOver = { start: {}, life: FULL_LIFE };
  private readonly opponents: Opponents<Fighter, Stage>;

  constructor(field: Field<Fighter, Stage>, seed: number) {
    this.opponents = new Opponents(field, new SeededRandom(seed));
    this.fight = this.drawFight();
  }

  get wins(): number {
    return this.beaten.length;
  }

  starts(opponent: Character): [Start, Start] {
    return [this.carried.start, { health: Math.ceil((opponent.health * this.fight.healthPercent) / 100) }];
  }

  /** Returns whether the run goes on. A draw ends it. */
  finishBout(match: Match): boolean {
    if (matchWinner(match) !== 1) return false;
    this.carried = carryOver(match.fighters[0], Math.max(RECOVERY.least, RECOVERY.first - RECOVERY.step * this.wins));
    this.beaten.push(this.fight.opponent);
    this.fight = this.drawFight();
    return true;
  }

  private drawFight(): SurvivalFight<Fighter, Stage> {
    const { wins, opponents } = this;
    const isBoss = (wins + 1) % BOSS_EVERY === 0;
    return {
      ...(isBoss ? opponents.final() : opponents.nextRival()),
      level: Math.min(LEVELS.length, 1 + Math.floor(wins / WINS_PER_LEVEL)),
      healthPercent: isBoss ? 100 : Math.min(100, OPPONENT_HEALTH.first + OPPONENT_HEALTH.step * wins),
      isBoss,
    };
  }
}
