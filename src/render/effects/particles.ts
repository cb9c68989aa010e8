import { hashRandom } from '../../content/stage/hash-random.ts';
import type { ImageCache } from '../paint/image-cache.ts';
import type { SpriteLayer } from '../paint/sprite-layer.ts';
import { type ParticleShapeName, particleImage } from './particle-shapes.ts';

/** One burst of particles from a point. Lengths are centimetres, and angles are degrees clockwise from ahead. */
export interface Emitter {
  readonly shape: ParticleShapeName;
  readonly color: string;
  /** Lifetime in ticks. */
  readonly life: number;
  /** At birth and at the end. */
  readonly size: readonly [number, number];
  readonly count?: number;
  /** How far each one flies, slowing as it goes. A negative reach flies inwards. */
  readonly reach?: number;
  readonly angle?: number;
  readonly fan?: number;
  /** Particles spawn up to `scatter` away in x and y, and over `stagger` ticks. */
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

export type ParticleEffect = readonly Emitter[];

/** In centimetres, with y down. `direction` is 1 when ahead is to the right. */
export interface EffectOrigin {
  readonly x: number;
  readonly y: number;
  readonly direction: number;
}

interface Particle extends EffectOrigin {
  readonly emitter: Emitter;
  /** The tick that emitted the particle, and the tick from which it is visible. */
  readonly emittedAt: number;
  readonly visibleAt: number;
  readonly life: number;
  readonly angle: number;
  readonly turn: number;
  readonly mirror: readonly [number, number];
  readonly reach: number;
  readonly size: number;
}

const MAX_PARTICLES = 260;
const UNMIRRORED = [1, 1] as const;
const RADIANS = Math.PI / 180;

/** Each particle is a function of time, so it is smooth at any frame rate and in slow motion. */
export class Particles {
  /** The share of each burst that is emitted. At least one particle always is, so every effect can still be read. */
  share = 1;
  private live: Particle[] = [];
  private serial = 0;

  play(effect: ParticleEffect, origin: EffectOrigin, tick: number, size = 1): void {
    for (const emitter of effect) {
      const count = Math.ceil((emitter.count ?? 1) * this.share);
      const { fan = 0, scatter = [0, 0], offset = [0, 0], turn = 0 } = emitter;
      for (let index = 0; index < count; index++) {
        const serial = this.serial++;
        const random = (trait: number): number => hashRandom(0, serial, trait);
        const variety = (trait: number): number => ((emitter.count ?? 1) > 1 ? 0.55 + 0.45 * random(trait) : 1);
        const angle = ((emitter.angle ?? 0) + fan * ((index + random(0)) / count - 0.5)) * RADIANS;
        // Mirroring varies a round shape nearly as well as rotating it, and with no GPU is several times cheaper.
        const isMirrored = turn === 'any' && !emitter.spin;
        this.live.push({
          emitter,
          x: origin.x + (offset[0] * origin.direction + scatter[0] * (random(1) * 2 - 1)) * size,
          y: origin.y + (offset[1] + scatter[1] * (random(2) * 2 - 1)) * size,
          direction: origin.direction || 1,
          emittedAt: tick,
          visibleAt: tick + Math.floor((emitter.stagger ?? 0) * random(3)),
          life: emitter.life * (0.4 + 0.6 * variety(4)),
          angle,
          turn: isMirrored ? 0 : turn === 'along' ? angle : (turn === 'any' ? random(5) * 360 : turn) * RADIANS,
          mirror: isMirrored ? [random(5) < 0.5 ? -1 : 1, random(8) < 0.5 ? -1 : 1] : UNMIRRORED,
          reach: (emitter.reach ?? 0) * variety(6) * size,
          size: variety(7) * size,
        });
      }
    }
    this.live.splice(0, this.live.length - MAX_PARTICLES);
  }

  /** Removes particles that have expired by `tick`, and those that a rewind to before `tick` has undone. */
  prune(tick: number): void {
    this.live = this.live.filter(({ emittedAt, visibleAt, life }) => emittedAt < tick && tick <= visibleAt + life + 1);
  }

  clear(): void {
    this.live = [];
  }

  draw(sprites: SpriteLayer, images: ImageCache, time: number, behind: boolean): void {
    for (const { emitter, x, y, direction, emittedAt, visibleAt, life, angle, turn, mirror, reach, size } of this
      .live) {
      const age = (time - visibleAt + 1) / life;
      if ((emitter.behind ?? false) !== behind || age >= 1 || (age < 0 && visibleAt > emittedAt)) continue;
      const eased = 1 - (1 - Math.max(0, age)) ** 3;
      const out = reach < 0 ? -reach * (1 - age * age) : reach * eased;
      const [from, to] = emitter.size;
      sprites.draw(
        particleImage(images, emitter.shape, emitter.color, Math.max(0, age)),
        x + Math.cos(angle) * out * direction,
        y + Math.sin(angle) * out + (emitter.fall ?? 0) * age * age,
        {
          scale: ((from + (to - from) * (to > from ? eased : age)) * size) / 100,
          scaleX: direction * mirror[0],
          scaleY: (emitter.squash ?? 1) * mirror[1],
          rotation: (turn + (emitter.spin ?? 0) * RADIANS * eased) * direction,
          alpha: (emitter.opacity ?? 1) * (emitter.fades ? 1 - age * age : 1),
        },
      );
    }
  }
}
