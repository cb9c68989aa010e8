import { boxesOfEntity, boxesOfMove, type EditableBox } from '../../content/edit/moves/boxes.ts';
import type { Change } from '../../content/edit/moves/changes.ts';
import { type EditableCharacter, locationOfMove } from '../../content/edit/moves/editable-character.ts';
import { type KeyframeRef, type PoseTarget, poseKey, poseNamed } from '../../content/edit/moves/keyframes.ts';
import { type SystemEdit, systemEditAt } from '../../content/edit/moves/system-overrides.ts';
import { TimingEditor } from '../../content/edit/moves/timing-editor.ts';
import type { AnimationData, PoseData } from '../../content/look/animation-schema.ts';
import type { AnimationKey, Puppet } from '../../content/look/puppet.ts';
import { STATE_ANIMATIONS } from '../../content/look/state-animations.ts';
import type { EntityKind, Physique } from '../../core/definitions/character.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import { clamp, NONE } from '../../core/units.ts';
import { Animator } from '../../render/puppet/posing/animator.ts';
import { moveSpans, PLAIN_SPANS, type Spans, throwSpans } from '../../render/puppet/posing/named-frame-ranges.ts';
import { lerp, Pose } from '../../render/puppet/posing/pose.ts';
import { at } from '../../util/lists.ts';
import { type FrameSnapshot, simulateMove } from './simulate-move.ts';
import type { PreviewTarget } from './target.ts';

/** A keyframe, and the frame that it falls on, which need not be whole. */
export interface TimedKey {
  readonly index: number;
  readonly time: number;
}

const STANDING: FrameSnapshot = { x: 0, y: 0, entities: [], particles: [], gauges: [] };

/** A preview target, ready to be drawn frame by frame and edited. Frames count from 1. */
export class Scene {
  readonly editable: EditableCharacter;
  readonly target: PreviewTarget;
  readonly puppet: Puppet;
  readonly physique: Physique;
  readonly animator: Animator;
  /** Set when the target is a move or its throw. */
  readonly move: Move | undefined;
  readonly entity: EntityKind | undefined;
  /** The partner who does the move, in place of the fighter. */
  readonly performer: EntityKind | undefined;
  /** What a drag does, if the target is the system's. */
  readonly systemEdit: SystemEdit | undefined;
  readonly animation: string;
  readonly length: number;
  readonly boxes: readonly EditableBox[];
  /** Undefined where there are no windows to move. */
  readonly timing: TimingEditor | undefined;
  readonly keys: readonly TimedKey[];
  readonly snapshots: readonly FrameSnapshot[];
  /** Where each named span starts and ends, in frames. */
  private readonly spans: Spans;
  /** Poses as the keys give them, without the steps that a walk or a move's travel adds. */
  private readonly keyed: { readonly animator: Animator; readonly move: Move | undefined };

  constructor(editable: EditableCharacter, target: PreviewTarget) {
    const { character, look } = editable.loaded;
    const { kind, id, form } = target;
    this.editable = editable;
    this.target = target;
    this.puppet = at(look.puppets, form);
    this.physique = at(character.forms, form).physique;
    this.animator = new Animator(this.puppet, this.physique);
    const move = kind === 'move' || kind === 'throw' ? character.moves.find((one) => one.id === id) : undefined;
    const grab = kind === 'throw' ? move?.grab : undefined;
    this.move = move;
    this.entity = kind === 'entity' ? character.entities.find((one) => one.id === id) : undefined;
    this.performer = move && character.entities[move.performer];
    const path = move ? locationOfMove(editable, id).path : this.entity ? ['entities', id] : [];
    this.systemEdit = systemEditAt(editable, path);
    this.animation = move && !this.performer ? at(this.puppet.moves, move.index) : kind === 'animation' ? id : '';
    const animation = this.puppet.animations.get(this.animation);
    const ticks = animation?.ticks ?? (this.entity ? 59 : 0);
    this.length = grab?.duration ?? move?.duration ?? (animation?.frames ? ticks : ticks + 1);

    const plain = new Map(
      [...PLAIN_SPANS].map(([name, [from, to]]) => [name, [1 + from * ticks, 1 + to * ticks] as const]),
    );
    this.spans = grab ? throwSpans(grab) : move ? moveSpans(move, this.physique) : plain;
    const throwKeys = animation?.throw.length ? animation.throw : this.puppet.animations.get('throw')?.throw;
    const isListed = animation?.frames || (grab && animation?.throwFrames);
    this.keys = isListed ? [] : this.timed((grab ? throwKeys : animation?.keys) ?? []);
    const animations = new Map(this.puppet.animations);
    if (animation) animations.set(this.animation, { ...animation, gait: undefined });
    this.keyed = {
      animator: new Animator({ ...this.puppet, animations }, this.physique),
      move: move && { ...move, travel: [] },
    };

    const ownMove = grab ? undefined : move;
    this.boxes = ownMove
      ? boxesOfMove(editable, ownMove, this.physique)
      : this.entity
        ? boxesOfEntity(editable, this.entity)
        : [];
    this.timing =
      ownMove && !ownMove.isState && (ownMove.activation !== 'free' || this.performer)
        ? new TimingEditor(editable, ownMove)
        : undefined;
    this.snapshots = ownMove && !this.performer ? simulateMove(editable, ownMove) : [];
  }

  private timed(keys: readonly AnimationKey[]): TimedKey[] {
    return keys.flatMap((key, index) => {
      const span = this.spans.get(key.span);
      return span ? [{ index, time: lerp(span[0], span[1], key.share) }] : [];
    });
  }

  get canPose(): boolean {
    return !this.entity && !this.performer && this.systemEdit !== 'refused' && !this.puppet.isSheet;
  }

  frameOf(time: number): number {
    return clamp(Math.round(time), 1, this.length);
  }

  /** The frame to show by default: the keyframe or hit under the cursor, else a throw's slam or the first active frame. */
  frameFor({ key, hit }: PreviewTarget): number {
    const { move, target } = this;
    const usual =
      target.kind === 'throw' ? move?.grab?.slam : move && (move.hits[hit ?? 0]?.from ?? move.ends[Window.Commit] + 1);
    return this.frameOf(this.keys.find(({ index }) => index === key)?.time ?? usual ?? 1);
  }

  snapshotAt(frame: number): FrameSnapshot {
    return this.snapshots[frame - 1] ?? this.snapshots.at(-1) ?? STANDING;
  }

  poseAt(frame: number): Pose {
    return this.perform(this.animator, this.move, frame);
  }

  keyedPoseAt(time: number): Pose {
    return this.perform(this.keyed.animator, this.keyed.move, time);
  }

  private perform(animator: Animator, move: Move | undefined, time: number): Pose {
    const { kind, id } = this.target;
    if (move && !this.performer)
      return kind === 'throw'
        ? animator.moveAnimation(move).throwPoseAt(time)
        : animator.moveAnimation(move).poseAt(time);
    if (kind !== 'animation') return Pose.named(this.puppet, kind === 'pose' ? id : 'stand');
    return animator.play(id, Math.max(0, time - 1) / (this.puppet.animations.get(id)?.ticks ?? 1));
  }

  keyOn(frame: number): TimedKey | undefined {
    const near = this.keys.filter(({ time }) => this.frameOf(time) === frame);
    return near.toSorted((a, b) => Math.abs(a.time - frame) - Math.abs(b.time - frame) || b.index - a.index)[0];
  }

  /** The bone that is steered into the hitbox on a frame, or NONE. */
  strikeOn(frame: number): number {
    const hit = this.target.kind === 'move' ? this.move?.hits.find(({ from }) => from === frame) : undefined;
    return (this.move && hit && this.animator.moveAnimation(this.move).strikes.get(hit)) ?? NONE;
  }

  /** A frame as a key's `at`: tied to a window, so that the key follows when the timing changes. */
  private atOf(frame: number): string {
    const { kind } = this.target;
    const hit = kind === 'move' ? (this.move?.hits.findIndex(({ from }) => from === frame) ?? -1) : -1;
    if (hit >= 0 && frame !== this.spans.get('active')?.[0]) return `hit${hit + 1}`;
    const names = kind === 'throw' ? ['hold', 'release'] : this.timing ? ['startup', 'active', 'recovery'] : [''];
    const name = names.find((one) => frame <= (this.spans.get(one)?.[1] ?? 0)) ?? '';
    const [from, to] = this.spans.get(name) ?? [0, 1];
    const share = Number(((frame - from) / Math.max(1, to - from)).toFixed(to - from > 40 ? 4 : 2));
    return share === 0 && name ? name : `${name} ${share}`.trim();
  }

  /** The keyframe that posing on a frame writes, and the pose that its changes are relative to. */
  spotOn(frame: number): KeyframeRef & { readonly before: Pose } {
    const key = this.keyOn(frame);
    if (key) return { index: key.index, before: this.keyedPoseAt(key.time) };
    const previous = this.keys.findLast(({ time }) => time < frame);
    return { index: (previous?.index ?? -1) + 1, at: this.atOf(frame), before: this.keyedPoseAt(previous?.time ?? 0) };
  }

  write(spot: KeyframeRef, pose: PoseData, settings: AnimationData): Change[] {
    const { editable, target, animation } = this;
    if (target.kind === 'pose') return [poseNamed(editable, target.form, target.id, pose)];
    const posing: PoseTarget = {
      form: target.form,
      animation,
      list: target.kind === 'throw' ? 'throw' : 'keys',
      move: target.inAnimation ? undefined : this.move,
    };
    return poseKey(editable, posing, spot, pose, settings, [...STATE_ANIMATIONS, 'throw']);
  }
}
