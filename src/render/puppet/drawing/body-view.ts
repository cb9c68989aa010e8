import type { Drawing } from '../../../content/look/puppet.ts';
import type { Transform } from '../../../util/transform.ts';
import type { Frame } from '../../frame.ts';
import type { BakeQueue } from '../../paint/bake-queue.ts';
import type { Pose } from '../posing/pose.ts';
import type { PlacedTexture } from './bake.ts';
import type { Glow } from './part-texture-cache.ts';

/** Draws a fighter's or a partner's poses in one palette, from parts or from a sprite sheet. */
export interface BodyView {
  /** Queues that ready it to show this pose. A sheet's frames need no readying. */
  bakePose?(pose: Pose): BakeQueue[];
  /** Readies everything else that it can show. */
  bakeTextures?(): BakeQueue;
  /** `toScreen` maps the body's centimetres to pixels. */
  drawPose(frame: Frame, toScreen: Transform, pose: Pose, bones: readonly Transform[], glow: Glow | undefined): void;
  /** A small picture of a pose in one colour, for an afterimage. The caller destroys it. */
  copyOf(pose: Pose, bones: readonly Transform[], color: string): PlacedTexture | undefined;
  /** A sheet has no smears: its artist draws them into its frames. */
  drawSmear?(frame: Frame, toScreen: Transform, smear: Drawing, strength: number): void;
  smearTexture?(smear: Drawing): PlacedTexture;
  destroy(): void;
}
