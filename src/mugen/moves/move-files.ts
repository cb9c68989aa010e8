import type { ButtonMap } from './buttons.ts';
import type { Cancels } from './cancels.ts';
import { type Draft, hasInput } from './drafts.ts';
import { commentsFor, type Omissions } from './omissions.ts';
import { type FinishedMove, startingKeysOf } from './starting.ts';
import type { Data } from './units.ts';
import type { Workings } from './workings.ts';
import { commentLines, definitionLines } from './yaml.ts';

// Lays the moves out in files, as the shipped fighters' are.

export interface WrittenMove extends FinishedMove, Pick<Workings, 'states' | 'notes'> {
  readonly shown: string | undefined;
}

const FILES = { strike: 'normals.yaml', throw: 'normals.yaml', special: 'specials.yaml', super: 'supers.yaml' };
const ENTITY_FILE = 'projectiles.yaml';

function rootOf(draft: Draft): Draft {
  return draft.parent ? rootOf(draft.parent) : draft;
}

/** By state number, with each move's follow-ups after it. Moves that share an input keep MUGEN's order, which decides between them. */
export function inFileOrder(drafts: readonly Draft[]): Draft[] {
  const roots = drafts.filter(({ parent }) => !parent);
  const rankOf = (draft: Draft): number =>
    Math.min(
      ...roots.filter(({ inputs }) => draft.inputs.some((input) => hasInput(inputs, input))).map(({ state }) => state),
    );
  const ranks = new Map(roots.map((root) => [root, rankOf(root)]));
  return roots
    .toSorted((one, two) => (ranks.get(one) ?? 0) - (ranks.get(two) ?? 0))
    .flatMap((root) => drafts.filter((draft) => rootOf(draft) === root));
}

/** What writing any move needs. */
export interface Writing {
  readonly moves: ReadonlyMap<Draft, WrittenMove>;
  readonly buttons: ButtonMap;
  readonly cancels: Cancels;
  readonly priorities: ReadonlyMap<Draft, number>;
  readonly omissions: Omissions;
}

const COMMENT_INDENT = '    ';

/** Where a move came from, and what was left out of it. */
function commentsOn({ draft, states, notes }: WrittenMove, { moves, omissions }: Writing): string[] {
  const [first] = states;
  const numbers = [...states].map(({ number }) => number).join(', ');
  const source = first && `From state${states.size > 1 ? 's' : ''} ${numbers} (${first.file}, line ${first.line}).`;
  // A branch begins in its parent's state, whose leftovers are already noted there.
  const parent = draft.branch && draft.parent && moves.get(draft.parent);
  const leftOut = [...states].flatMap((state) => (parent?.states.has(state) ? [] : omissions.leftOf(state)));
  return [...commentLines(source ?? '', COMMENT_INDENT), ...commentsFor([...notes, ...leftOut], COMMENT_INDENT)];
}

function moveLines(move: WrittenMove, writing: Writing): string[] {
  const { id, draft, shown, head, tail } = move;
  const { buttons, cancels } = writing;
  const data = {
    name: shown,
    ...startingKeysOf(move, buttons),
    priority: writing.priorities.get(draft),
    group: cancels.groupsOf(move),
    ...head,
    repeat: draft.links.some(({ into, inputs }) => into === draft && inputs.length > 0) || undefined,
    cancels: cancels.of(draft),
    ...tail,
  };
  return definitionLines(id, data, commentsOn(move, writing));
}

function section(key: string, entries: readonly string[][]): string {
  return `${key}:\n${entries.map((lines) => lines.join('\n')).join('\n\n')}\n`;
}

export function moveFilesOf(entities: ReadonlyMap<string, Data>, writing: Writing): Record<string, string> {
  const { moves } = writing;
  const files: Record<string, string> = {};
  for (const file of new Set(Object.values(FILES))) {
    const own = [...moves.values()].filter((move) => FILES[(moves.get(rootOf(move.draft)) ?? move).type] === file);
    const entries = own.map((move) => moveLines(move, writing));
    if (entries.length > 0) files[file] = section('moves', entries);
  }
  const shots = [...entities].map(([id, data]) => definitionLines(id, data, []));
  return shots.length > 0 ? { ...files, [ENTITY_FILE]: section('entities', shots) } : files;
}
