import { BUILT_IN_GROUPS } from '../../content/character/inherit.ts';
import { STATE_ANIMATIONS } from '../../content/look/state-animations.ts';
import { at } from '../../util/lists.ts';
import type { Draft, Input } from './drafts.ts';

export interface Name {
  readonly id: string;
  /** The author's own words, if the id could not keep them. */
  readonly shown: string | undefined;
}

/** Names that the game or its shipped system would read as something else. */
const RESERVED = [...STATE_ANIMATIONS, ...BUILT_IN_GROUPS, 'parry', 'break', 'burst', 'hit', 'any', 'neutral'].concat(
  Object.getOwnPropertyNames(Object.prototype),
);
const LONGEST_NAME = 40;
/** A label such as SLP or qcf2 says no more than the input does. */
const ABBREVIATION = /^(.{0,2}|[A-Z\d ]{1,4}|[^aeiouyAEIOUY]*)$/;
/** How many blank lines and rules a file's heading may have among its comments. */
const HEADING_GAPS = 15;
const MOTIONS: Readonly<Record<string, string>> = {
  ...{
    236: 'qcf',
    214: 'qcb',
    623: 'dp',
    421: 'rdp',
    41236: 'hcf',
    63214: 'hcb',
    236236: 'double_qcf',
    214214: 'double_qcb',
  },
  ...{ 66: 'dashing', 22: 'down_down', '[4]6': 'charge_forward', '[2]8': 'charge_up' },
};
const DIRECTIONS = ['down_back', 'crouch', 'down_forward', 'back', 'stand', 'forward', 'up_back', 'up', 'up_forward'];

/** Hands out ids, each once. */
export class Ids {
  private readonly taken = new Set<string>(RESERVED);

  /** The id that is wished for, with a number after it if it is taken. */
  take(wish: string): string {
    let id = wish;
    for (let number = 2; this.taken.has(id); number++) id = `${wish}_${number}`;
    this.taken.add(id);
    return id;
  }
}

function slugOf(words: string): string {
  const plain = words
    .normalize('NFKD')
    .replace(/[\p{M}']/gu, '')
    .toLowerCase();
  const slug = plain.replace(/[^a-z\d]+/g, '_').replace(/^[_\d]+|_$/g, '');
  // What is left of a name in another script says little.
  return !ABBREVIATION.test(words) && /^\p{ASCII}*$/u.test(plain) ? slug : '';
}

function inputWords({ press, isInAir }: Input): string {
  const { motion, direction, buttons, before } = press;
  const stick = motion ? (MOTIONS[motion] ?? `motion_${motion.replace(/\D/g, '')}`) : DIRECTIONS[direction - 1];
  const words = [
    isInAir && 'air',
    before.length > 0 ? 'sequence' : !(isInAir && stick === 'stand') && stick,
    buttons.replace('s', 'start'),
  ];
  return words.filter(Boolean).join('_');
}

function tidied(words: string | undefined): string {
  const text = (words ?? '').replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N})）]+$/gu, '');
  return /\p{L}{2}/u.test(text) && text.length <= LONGEST_NAME && !/^(change ?)?state/i.test(text) ? text : '';
}

/** What the author may call a move: its ChangeState's label, the comment above its Statedef, or its command's name. */
function candidatesFor({ opener, start, state, inputs, starts }: Draft): string[] {
  const { comments = [], line = 0 } = start.program.states.get(state) ?? {};
  const remarks = comments.filter((remark) => !/[=[]/.test(remark));
  // Above a file's first state, the first comment is the file's own heading.
  const remark = line <= comments.length + HEADING_GAPS && comments.length > 1 ? remarks.at(-1) : remarks[0];
  const commands = inputs[0]?.press.motion ? inputs[0].press.commands : [];
  const command = commands.find(({ name }) => /\P{ASCII}| /u.test(name))?.name;
  return (starts.length > 0 ? [opener?.label, remark, command] : [remark, opener?.label, command]).map(tidied);
}

/** Moves of one family, such as the strengths of a special, may share a name. */
function familyOf({ inputs: [input] }: Draft): string {
  return input?.press.motion || `${input?.isInAir}${input?.press.key}`;
}

/** The words that can tell moves of one name apart. */
function qualifiersOf({ starts: [start], inputs: [input] }: Draft): string[] {
  const conditions = start?.conditions.join() ?? '';
  const { motion = '', direction = 5, buttons = '' } = input?.press ?? {};
  return [
    input?.isInAir ? 'air' : '',
    conditions.includes('gap <') ? 'close' : '',
    conditions.includes('vx == 0') ? 'straight_up' : '',
    conditions.includes('health') ? 'low_health' : '',
    start?.from === 'blockstun' ? 'from_block' : '',
    motion === '' && direction !== 5 ? at(DIRECTIONS, direction - 1) : '',
    buttons.replace('s', 'start'),
  ];
}

function originOf(draft: Draft, isNamed: (each: Draft) => boolean): Draft {
  return draft.parent && !isNamed(draft) ? originOf(draft.parent, isNamed) : draft;
}

/** `drafts` must have each parent before what follows it. */
export function nameMoves(drafts: readonly Draft[], ids: Ids): Map<Draft, Name> {
  const pressed = drafts.filter(({ branch }) => !branch);
  const candidates = new Map(pressed.map((draft) => [draft, candidatesFor(draft)]));
  // Words that were copied from one move to a quite different one name neither.
  const isCopied = (draft: Draft, words: string): boolean =>
    pressed.some(
      (other) =>
        other.state !== draft.state && familyOf(other) !== familyOf(draft) && candidates.get(other)?.includes(words),
    );
  const words = new Map(
    pressed.map((draft) => [draft, candidates.get(draft)?.filter((each) => each && !isCopied(draft, each)) ?? []]),
  );
  const stems = new Map(
    pressed.map((draft) => [
      draft,
      words.get(draft)?.map(slugOf).find(Boolean) ?? (draft.parent ? '' : inputWords(at(draft.inputs, 0))),
    ]),
  );
  const names = new Map<Draft, Name>();
  for (const draft of drafts) {
    const stem = stems.get(draft);
    const namesakes = pressed.filter((other) => stems.get(other) === stem).map(qualifiersOf);
    const qualifiers = qualifiersOf(draft).filter(
      (word, index) => word && namesakes.some((other) => other[index] !== word),
    );
    const origin = names.get(originOf(draft, (each) => (draft.branch ? !each.branch : Boolean(stems.get(each)))))?.id;
    const id = ids.take(
      stem ? [stem, ...qualifiers].join('_') : draft.branch ? `${origin}_${draft.branch}` : `${origin}`,
    );
    const own = words.get(draft) ?? [];
    names.set(draft, { id, shown: own.some(slugOf) ? undefined : own.findLast((each) => /\P{ASCII}/u.test(each)) });
  }
  return names;
}
