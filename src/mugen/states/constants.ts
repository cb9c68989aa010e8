import { numbersIn, sectionOf, type TextFile } from '../files/sections.ts';

/** What is taken for a constant that a character leaves out, in the pixels of a screen 320 wide. */
const USUAL_LENGTHS: Readonly<Record<string, number>> = {
  'size.ground.back': 15,
  'size.ground.front': 16,
  'size.height': 60,
  'velocity.walk.fwd.x': 2.4,
  'velocity.walk.back.x': -2.2,
  'velocity.run.fwd.x': 4.6,
  'velocity.run.back.x': -4.5,
  'velocity.jump.neu.y': -8.4,
  'velocity.jump.back.x': -2.55,
  'velocity.jump.fwd.x': 2.5,
  'movement.yaccel': 0.44,
};

const USUAL_NUMBERS: Readonly<Record<string, number>> = {
  'data.life': 1000,
  'data.power': 3000,
  'data.attack': 100,
  'data.defence': 100,
  'size.xscale': 1,
  'size.yscale': 1,
  'movement.stand.friction': 0.85,
  'movement.crouch.friction': 0.82,
};

export const CONSTANT_SECTIONS = ['data', 'size', 'velocity', 'movement'] as const;

/** A character's constants, by the names that the `Const` trigger uses, such as `velocity.walk.fwd.x`. */
export class Constants {
  /** How many of the character's pixels make one pixel of a screen 320 wide. */
  readonly pixel: number;
  private readonly written = new Map<string, number>();

  constructor(file: TextFile | undefined, pixel: number) {
    this.pixel = pixel;
    for (const section of CONSTANT_SECTIONS) {
      // In reverse, so that the first of two lines wins.
      for (const { key, value } of sectionOf(file, section)?.entries.toReversed() ?? []) {
        const [x, y] = numbersIn(value);
        const name = `${section}.${key}`;
        if (x !== undefined) this.written.set(name, x).set(`${name}.x`, x);
        if (y !== undefined) this.written.set(`${name}.y`, y);
      }
    }
  }

  get(name: string): number {
    if (name === 'velocity.jump.y') return this.get('velocity.jump.neu.y');
    if (!name.includes('.')) return 0;
    return this.written.get(name) ?? USUAL_NUMBERS[name] ?? (USUAL_LENGTHS[name] ?? 0) * this.pixel;
  }
}
