import { AttackKind, HEIGHT_NAMES } from '../../core/definitions/attack.ts';
import type { Character } from '../../core/definitions/character.ts';
import {
  ButtonTrigger,
  type CancelWindow,
  type Move,
  type Parry,
  type Span,
  StartsFrom,
} from '../../core/definitions/move.ts';
import { FIRED, Outcome } from '../../core/state/fighter.ts';
import { NONE } from '../../core/units.ts';

// What a move's rules mean to a player, in sentences, whether or not its author described it.

type Names = readonly (readonly [bit: number, words: string])[];

const KINDS: Names = [
  [AttackKind.Strike, 'strikes'],
  [AttackKind.Projectile, 'projectiles'],
];
const STARTS: Names = [
  [StartsFrom.dash, 'dashing'],
  [StartsFrom.blockstun, 'blocking'],
  [StartsFrom.hitstun, 'being hit'],
  [StartsFrom.knockdown, 'on the floor'],
];
const OUTCOMES: Names = [
  [Outcome.Hit, 'hit'],
  [Outcome.Block, 'been blocked'],
  [Outcome.Whiff, 'missed'],
  [Outcome.Parry, 'parried'],
  [FIRED, 'fired'],
];
/** Unblockable attacks are left out, since nobody expects to parry them. */
const HEIGHTS: Names = HEIGHT_NAMES.flatMap((name, height) =>
  name === 'unblockable' ? [] : [[1 << height, name] as const],
);

function joined(words: readonly string[], last: 'and' | 'or'): string {
  return words.length > 1 ? `${words.slice(0, -1).join(', ')} ${last} ${words.at(-1)}` : words.join();
}

function namesIn(bits: number, names: Names, last: 'and' | 'or'): string {
  return joined(
    names.flatMap(([bit, words]) => (bits & bit ? words : [])),
    last,
  );
}

function onTicks(spans: readonly Span[]): string {
  const ranges = spans.map(({ from, to }) => (from === to ? `${from}` : `${from} to ${to}`));
  return `on ${ranges.length === 1 && spans[0]?.from === spans[0]?.to ? 'tick' : 'ticks'} ${joined(ranges, 'and')}`;
}

function parryTrait({ kinds, heights, spans, counter }: Parry, { moves }: Character): string {
  const missed = namesIn(~heights, HEIGHTS, 'or');
  const answer = counter === NONE ? '' : ` A catch leads to ${moves[counter]?.name}.`;
  return `Parries ${namesIn(kinds, KINDS, 'and')} ${onTicks(spans)}${missed && `, but not ${missed} ones`}.${answer}`;
}

/** Every cancel that leads into a move. */
export function cancelsInto({ index }: Move, { moves }: Character): { source: Move; window: CancelWindow }[] {
  return moves.flatMap((source) =>
    source.cancels.all.flatMap(({ move, window }) => (move === index && window ? { source, window } : [])),
  );
}

const MOST_NAMED_SOURCES = 3;

/** Only a system's move needs this: the fighter's own follow-ups are listed under what leads to them. */
function cancelTrait(move: Move, character: Character): string {
  const cancels = move.isSystem ? cancelsInto(move, character).filter(({ source }) => !source.isSystem) : [];
  if (cancels.length === 0) return '';
  const after = namesIn(
    cancels.reduce((bits, { window }) => bits | window.after, 0),
    OUTCOMES,
    'or',
  );
  const sources = new Set(cancels.map(({ source }) => source));
  const names = [...new Set([...sources].map(({ name }) => name))];
  const attacks = character.moves.filter(
    (each) => !each.isSystem && each.activation === 'quick' && each.hits.length > 0,
  );
  if (attacks.every((each) => sources.has(each))) return `Cancels your own moves once they have ${after}.`;
  if (names.length > MOST_NAMED_SOURCES) return `Cancels some of your moves once they have ${after}.`;
  return `Cancels ${joined(names, 'or')} once it has ${after}.`;
}

function startTrait({ startsFrom }: Move): string {
  const busy = namesIn(startsFrom, STARTS, 'or');
  return busy && `${startsFrom & StartsFrom.neutral ? 'Also' : 'Only'} while you are ${busy}.`;
}

function buttonTrait({ index }: Move, { forms, moves }: Character): string {
  const lists = [
    ...forms.flatMap((form) => [form.routes, form.freeRoutes, form.busyRoutes]),
    ...moves.map(({ cancels }) => cancels),
  ];
  const command = lists.flatMap(({ all }) => all).find(({ move }) => move === index)?.command;
  if (command?.trigger === ButtonTrigger.Release) return 'It starts when you let the button go.';
  return command?.hold ? `Keep the button down for ${command.hold} ticks.` : '';
}

export function traitsOf(move: Move, character: Character): string[] {
  const { parry, reflect, whiffRecovery } = move;
  return [
    buttonTrait(move, character),
    startTrait(move),
    cancelTrait(move, character),
    parry ? parryTrait(parry, character) : '',
    reflect ? `Sends projectiles back ${onTicks(reflect.spans)}.` : '',
    whiffRecovery > 0
      ? `A miss takes ${whiffRecovery} ${whiffRecovery === 1 ? 'tick' : 'ticks'} longer to recover from.`
      : '',
  ].filter((trait) => trait !== '');
}
