import type { VNode } from 'preact';
import { useLayoutEffect, useMemo, useState } from 'preact/hooks';
import { addBox } from '../../content/edit/moves/boxes.ts';
import type { EditableCharacter } from '../../content/edit/moves/editable-character.ts';
import type { Path } from '../../content/edit/text/data.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import { clamp, TICKS_PER_SECOND } from '../../core/units.ts';
import type { DraftEditor } from '../drafts/draft-editor.ts';
import { useDragController } from './drag-controller.ts';
import { Scene } from './scene.ts';
import { StageNotes } from './stage-notes.tsx';
import type { PreviewTarget } from './target.ts';
import { TargetPicker } from './target-picker.tsx';
import { TimingBar } from './timing-bar.tsx';
import { TimingWheel } from './timing-wheel.tsx';
import { type PreviewTool, Viewport } from './viewport.tsx';

interface PreviewProps {
  readonly editor: DraftEditor;
  readonly editable: EditableCharacter;
  readonly target: PreviewTarget;
  onPick(path: Path): void;
  /** Writes the character's own version of one of the system's moves. */
  onOverride(id: string): void;
}

const SPEEDS = [
  [1, '1×'],
  [0.5, '½×'],
  [0.2, '⅕×'],
] as const;
/** Frames for which a move rests before it plays again. */
const LOOP_PAUSE = 20;

function hintOf(scene: Scene, tool: PreviewTool, frame: number): string {
  if (scene.systemEdit === 'refused') return 'To change it for this fighter, write one of the same id.';
  if (tool === 'boxes')
    return scene.boxes.length > 0
      ? 'Drag a box, or its sides. Arrow keys nudge.'
      : 'Put the cursor in a move to see its boxes.';
  if (scene.target.kind === 'pose') return 'Drag a joint to change this pose.';
  return `Drag a joint to ${scene.keyOn(frame) ? 'change this key' : 'make a key on this frame'}.`;
}

export function Preview({ editor, editable, target, onPick, onOverride }: PreviewProps): VNode {
  const { kind, id, form, inAnimation, key, hit } = target;
  const scene = useMemo(() => new Scene(editable, target), [editable, kind, id, form, inAnimation]);
  // Until it is scrubbed, the preview follows the target's default frame, even as a change of timing moves it.
  const [scrubbed, setFrame] = useState<number>();
  const [isPlaying, setPlaying] = useState(false);
  const [speed, setSpeed] = useState(0);
  const [palette, setPalette] = useState(0);
  const [chosen, setTool] = useState<PreviewTool>('boxes');
  const drags = useDragController(editor, () => setPlaying(false));
  const { length, move } = scene;
  const frame = clamp(scrubbed ?? scene.frameFor(target), 1, length);
  const tool = scene.canPose ? chosen : 'boxes';
  useLayoutEffect(() => setFrame(undefined), [kind, id, key, hit]);
  useLayoutEffect(
    () => setTool(inAnimation || kind === 'pose' || kind === 'throw' || key !== undefined ? 'pose' : 'boxes'),
    [kind, inAnimation],
  );

  const [rate, rateName] = SPEEDS[speed % SPEEDS.length] ?? SPEEDS[0];
  useLayoutEffect(() => {
    if (!isPlaying) return undefined;
    const start = performance.now();
    let request = requestAnimationFrame(function tick() {
      const ticks = Math.floor(((performance.now() - start) / 1000) * TICKS_PER_SECOND * rate);
      setFrame(1 + (ticks % (length + (move ? Math.ceil(LOOP_PAUSE * rate) : 0))));
      request = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(request);
  }, [isPlaying, rate, length, id]);

  const onScrub = (to: number): void => {
    setPlaying(false);
    setFrame(clamp(to, 1, length));
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== ' ' || !(event.target instanceof SVGElement)) return;
    event.preventDefault();
    setPlaying(!isPlaying);
  };
  const timingProps = { scene, frame, drags, onScrub };
  const isBroken = editor.loadState === 'broken';
  const palettes = paletteCount(editable.loaded);
  return (
    <section
      class="preview"
      aria-label="Preview"
      data-health={editor.loadState}
      data-system={scene.systemEdit}
      onKeyDown={onKeyDown}
    >
      <div class="tools">
        <TargetPicker editable={editable} target={target} onPick={onPick} />
        <button type="button" aria-pressed={tool === 'boxes'} onClick={() => setTool('boxes')}>
          Boxes
        </button>
        <button type="button" aria-pressed={tool === 'pose'} disabled={!scene.canPose} onClick={() => setTool('pose')}>
          Pose
        </button>
        {move &&
          kind === 'move' &&
          tool === 'boxes' &&
          scene.systemEdit !== 'refused' &&
          (move.isState ? (['hurtbox'] as const) : (['hitbox', 'hurtbox'] as const)).map((box) => (
            <button
              key={box}
              type="button"
              class="minor"
              disabled={isBroken}
              onClick={() => editor.applyChanges([addBox(editable, move, box, frame)])}
            >
              + {box}
            </button>
          ))}
        {palettes > 1 && (
          <button type="button" class="minor" onClick={() => setPalette((palette + 1) % palettes)}>
            Palette {(palette % palettes) + 1}
          </button>
        )}
      </div>
      <Viewport scene={scene} frame={frame} tool={isPlaying ? undefined : tool} palette={palette} drags={drags} />
      <StageNotes scene={scene} frame={frame} onOverride={isBroken ? undefined : onOverride} />
      <p class={`hint ${isBroken ? 'stale' : ''}`}>
        {isBroken ? 'The last version that loaded. Mend the errors to drag again.' : hintOf(scene, tool, frame)}
      </p>
      <div class="transport">
        <TimingWheel {...timingProps} />
        <div class="tools">
          <button type="button" class="play" onClick={() => setPlaying(!isPlaying)}>
            {isPlaying ? 'Pause' : 'Play'}
          </button>
          <button type="button" class="minor" aria-label={`Speed ${rateName}`} onClick={() => setSpeed(speed + 1)}>
            {rateName}
          </button>
        </div>
        {scene.animation && (
          <p>
            Plays <code>{scene.animation}</code>
          </p>
        )}
      </div>
      <TimingBar {...timingProps} />
    </section>
  );
}
