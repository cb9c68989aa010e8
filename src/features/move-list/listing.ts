import { titleOf } from '../../content/character/names.ts';
import type { Character } from '../../core/definitions/character.ts';
import type { Move } from '../../core/definitions/move.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { type EffectNote, formsIn, keyOf, moveNotes } from './effect-notes.ts';
import { cancelsInto } from './traits.ts';

export interface Variant {
  readonly label: string;
  readonly move: Move;
  /** The notes that its base move does not have. */
  readonly notes: readonly EffectNote[];
}

export interface ListedMove {
  readonly move: Move;
  /** The forms that have it, when not all do. */
  readonly forms: readonly string[];
  readonly notes: readonly EffectNote[];
  readonly variants: readonly Variant[];
  readonly followUps: readonly ListedMove[];
}

export interface MoveSection {
  readonly heading: string;
  readonly moves: readonly ListedMove[];
}

const HEADINGS = ['Special moves', 'Supers', 'Throws', 'Normal moves'] as const;
const NORMAL_INPUT = /^(j\.)?\d?[LMH]$/;
const THROW_INPUT = /^(j\.)?\d?[LMH](\+[LMH])*$/;

function headingOf(move: Move): (typeof HEADINGS)[number] {
  if (move.type === 'super') return 'Supers';
  const plain = move.grab ? THROW_INPUT : NORMAL_INPUT;
  if (move.cost > 0 || move.spend.length > 0 || !move.inputs.every((input) => plain.test(input)))
    return 'Special moves';
  return move.grab ? 'Throws' : 'Normal moves';
}

/** The heading of a move that is not the fighter's own: a partner's, or one that the game gives to everyone. */
function groupOf({ performer, isSystem }: Move, { entities }: Character): string | undefined {
  if (performer !== NONE) return `Partner: ${titleOf(at(entities, performer).id)}`;
  return isSystem ? 'System moves' : undefined;
}

function hasMotion(move: Move): boolean {
  return move.inputs.some((input) => /\d\]?\d/.test(input));
}

function labelOf(variant: Move, base: Move): string {
  if (variant.cost > base.cost || variant.spend.length > base.spend.length) return 'Enhanced';
  if (hasMotion(base) && !hasMotion(variant)) return 'Shortcut';
  return variant.name === base.name ? 'Also' : variant.name;
}

function variantOf(move: Move, base: Move, character: Character): Variant {
  const known = moveNotes(base, character).map(keyOf);
  const notes = moveNotes(move, character).filter((note) => !known.includes(keyOf(note)));
  return { label: labelOf(move, base), move, notes };
}

/** A character's moves as a player wants to read them: variants under their base, follow-ups after what leads to them. */
export function listMoves(character: Character): MoveSection[] {
  const visible = character.moves.filter((move) => !move.isState && !move.hidden);
  // A partner's move with no input is done at another move's call, and is listed if its author describes it.
  const shown = visible.filter((move) => move.inputs.length > 0 || (move.performer !== NONE && move.detail !== ''));
  const reactions = visible.filter((move) => move.inputs.length === 0 && move.activation === 'reaction');
  const formsOf = (move: Move): string[] =>
    character.forms
      .filter(({ routes, freeRoutes, busyRoutes }) =>
        [routes, freeRoutes, busyRoutes].some(({ all }) => all.some((route) => route.move === move.index)),
      )
      .map(({ id }) => id);
  const baseOf = (move: Move): Move => {
    const isSameFamily = (other: Move): boolean =>
      formsOf(other).join() === formsOf(move).join() &&
      (other.type === 'super') === (move.type === 'super') &&
      groupOf(other, character) === groupOf(move, character);
    return move.like.flatMap((id) => shown.filter((other) => other.id === id && isSameFamily(other))).at(-1) ?? move;
  };
  // The system's cancel follows almost everything, so it is listed once, by itself.
  const isSystemCancel = (move: Move): boolean =>
    move.isSystem && cancelsInto(move, character).some(({ source }) => !source.isSystem);
  const bases = shown.filter((move) => baseOf(move) === move);
  const followUps = bases.filter(
    (move) => formsOf(move).length === 0 && move.performer === NONE && !isSystemCancel(move),
  );
  const placed = new Set<Move>();

  const list = (move: Move, isOpener: boolean): ListedMove => {
    const variants = shown.filter((each) => each !== move && baseOf(each) === move);
    const leadsTo = (next: Move): boolean =>
      [move, ...variants].some(({ cancels }) => cancels.all.some((route) => route.move === next.index));
    // A follow-up is shown under each opener, but only once further down a string, which may branch or loop.
    placed.add(move);
    const next = followUps.filter((each) => leadsTo(each) && (isOpener || !placed.has(each)));
    for (const each of next) placed.add(each);
    const forms = formsOf(move);
    return {
      move,
      forms: forms.length < character.forms.length ? forms : [],
      notes: moveNotes(move, character),
      variants: variants.map((each) => variantOf(each, move, character)),
      followUps: next.map((each) => list(each, false)),
    };
  };
  const listed = bases.filter((move) => !followUps.includes(move)).map((move) => list(move, true));
  const reacting = reactions.map((move) => ({ ...list(move, true), forms: formsIn(move.forms, character) }));
  // Follow-ups that only a state or a hidden move leads to.
  const unplaced = followUps.flatMap((move) => (placed.has(move) ? [] : list(move, false)));
  const inGroup = (all: readonly ListedMove[], group: string | undefined): ListedMove[] =>
    all.filter(({ move }) => groupOf(move, character) === group);
  const groups = new Set(
    visible
      .toSorted((a, b) => Number(a.isSystem) - Number(b.isSystem))
      .flatMap((move) => groupOf(move, character) ?? []),
  );
  return [
    ...HEADINGS.map((heading) => ({
      heading,
      moves: inGroup(listed, undefined).filter(({ move }) => headingOf(move) === heading),
    })),
    { heading: 'Other follow-ups', moves: inGroup(unplaced, undefined) },
    { heading: 'Reactions', moves: inGroup(reacting, undefined) },
    ...[...groups].map((heading) => ({ heading, moves: inGroup([...listed, ...unplaced, ...reacting], heading) })),
  ].filter(({ moves }) => moves.length > 0);
}
