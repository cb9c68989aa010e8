import type { Character, EntityKind } from '../../core/definitions/character.ts';
import type { Effect } from '../../core/definitions/effect.ts';
import type { Move } from '../../core/definitions/move.ts';
import { at } from '../../util/lists.ts';

// What an author wrote about effects, statuses and markers, gathered for the move list.

export interface EffectNote {
  /** Empty for an effect that has only a `detail`. */
  readonly name: string;
  readonly detail: string;
  /** The forms that have it, when not all do. */
  readonly forms: readonly string[];
  /** The colour of a status's chip on the HUD. */
  readonly color?: string | undefined;
}

export interface NoteSection {
  readonly heading: string;
  readonly notes: readonly EffectNote[];
}

/** The ids of the forms in a set of bits, or none if it holds them all. */
export function formsIn(bits: number, { forms }: Character): string[] {
  const ids = forms.filter((_, index) => bits & (1 << index)).map(({ id }) => id);
  return ids.length < forms.length ? ids : [];
}

export function keyOf({ name, detail, forms }: EffectNote): string {
  return JSON.stringify([name, detail, forms]);
}

/** Drops duplicates: each hit of a move has its own copy of an effect, and each use of a marker its own kind. */
function distinct(notes: readonly EffectNote[]): EffectNote[] {
  return [...new Map(notes.map((note) => [keyOf(note), note])).values()];
}

function notesOf(effects: readonly Effect[], character: Character): EffectNote[] {
  const described = effects.filter(({ name, detail }) => name !== '' || detail !== '');
  return distinct(described.map(({ name, detail, forms }) => ({ name, detail, forms: formsIn(forms, character) })));
}

function shotsOf({ shots }: Move, { entities }: Character): EntityKind[] {
  return shots.map(({ entity }) => at(entities, entity));
}

/** The effects of a move, of its hits and of what it shoots. */
export function moveNotes(move: Move, character: Character): EffectNote[] {
  const attacks = [...move.hits, ...shotsOf(move, character)].map(({ attack }) => attack);
  const effects = [move, ...attacks].flatMap((each) => each.effects);
  return notesOf(effects, character);
}

/** The notes that belong to no move. An entity that no move shoots has its effects here. */
export function listNotes(character: Character): NoteSection[] {
  const shot = new Set(character.moves.flatMap((move) => shotsOf(move, character)));
  const ofSummons = character.entities.flatMap((entity) => (shot.has(entity) ? [] : entity.attack.effects));
  const statuses = character.statuses
    .filter(({ detail }) => detail !== '')
    .map(({ name, detail, color }) => ({ name, detail, color, forms: [] }));
  const gauges = character.gauges.flatMap(({ name, detail, color, forms, style, store, counted }) => {
    // A gauge that counts a status is that status on the HUD, so the status's words serve for both.
    const words = detail || (store === 'status' ? at(character.statuses, counted).detail : '');
    return style === 'hidden' || words === '' ? [] : { name, detail: words, color, forms: formsIn(forms, character) };
  });
  const isGauge = (status: EffectNote): boolean =>
    gauges.some(({ name, detail }) => name === status.name && detail === status.detail);
  return [
    { heading: 'Gauges', notes: gauges },
    { heading: 'Effects', notes: notesOf([...character.effects, ...ofSummons], character) },
    { heading: 'Statuses and markers', notes: distinct(statuses.filter((status) => !isGauge(status))) },
  ].filter(({ notes }) => notes.length > 0);
}
