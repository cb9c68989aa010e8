import { at } from '../../util/lists.ts';
import type { Firing } from '../states/moment.ts';
import { lettersOf } from '../states/state-files.ts';
import { firingsOf, parameterOf, type Tick } from '../states/trace.ts';
import { boxesOf } from './boxes.ts';
import { bounded, type Data, oneOrList, type Span, spansWhere } from './units.ts';
import type { Workings } from './workings.ts';

const KINDS = { strike: 'A', throw: 'T', projectile: 'P' } as const;
type Kind = keyof typeof KINDS;
const ALL_KINDS = Object.keys(KINDS) as Kind[];

/**
 * The kinds of attack that a list such as `SCA, NA, SP` names. With only stances it names them all. MUGEN also tells
 * normals from specials, and a kind counts here if any of its classes does.
 */
function kindsIn(letters: string): Kind[] {
  const [stances, ...classes] = letters.split(',').filter((part, index) => part || index === 0);
  if (classes.length === 0) return stances ? ALL_KINDS : [];
  return ALL_KINDS.filter((kind) => classes.some((each) => each.endsWith(KINDS[kind])));
}

function invincibilityOf(ticks: readonly Tick[], { omissions }: Workings): Data[] {
  // Nothing can touch a frame that has no Clsn2.
  const missing = ticks.map(({ frame }) => new Set<Kind>(frame?.hurtboxes.length === 0 ? ALL_KINDS : []));
  for (const firing of firingsOf(ticks, 'nothitby', 'hitby')) {
    const { controller, index } = firing;
    const letters = lettersOf(controller, 'value') ?? lettersOf(controller, 'value2') ?? '';
    if (/^[SCA]{1,2}(,|$)/.test(letters) && controller.type === 'nothitby') {
      omissions.refuse(controller, "invincibility here does not depend on the attacker's stance");
      continue;
    }
    omissions.carry(controller);
    const named = kindsIn(letters);
    const kinds = controller.type === 'nothitby' ? named : ALL_KINDS.filter((kind) => !named.includes(kind));
    const time = parameterOf(firing, 'time') ?? 1;
    for (const set of missing.slice(index, time < 0 ? undefined : index + time))
      for (const kind of kinds) set.add(kind);
  }
  const lists = missing.map((set) => ALL_KINDS.filter((kind) => set.has(kind)).join());
  return [...new Set(lists)].filter(Boolean).flatMap((list) =>
    spansWhere(lists.map((each) => each === list)).map((frames) => ({
      frames,
      to: list === ALL_KINDS.join() ? undefined : list.split(','),
    })),
  );
}

function pushboxOf(ticks: readonly Tick[], { omissions, units }: Workings): Data | undefined {
  const phantoms = firingsOf(ticks, 'playerpush').filter((firing) => !parameterOf(firing, 'value'));
  const widthOf = (firing: Firing, side: number): number =>
    parameterOf(firing, 'player', side) ?? parameterOf(firing, 'value', side) ?? 0;
  const wider = firingsOf(ticks, 'width').filter((firing) => widthOf(firing, 0) > 0 || widthOf(firing, 1) > 0);
  // A move has one pushbox of its own, so the narrowest of several serves for them all.
  const used = phantoms.length > 0 ? phantoms : wider;
  const [first, last] = [used[0], used.at(-1)];
  if (!first || !last) return undefined;
  for (const { controller } of used) omissions.carry(controller);
  const frames = [first.index + 1, last.index + 1];
  if (phantoms.length > 0) return { phantom: true, frames };
  const reach = (side: number, name: string): number =>
    Math.max(
      1,
      units.whole(first.moment.program.constants.get(name) + Math.min(...used.map((each) => widthOf(each, side)))),
    );
  return { x: [-reach(1, 'size.ground.back'), reach(0, 'size.ground.front')], frames };
}

/** The keys `invincible`, `pushbox` and `body`. */
export function defenceOf(ticks: readonly Tick[], workings: Workings): Data {
  return {
    invincible: oneOrList(invincibilityOf(ticks, workings)),
    pushbox: pushboxOf(ticks, workings),
    body: oneOrList(boxesOf(ticks, [1, ticks.length], 'hurtboxes', workings.units)),
  };
}

/** A ReversalDef lasts until the next one or the end of its state, and a HitOverride for its `time`. */
function catchingSpan(ticks: readonly Tick[], { controller, moment, index }: Firing & { index: number }): Span {
  const time = controller.type === 'hitoverride' ? (parameterOf({ controller, moment }, 'time') ?? 1) : -1;
  const isOver = ({ after, firings }: Tick, each: number): boolean =>
    each > index &&
    (after.state !== moment.state ||
      each === index + time ||
      firings.some((later) => later.controller.type === controller.type));
  const end = ticks.findIndex(isOver);
  return [index + 1, end < 0 ? ticks.length : end];
}

/** The key `parry`, from ReversalDef and HitOverride, and its first and last frame. */
export function parryOf(
  ticks: readonly Tick[],
  counter: string | undefined,
  { omissions }: Workings,
): (Data & { frames: Span }) | undefined {
  const attributes = ({ controller }: Firing): string =>
    lettersOf(controller, 'reversal.attr') ?? lettersOf(controller, 'attr') ?? '';
  const all = firingsOf(ticks, 'reversaldef', 'hitoverride');
  const catching = all.filter((firing) => kindsIn(attributes(firing)).some((kind) => kind !== 'throw'));
  if (catching.length === 0) return undefined;
  for (const { controller } of all) omissions.carry(controller);
  const spans = catching.map((firing) => catchingSpan(ticks, firing));
  const kinds = ALL_KINDS.filter(
    (kind) => kind !== 'throw' && catching.some((each) => kindsIn(attributes(each)).includes(kind)),
  );
  // MUGEN tells attacks apart by the attacker's stance, and those from a crouch are mostly lows.
  const stances = catching.map((each) => attributes(each).split(',')[0]).join('') || 'SCA';
  const heights = stances.includes('C')
    ? stances.includes('S')
      ? undefined
      : ['mid', 'low']
    : ['high', 'mid', 'overhead'];
  const [own, attackers] = [0, 1].map((index) =>
    bounded(parameterOf(at(catching, 0), 'pausetime', index) ?? 0, 0, 600),
  );
  return {
    frames: [at(spans, 0)[0], Math.max(...spans.map(([, last]) => last))],
    height: heights,
    to: kinds.length === 1 ? kinds[0] : undefined,
    hitstop: own,
    attacker_hitstop: attackers === own ? undefined : attackers,
    counter,
  };
}
