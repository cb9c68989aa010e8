import type { Firing } from '../states/moment.ts';
import { numberOf } from '../states/state-files.ts';
import { firingsOf, onsetsOf, parameterOf, type Tick } from '../states/trace.ts';
import { bounded, type Data, meterOf } from './units.ts';
import type { Cue, Workings } from './workings.ts';

// Converts the controllers that become a script's actions: sounds, visuals, pauses and changes of meter.

type Converter = (firing: Firing & { index: number }, workings: Workings, ticks: readonly Tick[]) => Data[] | string;

const LONGEST = 600;
const SUPER_PAUSE = 30;

function ticksOf(firing: Firing, key: string, usual: number): number {
  return bounded(parameterOf(firing, key) ?? usual, 0, LONGEST);
}

/** A pause's ticks in which nobody moves, and those in which only the opponent is stopped. */
export function pauseOf(firing: Firing): { frozen: number; moving: number } {
  const time = ticksOf(firing, 'time', firing.controller.type === 'superpause' ? SUPER_PAUSE : 0);
  const moving = Math.min(time, ticksOf(firing, 'movetime', 0));
  return { frozen: time - moving, moving };
}

function channelsOf(firing: Firing, key: string): number[] {
  return [0, 1, 2].map((channel) => Math.max(0, parameterOf(firing, key, channel) ?? 0));
}

/** The brightest colour with these proportions of red, green and blue. */
function colorOf(channels: readonly number[]): string {
  const digits = (value: number): string => bounded((255 * value) / Math.max(...channels), 0, 255).toString(16);
  return `#${channels.map((value) => digits(value).padStart(2, '0')).join('')}`;
}

const pause: Converter = (firing, { assets, units }) => {
  const { frozen, moving } = pauseOf(firing);
  const sound = assets.sound(firing, 'sound', 'f');
  const particle = assets.ownEffect(firing, 'anim', 'effect');
  const [x, y] = [units.whole(parameterOf(firing, 'pos') ?? 0), units.whole(-(parameterOf(firing, 'pos', 1) ?? 0))];
  return [
    sound && { play_sound: sound },
    particle && { play_particle: { particle, x, y } },
    frozen > 0 && { freeze: frozen },
    moving > 0 && { slow: { ticks: moving, speed: 0 } },
  ].filter((action) => typeof action === 'object');
};

/** Each gives its actions, or why there are none. */
const CONVERTERS: Readonly<Record<string, Converter>> = {
  playsnd(firing, { assets }) {
    const sound = assets.sound(firing, 'value', 's');
    return sound ? [{ play_sound: sound }] : "its sound is not among the character's own";
  },
  envshake(firing, { units }) {
    const distance = bounded(Math.abs(units.whole(parameterOf(firing, 'ampl') ?? 4)), 1, 40);
    return [{ shake: { distance, ticks: Math.max(1, ticksOf(firing, 'time', 1)) } }];
  },
  afterimage(firing, { omissions }, ticks) {
    const renewals = firingsOf(ticks, 'afterimagetime', 'afterimage').filter(({ index }) => index >= firing.index);
    for (const { controller } of renewals) omissions.carry(controller);
    const time = parameterOf(firing, 'time') ?? 1;
    const last = time < 0 ? ticks.length : Math.max(firing.index + time, (renewals.at(-1)?.index ?? 0) + 1);
    const length = bounded(last - firing.index, 1, LONGEST);
    const contrast = channelsOf(firing, 'palcontrast');
    return [{ afterimages: Math.max(...contrast) > 0 ? { color: colorOf(contrast), ticks: length } : length }];
  },
  palfx(firing, _, ticks) {
    const added = channelsOf(firing, 'add');
    const strongest = Math.max(...added);
    if (strongest === 0) return 'only a colour that is added becomes a tint';
    const time = ticksOf(firing, 'time', 1) || ticks.length - firing.index;
    return [
      {
        tint: {
          color: colorOf(added),
          strength: bounded((1000 * strongest) / 128, 100, 800),
          ticks: Math.max(1, time),
        },
      },
    ];
  },
  pause,
  superpause: pause,
};

/** `opening` is the SuperPause that the move's own `freeze` stands for. */
export function cuesOf(ticks: readonly Tick[], workings: Workings, opening?: Firing): Cue[] {
  return onsetsOf(ticks, ...Object.keys(CONVERTERS)).flatMap((firing) => {
    const { controller, index } = firing;
    const actions = CONVERTERS[controller.type]?.(firing, workings, ticks) ?? [];
    if (typeof actions === 'string') workings.omissions.refuse(controller, actions);
    else workings.omissions.carry(controller);
    const isNeeded = (action: Data): boolean => !(action.freeze && controller === opening?.controller);
    return typeof actions === 'string' ? [] : actions.filter(isNeeded).map((action) => ({ index, action }));
  });
}

/** What a branch does to a victim that it has already hit, without holding it for a throw. */
export function targetCuesOf(ticks: readonly Tick[], { omissions, units }: Workings): Cue[] {
  const condition = 'target.hitstun';
  return onsetsOf(ticks, 'targetbind', 'targetlifeadd').flatMap((firing): Cue | [] => {
    const { controller, moment, index } = firing;
    if (!moment.hasTarget) return [];
    omissions.carry(controller);
    if (controller.type === 'targetlifeadd')
      return {
        index,
        action: { deal_damage: { amount: bounded(-(parameterOf(firing, 'value') ?? 0), 0, 100_000), condition } },
      };
    const [x, y] = [
      units.whole(moment.facing * (parameterOf(firing, 'pos') ?? 0)),
      units.whole(-(parameterOf(firing, 'pos', 1) ?? 0)),
    ];
    return { index, action: { place: { who: 'target', x, y: Math.max(0, y), condition } } };
  });
}

/** The meter that some ticks spend, and the power that they gain whatever happens. */
export function powerOf(ticks: readonly Tick[], { omissions }: Workings): { cost: number; gain: number } {
  const changes = [
    ...ticks.flatMap(({ entered, before }) => entered.map((state) => numberOf(state, 'poweradd', before) ?? 0)),
    ...firingsOf(ticks, 'poweradd', 'superpause').map((firing) => {
      omissions.carry(firing.controller);
      return parameterOf(firing, firing.controller.type === 'poweradd' ? 'value' : 'poweradd') ?? 0;
    }),
  ];
  const sum = (sign: number): number => changes.reduce((total, change) => total + Math.max(0, sign * change), 0);
  return { cost: meterOf(sum(-1)), gain: sum(1) };
}
