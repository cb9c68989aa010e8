import type { Puppet } from '../../../content/look/puppet.ts';
import { BONE_NAMES } from '../../../content/look/skeleton.ts';
import { clamp } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { angleOf, type Point, transformAt, transformPoint } from '../../../util/transform.ts';
import { lerp, type Pose } from './pose.ts';
import { type Sway, solveRig, waveOf } from './rig.ts';

/** How much of its speed a tip keeps from tick to tick. */
const INERTIA = 0.62;
/** The fraction of the body's movement that drags on a tip: all of it would pull every ribbon straight. */
const DRAG = 0.7;
/** Radians that one link of a chain may bend against the link before: more, and it ties itself in loops. */
const MAX_BEND = 0.5;
const FLOOR = -2;
/** Centimetres in one tick: any more is a teleport, or a new round. */
const TELEPORT_DISTANCE = 120;

interface Tip {
  /** From the fighter's feet, as if it faced right. */
  at: Point;
  speed: Point;
  angle: number;
  angleBefore: number;
  /** The tip's angle from its posed angle. */
  drift: number;
}

function shortWay(turn: number): number {
  return Math.atan2(Math.sin(turn), Math.cos(turn));
}

/** Simulates hair and cloth that lag behind the body. It is only visual, and settles again soon after a rewind. */
export class SecondaryMotion {
  private readonly puppet: Puppet;
  private readonly tips = new Map<number, Tip>();
  private time = 0;

  constructor(puppet: Puppet) {
    this.puppet = puppet;
  }

  /** `moved` is how far the feet went, and `height` how far up they are; `turned`, whether it now faces the other way. */
  advance(pose: Pose, moved: Point, height: number, turned: boolean): void {
    if (Math.hypot(moved.x, moved.y) > TELEPORT_DISTANCE) this.tips.clear();
    this.time++;
    const direction = turned ? -1 : 1;
    solveRig(this.puppet, pose, (index, joint, rest) => {
      const bone = at(this.puppet.bones, index);
      const length = bone.length * this.puppet.size;
      const wanted = transformPoint(transformAt(joint, rest + waveOf(bone, this.time)), 0, length);
      const tip = this.tips.get(index);
      const was = tip ? { x: tip.at.x * direction - moved.x * DRAG, y: tip.at.y - moved.y * DRAG * 0.6 } : wanted;
      const pull = lerp(1, 0.12, Math.sqrt(bone.loose));
      const free = angleOf(joint, {
        x: lerp(was.x + (tip?.speed.x ?? 0) * direction * INERTIA, wanted.x, pull),
        y: Math.min(FLOOR + height, lerp(was.y + (tip?.speed.y ?? 0) * INERTIA, wanted.y, pull)),
      });
      const parent = this.tips.get(bone.parent - BONE_NAMES.length);
      const inLine = parent && bone.upright ? rest + parent.drift : free;
      const angle = inLine + clamp(shortWay(free - inLine), -MAX_BEND, MAX_BEND);
      const now = transformPoint(transformAt(joint, angle), 0, length);
      const angleBefore = tip ? tip.angle * direction : angle;
      this.tips.set(index, {
        at: now,
        speed: { x: now.x - was.x, y: now.y - was.y },
        angle,
        angleBefore,
        drift: angle - rest,
      });
      return angle;
    });
  }

  /** The bones' angles, interpolated by `blend` from the previous tick to this one. */
  sway(blend: number): Sway {
    return (index, _joint, rest) => {
      const tip = this.tips.get(index);
      if (!tip) return rest;
      return tip.angle - shortWay(tip.angle - tip.angleBefore) * (1 - blend);
    };
  }
}
