import { chance } from '../../content/stage/chance.ts';
import type { Prints } from '../paint/prints.ts';
import type { Sheet } from '../paint/sheet.ts';
import { type MarkName, markPrint } from './marks.ts';

/** Some marks thrown out from a point. Lengths are centimetres, and angles are degrees from ahead, clockwise. */
export interface Spray {
  readonly mark: MarkName;
  readonly color: string;
  /** Ticks. */
  readonly life: number;
  /** At birth and at the end. */
  readonly size: readonly [number, number];
  readonly count?: number;
  /** How far each one flies, slowing as it goes. A negative reach flies inwards. */
  readonly reach?: number;
  readonly angle?: number;
  readonly fan?: number;
  /** Births are spread this far either way, and over this many ticks. */
  readonly scatter?: readonly [number, number];
  readonly stagger?: number;
  readonly offset?: readonly [number, number];
  /** How far it has dropped by the end. */
  readonly fall?: number;
  /** Height over width. */
  readonly squash?: number;
  /** Turned along its flight, to any angle, or by so many degrees. */
  readonly turn?: 'along' | 'any' | number;
  readonly spin?: number;
  readonly opacity?: number;
  readonly fades?: boolean;
  /** Drawn behind the fighters. */
  readonly behind?: boolean;
}

export type Effect = readonly Spray[];

/** In centimetres, with y down. `direction` is 1 when ahead is to the right. */
export interface Spot {
  readonly x: number;
  readonly y: number;
  readonly direction: number;
}

interface Particle extends Spot {
  readonly spray: Spray;
  /** The tick that made it, and the one it shows from. */
  readonly made: number;
  readonly born: number;
  readonly life: number;
  readonly angle: number;
  readonly turn: number;
  readonly mirror: readonly [number, number];
  readonly reach: number;
  readonly size: number;
}

const MOST = 260;
const UNMIRRORED = [1, 1] as const;
const RADIANS = Math.PI / 180;

/** Each particle is a function of time, so it is smooth at any frame rate and in slow motion. */
export class Particles {
  private live: Particle[] = [];
  private serial = 0;

  play(effect: Effect, spot: Spot, tick: number, size = 1): void {
    for (const spray of effect) {
      const { count = 1, fan = 0, scatter = [0, 0], offset = [0, 0], turn = 0 } = spray;
      for (let index = 0; index < count; index++) {
        const serial = this.serial++;
        const roll = (trait: number): number => chance(0, serial, trait);
        const variety = (trait: number): number => (count > 1 ? 0.55 + 0.45 * roll(trait) : 1);
        const angle = ((spray.angle ?? 0) + fan * ((index + roll(0)) / count - 0.5)) * RADIANS;
        // Mirroring varies a round mark nearly as well as turning it, and with no GPU is several times cheaper.
        const isMirrored = turn === 'any' && !spray.spin;
        this.live.push({
          spray,
          x: spot.x + (offset[0] * spot.direction + scatter[0] * (roll(1) * 2 - 1)) * size,
          y: spot.y + (offset[1] + scatter[1] * (roll(2) * 2 - 1)) * size,
          direction: spot.direction || 1,
          made: tick,
          born: tick + Math.floor((spray.stagger ?? 0) * roll(3)),
          life: spray.life * (0.4 + 0.6 * variety(4)),
          angle,
          turn: isMirrored ? 0 : turn === 'along' ? angle : (turn === 'any' ? roll(5) * 360 : turn) * RADIANS,
          mirror: isMirrored ? [roll(5) < 0.5 ? -1 : 1, roll(8) < 0.5 ? -1 : 1] : UNMIRRORED,
          reach: (spray.reach ?? 0) * variety(6) * size,
          size: variety(7) * size,
        });
      }
    }
    this.live.splice(0, this.live.length - MOST);
  }

  /** Drops what is over by `tick`, and what a rewind to before `tick` has undone. */
  age(tick: number): void {
    this.live = this.live.filter(({ made, born, life }) => made < tick && tick <= born + life + 1);
  }

  clear(): void {
    this.live = [];
  }

  draw(sheet: Sheet, prints: Prints, time: number, behind: boolean): void {
    for (const { spray, x, y, direction, made, born, life, angle, turn, mirror, reach, size } of this.live) {
      const age = (time - born + 1) / life;
      if ((spray.behind ?? false) !== behind || age >= 1 || (age < 0 && born > made)) continue;
      const eased = 1 - (1 - Math.max(0, age)) ** 3;
      const out = reach < 0 ? -reach * (1 - age * age) : reach * eased;
      const [from, to] = spray.size;
      sheet.put(
        markPrint(prints, spray.mark, spray.color, Math.max(0, age)),
        x + Math.cos(angle) * out * direction,
        y + Math.sin(angle) * out + (spray.fall ?? 0) * age * age,
        {
          scale: ((from + (to - from) * (to > from ? eased : age)) * size) / 100,
          scaleX: direction * mirror[0],
          scaleY: (spray.squash ?? 1) * mirror[1],
          rotation: (turn + (spray.spin ?? 0) * RADIANS * eased) * direction,
          alpha: (spray.opacity ?? 1) * (spray.fades ? 1 - age * age : 1),
        },
      );
    }
  }
}
