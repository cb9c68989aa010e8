import { at } from '../../util/lists.ts';
import type { SeededRandom } from '../seeded-random.ts';

/** What decides when and where a fighter is met. */
export interface Entrant {
  readonly boss?: boolean;
  /** The id of its home stage. */
  readonly stage?: string | undefined;
}

export interface Venue {
  readonly id: string;
}

/** What a run against the CPU is drawn from. */
export interface Field<Fighter extends Entrant, Stage extends Venue> {
  readonly player: Fighter;
  readonly roster: readonly Fighter[];
  /** At least one. */
  readonly stages: readonly Stage[];
  /** Whether a stage may be drawn at random. A home stage need not be. */
  readonly isScenic: (stage: Stage) => boolean;
}

export interface Meeting<Fighter, Stage> {
  readonly opponent: Fighter;
  readonly stage: Stage;
}

/** Deals items in a random order, and repeats none until all have been dealt. */
function dealer<T>(items: readonly T[], random: SeededRandom): (avoided: readonly unknown[]) => T {
  let left: T[] = [];
  return (avoided) => {
    const isAllowed = (item: T): boolean => !avoided.includes(item);
    if (!left.some(isAllowed)) left = [...items];
    const item = random.pick(left.filter(isAllowed)) ?? at(left, 0);
    left = left.filter((other) => other !== item);
    return item;
  };
}

function firstFilled<T>(...lists: readonly (readonly T[])[]): readonly T[] {
  return lists.find((list) => list.length > 0) ?? [];
}

/** Draws the opponents of a run, and where each is met. */
export class Opponents<Fighter extends Entrant, Stage extends Venue> {
  /** A boss other than the player's fighter, or if there is none, the player's own. */
  readonly finalOpponent: Fighter;
  /** How many others there are to meet. */
  readonly rivalCount: number;
  private readonly stages: readonly Stage[];
  private readonly dealRival: (avoided: readonly unknown[]) => Fighter;
  private readonly dealStage: (avoided: readonly unknown[]) => Stage;
  private last: Meeting<Fighter, Stage> | undefined;

  constructor({ player, roster, stages, isScenic }: Field<Fighter, Stage>, random: SeededRandom) {
    const others = roster.filter((fighter) => fighter !== player);
    this.finalOpponent = random.pick(others.filter(({ boss }) => boss)) ?? player;
    const rivals = others.filter((fighter) => fighter !== this.finalOpponent);
    const scenic = stages.filter(isScenic);
    // The last fight's stage is kept for it.
    const ordinary = scenic.filter(({ id }) => id !== this.finalOpponent.stage);
    this.rivalCount = rivals.length;
    this.stages = stages;
    this.dealRival = dealer(firstFilled(rivals, [player]), random);
    this.dealStage = dealer(firstFilled(ordinary, scenic, stages), random);
  }

  nextRival(): Meeting<Fighter, Stage> {
    return this.meet(this.dealRival([this.last?.opponent]));
  }

  final(): Meeting<Fighter, Stage> {
    return this.meet(this.finalOpponent);
  }

  private meet(opponent: Fighter): Meeting<Fighter, Stage> {
    const home = this.stages.find(({ id }) => id === opponent.stage);
    this.last = { opponent, stage: home ?? this.dealStage([this.last?.stage]) };
    return this.last;
  }
}
