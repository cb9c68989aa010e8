import { readPcam, suitableHitbox } from '../pcam/load.ts';
import type { CharacterData } from '../schema/character.ts';
import { listOf } from '../schema/fields.ts';
import type { MoveData, WrittenMove } from '../schema/move.ts';
import { type Report, suggest } from '../source/diagnostics.ts';
import { type Loading, readData } from '../source/read.ts';
import { entriesOf, markIncomplete, placeOf, placeOfItem, without } from '../source/source-map.ts';
import { pathBeside } from './files.ts';
import { layer } from './merge-data.ts';
import { hasHits, normalizeMove } from './normalize-move.ts';
import type { Scope } from './scope.ts';

/** A move's data, merged with all that it inherits. */
export interface FullMove {
  readonly id: string;
  readonly data: MoveData;
  readonly groups: ReadonlySet<string>;
  readonly like: readonly string[];
}

/** Groups that moves belong to without saying so. */
export const BUILT_IN_GROUPS = [
  'normal',
  'light',
  'medium',
  'heavy',
  'strike',
  'throw',
  'projectile',
  'special',
  'super',
];

function builtInGroups(move: WrittenMove): string[] {
  const type = move.type ?? 'strike';
  if (type !== 'strike') return [type];
  const isNormal = !move.throw && !move.meter?.cost && hasHits(move);
  return isNormal ? ['strike', 'normal', ...(move.weight === 'super' ? [] : [move.weight ?? 'light'])] : ['strike'];
}

export type PcamMoves = ReadonlyMap<object, MoveData | undefined>;

/** Loads the PCAM-24 action that each `pcam` key refers to. */
export async function loadPcamMoves(loading: Loading, data: CharacterData, paths: Set<string>): Promise<PcamMoves> {
  const files = new Map<string, ReadonlyMap<string, MoveData | undefined> | undefined>();
  const moves = new Map<object, MoveData | undefined>();
  for (const [, { pcam }] of [...entriesOf(data.moves), ...entriesOf(data.groups)]) {
    const path = pcam && pathBeside(pcam.file, placeOf(pcam, 'file'), loading);
    if (!pcam || !path) continue;
    if (!files.has(path)) {
      const written = await readData(loading, path, placeOf(pcam, 'file'));
      files.set(path, written && readPcam(written, loading.report));
      paths.add(path);
    }
    const actions = files.get(path);
    if (actions && !actions.has(pcam.id)) {
      loading.report.error(
        placeOf(pcam, 'id'),
        `${pcam.file} has no action "${pcam.id}"`,
        suggest(pcam.id, actions.keys()),
      );
    }
    moves.set(pcam, actions?.get(pcam.id));
  }
  return moves;
}

/** `id` and whatever it is `like`, nearest first. */
export function inheritanceChain<T extends { like?: string | undefined }>(
  id: string,
  all: Readonly<Record<string, T>>,
  report: Report,
): [string, T][] {
  const chain: [string, T][] = [];
  for (let next: string | undefined = id; next !== undefined; next = all[next]?.like) {
    const child = chain.at(-1)?.[1];
    const found = Object.hasOwn(all, next) ? all[next] : undefined;
    if (found && !chain.some(([seen]) => seen === next)) {
      chain.push([next, found]);
      continue;
    }
    if (!child) break;
    if (found)
      report.error(placeOf(child, 'like'), `"like" goes round in a cycle back to "${next}"`, 'remove one of the links');
    else report.error(placeOf(child, 'like'), `there is no "${next}" to be like`, suggest(next, Object.keys(all)));
    markIncomplete(child);
    break;
  }
  return chain;
}

function checkSpellings(move: WrittenMove, report: Report): void {
  const clash = (key: string, other: string): void =>
    report.error(placeOf(move, key), `"${key}" and "${other}" say the same thing in two ways`, 'remove one of them');
  if (move.guard_damage !== undefined && move.posture_damage !== undefined) clash('posture_damage', 'guard_damage');
  if (move.hidden !== undefined && move.hide_active !== undefined) clash('hide_active', 'hidden');
  if (move.frames && move.phases) clash('phases', 'frames');
  if (move.frames && move.ticks !== undefined) clash('ticks', 'frames');
  if (move.hitstun !== undefined && move.advantage?.hit !== undefined) clash('advantage', 'hitstun');
  if (move.blockstun !== undefined && move.advantage?.block !== undefined) clash('advantage', 'blockstun');
}

/** Merges over `under`, in order: the groups of a move or group, its PCAM-24 action, and its own keys. */
function addLayer(
  under: WrittenMove,
  own: WrittenMove,
  groups: Set<string>,
  data: CharacterData,
  pcam: PcamMoves,
  report: Report,
): WrittenMove {
  let result = under;
  checkSpellings(own, report);
  for (const [index, name] of listOf(own.group).entries()) {
    if (groups.has(name)) continue;
    groups.add(name);
    const defaults = data.groups && Object.hasOwn(data.groups, name) ? data.groups[name] : undefined;
    if (defaults) result = addLayer(result, defaults, groups, data, pcam, report);
    else if (!BUILT_IN_GROUPS.includes(name)) warnIfMistyped(name, own, index, data, report);
  }
  const action = own.pcam && pcam.get(own.pcam);
  if (action) result = layer(result, action);
  result = layer(result, without(own, ['pcam']));
  if (action && !result.hitbox) result.hitbox = suitableHitbox(result.height);
  if (own.pcam && !action) markIncomplete(result);
  return result;
}

/** A group needs no entry in `groups`, so warn only when its name looks like a typo of one that has. */
function warnIfMistyped(name: string, own: WrittenMove, index: number, data: CharacterData, report: Report): void {
  const fix = suggest(name, Object.keys(data.groups ?? {}));
  if (fix?.startsWith('did'))
    report.warning(placeOfItem(own, 'group', index), `the group "${name}" has no defaults`, fix);
}

/** Resolves inheritance for the moves in `ids`. `data` may hold other moves, which they can inherit from. */
export function inheritMoves(
  ids: readonly string[],
  data: CharacterData,
  pcam: PcamMoves,
  { rules, report, origins }: Pick<Scope, 'rules' | 'report' | 'origins'>,
): FullMove[] {
  return ids.map((id) => {
    const chain = inheritanceChain(id, data.moves ?? {}, report);
    const groups = new Set<string>();
    let move: WrittenMove = {};
    for (const [, own] of chain.toReversed())
      move = addLayer(without(move, ['input', 'id']), own, groups, data, pcam, report);

    // A system's move is the same for everyone, so a character's defaults for its normals, say, do not reach it.
    const isApart = origins.systemMoves.has(id) || origins.performers.has(id);
    const implied = addLayer({}, { group: isApart ? [] : builtInGroups(move) }, groups, data, pcam, report);
    return {
      id,
      data: normalizeMove(layer(implied, move), { data, rules, report }),
      groups,
      like: chain.slice(1).map(([name]) => name),
    };
  });
}
