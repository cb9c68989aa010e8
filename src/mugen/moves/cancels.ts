import type { ButtonMap } from './buttons.ts';
import { type Draft, hasInput, type Link } from './drafts.ts';
import type { Ids } from './names.ts';
import { type FinishedMove, notationsOf } from './starting.ts';
import { type Data, oneOrList } from './units.ts';

/** One entry of a move's `cancels`. */
interface Entry {
  readonly keys: Data;
  readonly links: Link[];
}

/** Some moves of one built-in group. */
interface Share {
  readonly group: string;
  readonly members: readonly FinishedMove[];
  /** Whether they are all of the group's that could come out at that height. */
  readonly isWhole: boolean;
}

const BUILT_IN_GROUPS = ['normal', 'special', 'super'];
/** A list of this many moves, in this many cancels, gets a group of its own. */
const LONG_LIST = 3;
const OFTEN = 3;

function idsOf(moves: readonly FinishedMove[]): string[] {
  return moves.map(({ id }) => id);
}

/** Writes the moves' `cancels`, with a group in place of any long list of moves. */
export class Cancels {
  private readonly moves: ReadonlyMap<Draft, FinishedMove>;
  private readonly buttons: ButtonMap;
  /** The character's own groups, by the ids of their moves. */
  private readonly groups = new Map<string, { name: string; members: readonly FinishedMove[] }>();

  constructor(moves: ReadonlyMap<Draft, FinishedMove>, buttons: ButtonMap, ids: Ids) {
    this.moves = moves;
    this.buttons = buttons;
    const uses = new Map<string, number>();
    const shares = [...moves.keys()].flatMap((draft) => this.entriesOf(draft)).flatMap((entry) => this.sharesOf(entry));
    for (const { group, members, isWhole } of shares) {
      if (isWhole || members.length < LONG_LIST) continue;
      const key = idsOf(members).join();
      uses.set(key, (uses.get(key) ?? 0) + 1);
      if (uses.get(key) === OFTEN) this.groups.set(key, { name: ids.take(`${group}_cancels`), members });
    }
  }

  /** The key `group`. */
  groupsOf(move: FinishedMove): unknown {
    return oneOrList([...this.groups.values()].filter(({ members }) => members.includes(move)).map(({ name }) => name));
  }

  /** The key `cancels`. */
  of(draft: Draft): Data[] | undefined {
    const cancels = [
      ...this.entriesOf(draft).map((entry) => ({ into: this.namesOf(entry), ...entry.keys })),
      ...draft.jumpCancels.map(({ after, frames }) => ({ into: ['jump'], after: oneOrList(after), frames })),
    ];
    return cancels.length > 0 ? cancels : undefined;
  }

  private entriesOf({ links }: Draft): Entry[] {
    const entries = new Map<string, Entry>();
    for (const link of links.filter(({ into }) => this.moves.has(into))) {
      const { into, after, frames, inputs, condition } = link;
      const hasOwnInput = inputs.some((input) => !hasInput(into.inputs, input));
      const keys = {
        after: String(after) === 'hit,block' ? undefined : oneOrList(after),
        frames,
        input: hasOwnInput ? oneOrList(notationsOf(inputs, this.buttons)) : undefined,
        condition,
      };
      const key = JSON.stringify([keys, inputs.length === 0]);
      entries.set(key, { keys, links: [...(entries.get(key)?.links ?? []), link] });
    }
    return [...entries.values()];
  }

  private sharesOf({ links }: Entry): Share[] {
    const heights = new Set(links.flatMap(({ inputs }) => inputs.map(({ isInAir }) => isInAir)));
    const possible = [...this.moves.values()].filter(
      ({ draft }) => draft.starts.length > 0 && draft.inputs.some(({ isInAir }) => heights.has(isInAir)),
    );
    return BUILT_IN_GROUPS.map((group) => {
      const all = possible.filter(({ type, isNormal }) => (isNormal ? 'normal' : type) === group);
      const members = all.filter(({ draft }) => links.some(({ into }) => into === draft));
      return { group, members, isWhole: members.length > 1 && members.length === all.length };
    });
  }

  private namesOf(entry: Entry): string[] {
    const named = this.sharesOf(entry).flatMap(({ group, members, isWhole }) => {
      const name = isWhole ? group : this.groups.get(idsOf(members).join())?.name;
      return name ? { name, members } : [];
    });
    const targets = entry.links.flatMap(({ into }) => this.moves.get(into) ?? []);
    const others = targets.filter((target) => !named.some(({ members }) => members.includes(target)));
    return [...new Set([...idsOf(others), ...named.map(({ name }) => name)])];
  }
}
