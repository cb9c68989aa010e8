import type { FrameList, MugenCharacter, WantedAnimation, WantedSound } from '../conversion.ts';
import { type AirFrame, FOR_EVER } from '../files/air.ts';
import type { Firing } from '../states/moment.ts';
import { parameterOf, type Tick } from '../states/trace.ts';
import type { Ids } from './names.ts';

/** A frame as it is shown on one tick. */
export interface Showing {
  readonly frame: AirFrame | undefined;
  /** -1 turns it round. */
  readonly facing: number;
  /** Added to its offset, in the sprite's pixels. */
  readonly x?: number;
  readonly y?: number;
}

const NOTHING: AirFrame = {
  ...{ file: '', line: 1, group: -1, image: 0, x: 0, y: 0, ticks: 1, flipX: false, flipY: false },
  ...{ blend: undefined, scaleX: 1, scaleY: 1, angle: 0, hitboxes: [], hurtboxes: [] },
};

/** Joins the ticks on which one frame stays into a list that plays once. */
export function frameListOf(showings: readonly Showing[]): FrameList {
  const frames: AirFrame[] = [];
  for (const [index, { frame = NOTHING, facing, x = 0, y = 0 }] of showings.entries()) {
    const [last, earlier] = [frames.at(-1), showings[index - 1]];
    if (last && (earlier?.frame ?? NOTHING) === frame && earlier?.facing === facing)
      frames[frames.length - 1] = { ...last, ticks: last.ticks + 1 };
    else {
      const place = { x: Math.round(frame.x * facing + x) + 0, y: Math.round(frame.y + y) };
      frames.push({ ...frame, ...place, ticks: 1, flipX: frame.flipX !== facing < 0, angle: frame.angle * facing + 0 });
    }
  }
  return { frames, loopStart: frames.length };
}

/** A fighter does not turn during a move, so a MUGEN Turn is drawn instead. */
export function framesOf(ticks: readonly Tick[]): FrameList {
  return frameListOf(ticks.map(({ frame, after }) => ({ frame, facing: after.facing })));
}

/** An action as an effect, which must end. */
export function playedOnce({ frames }: FrameList): FrameList {
  const end = frames.findIndex(({ ticks }) => ticks === FOR_EVER);
  const shown = frames
    .slice(0, end < 0 ? undefined : end + 1)
    .map((frame) => ({ ...frame, ticks: Math.abs(frame.ticks) }));
  return { frames: shown, loopStart: shown.length };
}

/** The animations and sounds that the moves ask for. */
export class Assets {
  readonly animations = new Map<string, WantedAnimation>();
  readonly sounds = new Map<string, WantedSound>();
  private readonly effects = new Map<string, string>();
  private readonly character: MugenCharacter;
  private readonly ids: Ids;

  constructor(character: MugenCharacter, ids: Ids) {
    this.character = character;
    this.ids = ids;
  }

  /** The name of an effect, which all that look the same share. Undefined if it would show nothing. */
  effect(name: string, animation: WantedAnimation): string | undefined {
    if (!animation.frames.some(({ group, ticks }) => group >= 0 && ticks !== 0)) return undefined;
    const key = JSON.stringify([animation.frames, animation.loopStart, animation.keys]);
    const id = this.effects.get(key) ?? this.ids.take(name);
    this.effects.set(key, id);
    this.animations.set(id, animation);
    return id;
  }

  /** The name of an animation that shows nothing, for a projectile that cannot be seen. */
  nothing(): string {
    const id = this.effects.get('') ?? this.ids.take('unseen');
    this.effects.set('', id);
    this.animations.set(id, { frames: [NOTHING], loopStart: 1 });
    return id;
  }

  /** The effect that a parameter such as `sparkno = S7000` names. Without the S it is one of MUGEN's own. */
  ownEffect(firing: Firing, key: string, kind: string): string | undefined {
    const isOwn = firing.controller.parameters.get(key)?.prefix === 's';
    const action = isOwn ? this.character.actions.get(parameterOf(firing, key) ?? -1) : undefined;
    return action && this.effect(`${kind}_${action.number}`, playedOnce(action));
  }

  /** The sound that a parameter names, if it is the character's own. `usual` is whose it is with no letter before it. */
  sound(firing: Firing, key: string, usual: 's' | 'f'): string | undefined {
    const parameter = firing.controller.parameters.get(key);
    const [group = -1, number = 0] = [0, 1].map((index) => parameterOf(firing, key, index));
    if (!parameter || (parameter.prefix || usual) !== 's' || !this.character.hasSound(group, number)) return undefined;
    const id = `sound_${group}_${number}`;
    if (!this.sounds.has(id)) this.sounds.set(id, { group, number, file: parameter.file, line: parameter.line });
    return id;
  }
}
