import type { VNode } from 'preact';
import { LIMBS } from '../../content/look/skeleton.ts';
import type { Pose } from '../../render/puppet/posing/pose.ts';
import { solveRig } from '../../render/puppet/posing/rig.ts';
import { at } from '../../util/lists.ts';
import type { DragController, DragHandler } from './drag-controller.ts';
import { type Joint, jointsOf, keysBetween, pointOf, solveJoint } from './joints.ts';
import type { Scene } from './scene.ts';

interface JointHandlesProps {
  readonly scene: Scene;
  readonly frame: number;
  readonly pose: Pose;
  readonly drags: DragController;
  readonly pixel: number;
}

/** Hips, ribs and neck, then each limb. */
const CHAINS = [[1, 3, 4], ...LIMBS.map(({ bone }) => [bone, bone + 1, bone + 2])];

export function JointHandles({ scene, frame, pose, drags, pixel }: JointHandlesProps): VNode {
  const { puppet } = scene;
  const frames = solveRig(puppet, pose);
  const strikes = (joint: Joint): boolean => joint.limb !== undefined && joint.bone === scene.strikeOn(frame);
  const dragHandler = (joint: Joint) => (): DragHandler => {
    const start = pointOf(puppet, frames, joint);
    const { before, ...spot } = scene.spotOn(frame);
    return (delta) => {
      const solved = solveJoint(puppet, pose, joint, { x: start.x + delta.x, y: start.y + delta.y });
      if (Object.keys(keysBetween(puppet, pose, solved)).length === 0) return { changes: [] };
      // With `extend` on, the striking limb would snap back to the hitbox's far edge.
      return {
        pose: solved,
        changes: scene.write(spot, keysBetween(puppet, before, solved), strikes(joint) ? { extend: false } : {}),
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
            {...drags.handle(dragHandler(joint))}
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
