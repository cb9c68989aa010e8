import { BUILT_IN_GROUPS } from '../../content/character/inherit.ts';
import { STATE_ANIMATIONS } from '../../content/look/state-animations.ts';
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
/** A shorter label, such as SLP, is an abbreviation. */
const SHORTEST_NAME = 4;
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

  /** The first of `wishes` that is free, or else the last with a number after it. */
  take(...wishes: string[]): string {
    let id = wishes.find((wish) => !this.taken.has(wish));
    for (let number = 2; id === undefined; number++)
      if (!this.taken.has(`${wishes.at(-1)}_${number}`)) id = `${wishes.at(-1)}_${number}`;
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
  return slug.length >= SHORTEST_NAME && /^[\p{ASCII}]*$/u.test(plain) ? slug : '';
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

/** What the author calls a move: the label of its ChangeState, or the comment above its Statedef. */
function wordsFor(draft: Draft, all: readonly Draft[]): string[] {
  const { opener, start, state } = draft;
  // A label that was copied to the ChangeStates of other moves names none of them.
  const isCopied = all.some((other) => other.opener?.label === opener?.label && other.state !== state);
  const comments = start.program.states.get(state)?.comments.filter((line) => !/[=[]/.test(line)) ?? [];
  const commands =
    draft.inputs[0]?.press.commands.map(({ name }) => name).filter((name) => /\P{ASCII}| /u.test(name)) ?? [];
  return [
    ...(isCopied || draft.starts.length === 0 ? [] : [opener?.label ?? '']),
    comments[0] ?? '',
    opener?.label ?? '',
    ...commands,
  ]
    .map((words) => words.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N})）]+$/gu, ''))
    .filter(
      (words) => /\p{L}{2}/u.test(words) && words.length <= LONGEST_NAME && !/^(change ?state|state)/i.test(words),
    );
}

/** `drafts` must have each parent before its branches. */
export function nameMoves(drafts: readonly Draft[], ids: Ids): Map<Draft, Name> {
  const names = new Map<Draft, Name>();
  for (const draft of drafts) {
    const { parent, branch, inputs } = draft;
    let origin = parent;
    while (origin?.branch) origin = origin.parent;
    const stem = origin && names.get(origin)?.id;
    const words = branch ? [] : wordsFor(draft, drafts);
    const slug = words.map(slugOf).find(Boolean);
    const byInput = inputs[0] ? inputWords(inputs[0]) : 'move';
    const buttons = inputs[0]?.press.buttons.replace('s', 'start');
    const id = branch
      ? ids.take(`${stem}_${branch}`)
      : slug
        ? ids.take(slug, `${slug}_${draft.starts.length > 0 && inputs[0]?.press.motion ? buttons : byInput}`)
        : ids.take(
            stem ? `${stem}_then_${buttons || byInput}`.slice(-2 * LONGEST_NAME).replace(/^[\d_]+/, '') : byInput,
          );
    names.set(draft, { id, shown: slug ? undefined : words.find((each) => /\P{ASCII}/u.test(each)) });
  }
  return names;
}
