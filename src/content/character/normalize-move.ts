import type { EffectData } from '../effect/schema.ts';
import { withSentencesAsText } from '../effect/sentences.ts';
import type { RulesData } from '../rules/schema.ts';
import type { CharacterData } from '../schema/character.ts';
import { listOf } from '../schema/fields.ts';
import { readActive, readCount, readKnockdown, readRecovery } from '../schema/frame-table.ts';
import { ACTION_EFFECT_KEYS, type MoveData, type WrittenMove } from '../schema/move.ts';
import { movesItself } from '../script/static-analysis.ts';
import type { Report } from '../source/diagnostics.ts';
import { merge, placeOf, placeOfKey, without, writtenAt } from '../source/source-map.ts';
import { parseNotation } from './notation.ts';

// Normalises frame-table and COMP/CON spellings to a move's standard keys. It runs after inheritance, so that the hits
// of `active: 3(5)3` follow an overridden `startup`.

interface Context {
  readonly data: CharacterData;
  readonly rules: RulesData;
  readonly report: Report;
}

/** A copy with some keys changed, which keeps the source map. */
function changed<T extends object>(map: T, changes: Partial<T>): T {
  return Object.assign(without(map, []), changes);
}

/** A copy with keys added, as if they had been written where `holder[key]` was. */
function added(move: WrittenMove, keys: WrittenMove, holder: object, key: string): WrittenMove {
  return merge(writtenAt(placeOf(holder, key), keys), move);
}

/** An empty list takes away the hitbox or the hits that a move would inherit. */
export function hasHits(move: WrittenMove): boolean {
  return (move.hits ?? listOf(move.hitbox)).length > 0;
}

/** Whether the move starts in the air or can take the fighter there. */
export function leavesFloor(move: WrittenMove, data: CharacterData): boolean {
  const inputs = listOf(move.input).map((input) => parseNotation(input));
  const startsInAir = move.stance === 'air' || inputs.some((input) => input.ok && input.value.air);
  const rises = [...listOf(move.leap), ...listOf(move.travel)].some(({ y = 0 }) => y > 0);
  return startsInAir || rises || movesItself(move, data);
}

function withPlainRecovery(move: WrittenMove, { data, report }: Context): WrittenMove {
  const { frames } = move;
  const read = typeof frames?.recovery === 'string' ? readRecovery(frames.recovery) : undefined;
  if (!frames || !read) return move;
  // A move that stays on the floor never lands, so its landing frames are added to its recovery.
  const lands = read.landing !== undefined && (leavesFloor(move, data) || move.landing !== undefined);
  const recovery = read.frames + (lands ? 0 : (read.landing ?? 0));
  if (lands && move.landing !== undefined && move.landing !== read.landing) {
    const message = `the frames after landing have no effect, because "landing" is ${move.landing}`;
    report.warning(placeOf(frames, 'recovery'), message, `write recovery: ${read.frames}, or remove "landing"`);
  }
  const plain = changed(move, { frames: changed(frames, { recovery }) });
  return lands ? added(plain, { landing: read.landing }, frames, 'recovery') : plain;
}

function withPlainActive(move: WrittenMove, { report }: Context): WrittenMove {
  if (!move.frames) return move;
  const { active: written, startup: first } = move.frames;
  const startup = typeof first === 'string' ? readCount(first) : first;
  const runs = (typeof written === 'string' && readActive(written)) || [];
  const active = typeof written === 'string' ? (runs.at(-1)?.[1] ?? 0) + 1 : written;
  const plain = changed(move, { frames: changed(move.frames, { startup, active }) });
  if (runs.length < 2 || startup === undefined) return plain;
  if (move.hits || !hasHits(move)) {
    const why = move.hits ? '"hits" gives their frames' : 'the move has no hitbox';
    const message = `the separate hits in "active" have no effect: ${why}`;
    report.warning(placeOf(move.frames, 'active'), message, `write active: ${active}`);
    return plain;
  }
  const hits = runs.map(([from, to]) => ({ frames: [startup + from, startup + to] as [number, number] }));
  // In a frame table, KD describes the last hit. Earlier hits must leave the victim standing.
  const early = hits.map((hit, index) => (index < hits.length - 1 ? { ...hit, knockdown: false } : hit));
  return added(plain, { hits: isKnockdownText(move) ? early : hits }, move.frames, 'active');
}

function isKnockdownText(move: WrittenMove): boolean {
  return typeof move.advantage?.hit === 'string';
}

function withPlainAdvantage(move: WrittenMove, { rules }: Context): WrittenMove {
  const { advantage } = move;
  const read = typeof advantage?.hit === 'string' ? readKnockdown(advantage.hit) : undefined;
  if (!advantage || !read) return move;
  const plain = changed(move, { advantage: changed(advantage, { hit: read.advantage }) });
  return added(plain, { knockdown: read.isHard ? { rise_from: rules.falls.rise_by } : true }, advantage, 'hit');
}

/** Collects effect keys written directly on the move into one effect. COMP/CON-style `damage` replaces the hit's. */
function withPlainEffects(move: WrittenMove): WrittenMove {
  const hasDamage = typeof move.damage === 'object';
  const keys: string[] = [...(hasDamage ? ['damage'] : []), ...ACTION_EFFECT_KEYS.filter((key) => key in move)];
  if (keys.length === 0 && !move.active_effects) return move;
  const own = merge(
    without(
      move,
      Object.keys(move).filter((key) => !keys.includes(key)),
    ),
    writtenAt(placeOfKey(move, keys[0] ?? ''), {}),
  );
  const effects = [
    ...(keys.length > 0 ? [own as EffectData] : []),
    ...(move.effects ?? []),
    ...(move.active_effects ?? []),
  ];
  const rest = changed(without(move, [...keys, 'active_effects']), { effects });
  return hasDamage && hasHits(move) ? changed(rest, { damage: 0 }) : rest;
}

export function normalizeMove(move: WrittenMove, context: Context): MoveData {
  const steps = [withPlainRecovery, withPlainActive, withPlainAdvantage, withPlainEffects];
  const plain = steps.reduce((sofar, step) => step(sofar, context), move);
  return withSentencesAsText(plain, context.report) as MoveData;
}
