import { at } from '../../util/lists.ts';
import type { FrameList, WantedAnimation } from '../conversion.ts';
import type { AirFrame } from '../files/air.ts';
import { lettersOf } from '../states/state-files.ts';
import { parameterOf, type Tick } from '../states/trace.ts';
import { frameListOf, framesOf } from './assets.ts';
import { cuesOf, powerOf } from './cues.ts';
import type { Grab } from './drafts.ts';
import { damageOf } from './hit-numbers.ts';
import { pathOf, STEP_TOLERANCE } from './movement.ts';
import { corners, type Point, stretchesOf } from './paths.ts';
import { Spawns } from './spawns.ts';
import { type Data, meterOf, oneOrList, roundLength, roundSpeed } from './units.ts';
import { fateOf, type VictimPose } from './victim.ts';
import { type Cue, include, scriptOf, type Workings } from './workings.ts';

export interface ConvertedThrow {
  readonly data: Data;
  /** What the move's script does from the catch. */
  readonly script: readonly Data[];
  readonly animation: Pick<WantedAnimation, 'throwFrames' | 'victimFrames'>;
}

/** The first frame on which a throw that can be broken may slam, under the game's own rules. */
const EARLIEST_BREAKABLE_SLAM = 11;
const PATH_TOLERANCE = 4;
/** A victim's speed is looked for during this many ticks after it is let go. */
const LAUNCH_DELAY = 3;
/** The heights of a standing fighter's waist and head, in centimetres. */
const WAIST = 95;
const HEAD = 160;

/** How far MUGEN's required sprites lean back, in degrees, by group and then by the tens of their number. */
const LEANS: Readonly<Record<number, readonly number[]>> = {
  5000: [5, 10, 15],
  5010: [-5, -15, -25],
  5030: [20, 45, 70, 90, 110, 135],
  5040: [90, 90, 90],
  5060: [0, 180],
  5070: [-30, -60, -90],
};

function leanOf({ frame, facing }: VictimPose): number {
  if (!frame) return 0;
  const lean = LEANS[frame.group - (frame.group % 10)]?.[Math.floor(frame.image / 10)] ?? 0;
  const upright = frame.flipX !== facing > 0 ? -lean : lean;
  return frame.flipY ? 180 - upright : upright;
}

/** The last digit of a required sprite's group says whether its axis is at the feet, the waist or the head. */
function axisHeightOf(frame: AirFrame | undefined): number {
  return [0, WAIST, HEAD][(frame?.group ?? 0) % 10] ?? 0;
}

/** Where the feet of an upright fighter would be, if its waist were where the victim's is. The game turns it about that. */
function feetOf(pose: VictimPose, thrower: Tick, { units }: Workings): Point {
  const { world } = units.scale;
  const { frame, facing } = pose;
  const lean = (leanOf(pose) * Math.PI) / 180;
  const isOnFloor = axisHeightOf(frame) === 0 && pose.y >= 0;
  // A sprite with its axis at the feet keeps it below the body however it leans.
  const toWaist =
    axisHeightOf(frame) === 0 ? (frame?.flipY ? -WAIST : WAIST) : (WAIST - axisHeightOf(frame)) * Math.cos(lean);
  const height = isOnFloor ? 0 : Math.max(0, -(pose.y + (frame?.y ?? 0)) * world + toWaist - WAIST);
  return {
    x: (pose.x + facing * (frame?.x ?? 0) - thrower.after.x) * world,
    y: height + Math.min(0, thrower.after.y) * world,
  };
}

function pathKeyOf(feet: readonly Point[], poses: readonly VictimPose[]): Data[] {
  const angles: number[] = [];
  for (const pose of poses) {
    const [lean, last = 0] = [leanOf(pose), angles.at(-1)];
    angles.push(lean + 360 * Math.round((last - lean) / 360));
  }
  const turns = angles.flatMap((angle, index) => (angle === (angles[index - 1] ?? angle) ? [] : [index - 1, index]));
  // The victim is first moved on frame 2.
  const indexes = [...new Set([0, ...corners(feet, PATH_TOLERANCE), ...turns])].sort((one, two) => one - two);
  return indexes.map((index) => {
    const { x, y } = at(feet, index);
    return {
      frame: index + 2,
      x: roundLength(x),
      y: roundLength(y) || undefined,
      angle: at(angles, index) % 3600 || undefined,
    };
  });
}

/** A thrower has no gravity and no `travel`, so its script moves it. */
function stepCuesOf(ticks: readonly Tick[], { units }: Workings): Cue[] {
  const stretches = stretchesOf(pathOf(ticks, units), 2 * STEP_TOLERANCE);
  return stretches.map(({ frames: [first, last], x, y }) => {
    const length = last - first + 1;
    const move = { x: roundSpeed(x / length) || undefined, y: roundSpeed(y / length) || undefined };
    return { index: first - 1, action: { move }, ticks: length };
  });
}

/** `bonus` is the power that the move gains as it starts. */
export function throwOf({ hit, ticks, isHold }: Grab, bonus: number, workings: Workings): ConvertedThrow {
  const { omissions, units } = workings;
  const fate = fateOf(hit, ticks);
  include([...ticks, ...fate.ticks], workings);
  for (const controller of [hit.controller, ...fate.causes]) omissions.carry(controller);
  const release = Math.max(
    0,
    fate.poses.slice(0, ticks.length).findLastIndex(({ isHeld }) => isHeld),
  );
  const poses = fate.poses.slice(0, release + 1);
  const feet = poses.map((pose, index) => feetOf(pose, at(ticks, index), workings));
  const flying = fate.poses.slice(release, release + 1 + LAUNCH_DELAY).find(({ vx, vy }) => vx !== 0 || vy !== 0);
  // The game launches a victim away from the thrower.
  const side = Math.sign(at(feet, release).x) || 1;
  const reaches = lettersOf(hit.controller, 'hitflag') ?? 'MAF';
  const catches = isHold
    ? ['grounded', 'airborne', 'stunned']
    : [
        /[HLM]/.test(reaches) && 'grounded',
        /[AF]/.test(reaches) && 'airborne',
        !reaches.includes('-') && 'stunned',
      ].filter(Boolean);
  const slam = release + 2;
  const { cost, gain } = powerOf(ticks, workings);
  const { world, x: across, y: up } = units.scale;
  const victimFrames = frameListOf(
    poses.map(({ frame, facing, x, y }, index) => {
      const thrower = at(ticks, index).after;
      const drawn = {
        x: (x - thrower.x) * world - at(feet, index).x,
        y: (y - Math.min(0, thrower.y)) * world + at(feet, index).y,
      };
      return { frame, facing: -facing, x: -drawn.x / across, y: drawn.y / up };
    }),
  );
  const cues = [
    ...cuesOf(ticks, workings),
    ...new Spawns(ticks, workings, 'effects').cues,
    ...stepCuesOf(ticks, workings),
  ];
  if (cost > 0) cues.push({ index: 0, action: { add_meter: -cost } });
  return {
    data: {
      damage: damageOf(
        fate.damage + (isHold ? 0 : (parameterOf(hit, 'damage') ?? 0) + (parameterOf(hit, 'fall.damage') ?? 0)),
      ),
      hitstop: 0,
      meter: { hit: Math.max(0, meterOf(bonus + gain + (isHold ? 0 : (parameterOf(hit, 'getpower') ?? 0)))) },
      launch: { x: units.speed(side * (flying?.vx ?? 0)), y: units.speed(-(flying?.vy ?? 0)) },
      wall_bounce: fate.bouncesOffWall || undefined,
      throw: {
        breakable: isHold || slam < EARLIEST_BREAKABLE_SLAM ? false : undefined,
        catches: oneOrList(catches),
        slam,
        ticks: Math.max(slam, ticks.length + 1),
        path: pathKeyOf(feet, poses),
      },
    },
    script: cues.length > 0 ? [{ wait: { until: 'target.thrown' } }, ...scriptOf(cues)] : [],
    animation: {
      throwFrames: framesOf([at(ticks, 0), ...ticks]),
      victimFrames: poses.every(({ frame }) => frame) ? withFirstTickTwice(victimFrames) : undefined,
    },
  };
}

function withFirstTickTwice({ frames, loopStart }: FrameList): FrameList {
  return {
    frames: frames.map((frame, index) => (index === 0 ? { ...frame, ticks: frame.ticks + 1 } : frame)),
    loopStart,
  };
}
