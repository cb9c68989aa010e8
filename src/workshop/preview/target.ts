import type { EditableCharacter } from '../../content/edit/moves/editable-character.ts';
import type { Path } from '../../content/edit/text/data.ts';
import type { Move } from '../../core/definitions/move.ts';

/** What the preview shows. */
export interface PreviewTarget {
  readonly kind: 'move' | 'throw' | 'entity' | 'animation' | 'pose';
  readonly id: string;
  readonly form: number;
  /** The cursor is in the move's animation, so posing changes that for every move that plays it. */
  readonly inAnimation?: boolean;
  /** The keyframe or the hit that the cursor is on. */
  readonly key?: number | undefined;
  readonly hit?: number | undefined;
}

function formOf({ forms }: Move): number {
  return Math.max(0, Math.log2(forms & -forms));
}

function numberOf(step: Path[number] | undefined): number | undefined {
  return typeof step === 'number' ? step : undefined;
}

function animationTarget(
  { loaded }: EditableCharacter,
  id: string,
  [list, index]: Path,
  inForm: number | undefined,
): PreviewTarget | undefined {
  const { puppets } = loaded.look;
  const form = inForm ?? puppets.findIndex(({ animations }) => animations.has(id));
  if (!puppets[form]?.animations.has(id)) return undefined;
  const move = loaded.character.moves.find((one) => one.forms & (1 << form) && puppets[form]?.moves[one.index] === id);
  const key = list === 'keys' || move?.grab ? numberOf(index) : undefined;
  if (!move) return { kind: 'animation', id, form, key };
  const isCatch = list === 'throw' || list === 'throw_frames' || list === 'victim_frames';
  return { kind: isCatch && move.grab ? 'throw' : 'move', id: move.id, form, inAnimation: true, key };
}

/** The target for a YAML path, or undefined if nothing there can be previewed. */
export function targetAt(path: Path, editable: EditableCharacter): PreviewTarget | undefined {
  const { character, look } = editable.loaded;
  const found = path[0] === 'forms' ? character.forms.findIndex(({ id }) => id === path[1]) : -1;
  const inForm = found < 0 ? undefined : found;
  const isInPartnerMove = path[0] === 'entities' && path[2] === 'moves' && path.length > 3;
  const [section, name, ...rest] = inForm === undefined && !isInPartnerMove ? path : path.slice(2);
  const [id, form] = [String(name), inForm ?? 0];
  const move = character.moves.find((one) => one.id === id);
  if ((section === 'moves' || section === 'states') && move) {
    const isCatch = rest[0] === 'throw' && move.grab;
    return {
      kind: isCatch ? 'throw' : 'move',
      id,
      form: inForm ?? formOf(move),
      hit: rest[0] === 'hits' ? numberOf(rest[1]) : undefined,
    };
  }
  // A gauge is shown by a move that pays from it.
  const spender = character.moves.find(({ spend }) => spend.some(({ gauge }) => character.gauges[gauge]?.id === id));
  if (section === 'gauges' && spender) return { kind: 'move', id: spender.id, form: formOf(spender) };
  if (section === 'entities' && character.entities.some((kind) => kind.id === id)) return { kind: 'entity', id, form };
  if (section === 'animations') return animationTarget(editable, id, rest, inForm);
  if (section === 'look' && name === 'poses' && look.puppets[form]?.poses.has(String(rest[0])))
    return { kind: 'pose', id: String(rest[0]), form };
  return section === 'look' || section === 'body' ? { kind: 'animation', id: 'idle', form } : undefined;
}

export function firstTarget(editable: EditableCharacter): PreviewTarget {
  return (
    targetAt(['moves', editable.loaded.character.moves.find(({ isSystem }) => !isSystem)?.id ?? ''], editable) ?? {
      kind: 'animation',
      id: 'idle',
      form: 0,
    }
  );
}
