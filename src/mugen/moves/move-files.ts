import type { ButtonMap } from './buttons.ts';
import { type Draft, hasInput } from './drafts.ts';
import { commentsFor, type Omissions } from './omissions.ts';
import { cancelsOf, type FinishedMove, startingKeysOf } from './starting.ts';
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

function moveLines(
  move: WrittenMove,
  moves: ReadonlyMap<Draft, WrittenMove>,
  buttons: ButtonMap,
  omissions: Omissions,
): string[] {
  const { id, draft, shown, head, tail, states, notes } = move;
  const cancels = cancelsOf(draft, moves, buttons);
  // MUGEN has no limit on how often a string of cancels uses a move, but only a move into itself plainly needs more.
  const repeats = draft.links.some(({ into, inputs }) => into === draft && inputs.length > 0);
  const [first] = states;
  const numbers = [...states].map(({ number }) => number);
  const source = first
    ? commentLines(
        `From state${numbers.length > 1 ? 's' : ''} ${numbers.join(', ')} (${first.file}, line ${first.line}).`,
        '    ',
      )
    : [];
  // A branch begins in its parent's state, whose leftovers are already noted there.
  const own = [...states].filter(
    (state) => !(draft.branch && draft.parent && moves.get(draft.parent)?.states.has(state)),
  );
  const leftOut = commentsFor([...notes, ...own.flatMap((state) => omissions.leftOf(state))], '    ');
  const data = {
    name: shown,
    ...startingKeysOf(move, buttons),
    ...head,
    repeat: repeats || undefined,
    cancels: cancels.length > 0 ? cancels : undefined,
    ...tail,
  };
  return definitionLines(id, data, [...source, ...leftOut]);
}

export function moveFilesOf(
  moves: ReadonlyMap<Draft, WrittenMove>,
  entities: ReadonlyMap<string, Data>,
  buttons: ButtonMap,
  omissions: Omissions,
): Record<string, string> {
  const section = (key: string, entries: readonly string[][]): string =>
    `${key}:\n${entries.map((lines) => lines.join('\n')).join('\n\n')}\n`;
  const files: Record<string, string> = {};
  for (const file of new Set(Object.values(FILES))) {
    const own = [...moves.values()].filter((move) => FILES[(moves.get(rootOf(move.draft)) ?? move).type] === file);
    if (own.length > 0)
      files[file] = section(
        'moves',
        own.map((move) => moveLines(move, moves, buttons, omissions)),
      );
  }
  if (entities.size > 0)
    files[ENTITY_FILE] = section(
      'entities',
      [...entities].map(([id, data]) => definitionLines(id, data, [])),
    );
  return files;
}
