import type { FrameList } from '../conversion.ts';
import type { AirFrame, Blend } from '../files/air.ts';
import { frameAt, nextTime, onePass } from '../states/action-time.ts';
import type { Firing } from '../states/moment.ts';
import { lettersOf } from '../states/state-files.ts';
import { firingsOf, parameterOf, type Tick } from '../states/trace.ts';
import { frameListOf, type Showing } from './assets.ts';
import type { Workings } from './workings.ts';

// Converts an Explod into an animation that plays once.

export const LONGEST_EFFECT = 240;
/** `removetime` for an Explod that goes when its action ends, which is the default. */
const WHEN_OVER = -2;
const FULL_ALPHA = 256;

export function resized(list: FrameList, x: number, y: number, blend?: Blend): FrameList {
  const resize = (frame: AirFrame): AirFrame => ({
    ...frame,
    ...{ x: Math.round(frame.x * Math.abs(x)), y: Math.round(frame.y * y), blend: blend ?? frame.blend },
    ...{ scaleX: frame.scaleX * Math.abs(x), scaleY: frame.scaleY * Math.abs(y), flipY: frame.flipY !== y < 0 },
  });
  return { frames: list.frames.map(resize), loopStart: list.loopStart };
}

function blendOf(firing: Firing): Blend | undefined {
  const name = lettersOf(firing.controller, 'trans') ?? '';
  const [sprite = FULL_ALPHA, behind = FULL_ALPHA] = [0, 1].map((index) => parameterOf(firing, 'alpha', index));
  const weight = (alpha: number): number => Math.min(1, Math.max(0, alpha / FULL_ALPHA));
  if (!/^(ADD|SUB)/.test(name)) return undefined;
  return { subtracts: name === 'SUB', sprite: weight(sprite), behind: name === 'ADD1' ? 0.5 : weight(behind) };
}

/** An Explod that never goes by itself lasts until a RemoveExplod, or until the end of the move. */
function lifeOf(firing: Firing, rest: readonly Tick[], pass: number): number {
  const time = parameterOf(firing, 'removetime') ?? WHEN_OVER;
  const id = parameterOf(firing, 'id');
  const removal = firingsOf(rest, 'removeexplod').find(
    (each) => each.index > 0 && (parameterOf(each, 'id') ?? id) === id,
  );
  return Math.min(
    LONGEST_EFFECT,
    removal?.index ?? Infinity,
    time === WHEN_OVER ? pass : time < 0 ? rest.length : time,
  );
}

/** The name of an Explod's animation, or undefined if it is not converted. `rest` is its maker's ticks from then on. */
export function explodOf(
  firing: Firing,
  rest: readonly Tick[],
  { assets, omissions, units }: Workings,
): string | undefined {
  const { controller, moment } = firing;
  const number = (key: string, index = 0): number | undefined => parameterOf(firing, key, index);
  const action =
    controller.parameters.get('anim')?.prefix === 'f' ? undefined : moment.program.actions.get(number('anim') ?? -1);
  if (!action) {
    omissions.refuse(controller, "its action is not among the character's own");
    return undefined;
  }
  const [scaleX = 1, scaleY = 1] = [number('scale') || undefined, number('scale', 1) || undefined];
  const travelled = (axis: number, time: number): number =>
    (number('vel', axis) ?? number('velocity', axis) ?? 0) * time + ((number('accel', axis) ?? 0) * time * time) / 2;
  const facing = moment.facing * Math.sign(number('facing') || 1) * Math.sign(scaleX);
  const { world, x, y } = units.scale;
  const showings: Showing[] = [];
  const life = lifeOf(firing, rest, onePass(action));
  for (let age = 0, time = 0; age < life; age++, time = nextTime(action, time)) {
    const offset = {
      x: (facing * travelled(0, age) * world) / x / Math.abs(scaleX),
      y: (travelled(1, age) * world) / y / scaleY,
    };
    showings.push({ frame: frameAt(action, time), facing, ...offset });
  }
  const isBehind = (number('sprpriority') ?? 0) < 0 || Boolean(number('under'));
  const follows = Math.abs(number('bindtime') ?? 1) > 1 || number('bindtime') === -1;
  omissions.carry(controller);
  for (const removal of firingsOf(rest, 'removeexplod')) omissions.carry(removal.controller);
  return assets.effect(`effect_${action.number}`, {
    ...resized(frameListOf(showings), scaleX, scaleY * Math.sign(number('vfacing') || 1), blendOf(firing)),
    keys: { ...(isBehind && { behind: true }), ...(follows && { follow: true }) },
  });
}
