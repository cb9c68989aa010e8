import type { VNode } from 'preact';
import { LIMBS } from '../../content/look/skeleton.ts';
import type { Pose } from '../../render/puppet/posing/pose.ts';
import { rig } from '../../render/puppet/posing/rig.ts';
import { at } from '../../util/lists.ts';
import type { Drag, Grip } from './grip.ts';
import { type Joint, jointsOf, keysBetween, pointOf, pull } from './joints.ts';
import type { Scene } from './scene.ts';

interface JointHandlesProps {
  readonly scene: Scene;
  readonly frame: number;
  readonly pose: Pose;
  readonly grip: Grip;
  readonly pixel: number;
}

/** Hips, ribs and neck, then each limb. */
const CHAINS = [[1, 3, 4], ...LIMBS.map(({ bone }) => [bone, bone + 1, bone + 2])];

export function JointHandles({ scene, frame, pose, grip, pixel }: JointHandlesProps): VNode {
  const { puppet } = scene;
  const frames = rig(puppet, pose);
  const strikes = (joint: Joint): boolean => joint.limb !== undefined && joint.bone === scene.strikeOn(frame);
  const dragging = (joint: Joint) => (): Drag => {
    const start = pointOf(puppet, frames, joint);
    const { before, ...spot } = scene.spotOn(frame);
    return (way) => {
      const pulled = pull(puppet, pose, joint, { x: start.x + way.x, y: start.y + way.y });
      if (Object.keys(keysBetween(puppet, pose, pulled)).length === 0) return { changes: [] };
      // Left to extend, the strike would go straight back to the hitbox's far edge.
      return {
        pose: pulled,
        changes: scene.write(spot, keysBetween(puppet, before, pulled), strikes(joint) ? { extend: false } : {}),
      };
    };
  };
  return (
    <g>
      <path
        class="bones"
        d={CHAINS.map(
          (chain) => `M${chain.map((bone) => `${at(frames, bone).x} ${at(frames, bone).y}`).join('L')}`,
        ).join('')}
      />
      {jointsOf(puppet).map((joint) => {
        const { x, y } = pointOf(puppet, frames, joint);
        const isMain = joint.channels.length > 1;
        return (
          <circle
            key={joint.name}
            {...grip.handle(dragging(joint))}
            class={`joint ${isMain ? 'main' : ''} ${strikes(joint) ? 'strike' : ''}`}
            cx={x}
            cy={y}
            r={(isMain ? 7 : 5) * pixel}
            aria-label={joint.name}
          >
            <title>{strikes(joint) ? `${joint.name}: it strikes, so it stays inside the hitbox` : joint.name}</title>
          </circle>
        );
      })}
    </g>
  );
}
