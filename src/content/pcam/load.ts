import { PHASES } from '../../core/definitions/move.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { checkPhases, DEFAULT_TICKS } from '../character/timing.ts';
import type { BoxData } from '../schema/geometry.ts';
import type { MoveData } from '../schema/move.ts';
import type { Report } from '../source/diagnostics.ts';
import { valueAt } from '../source/schema-errors.ts';
import { entriesOf, isContainer, isIncomplete, placeOf, placeOfKey, writtenAt } from '../source/source-map.ts';
import { validate } from '../source/validate.ts';
import { type PcamAction, pcamActionSchema, pcamFileSchema } from './schema.ts';

const PUSHBACK_UNIT = 15;

const HITBOX_BY_HEIGHT: Readonly<Record<NonNullable<MoveData['height']>, BoxData['y']>> = {
  high: [125, 170],
  mid: [80, 140],
  low: [0, 45],
  overhead: [70, 170],
  unblockable: [40, 150],
};

/** The hitbox that a PCAM-24 move gets when it gives none. */
export function suitableHitbox(height: MoveData['height']): BoxData {
  return { x: [20, 110], y: HITBOX_BY_HEIGHT[height ?? 'mid'] };
}

function stunTicks(phases: number | undefined): number | undefined {
  return phases && Math.ceil((phases * DEFAULT_TICKS) / PHASES);
}

function pushback(units: number | undefined): number | undefined {
  return units && units * PUSHBACK_UNIT;
}

function phasesOf(action: PcamAction): NonNullable<MoveData['phases']> {
  const windows = entriesOf(action.phase_map).flatMap(([name, span]) =>
    span ? [[name, writtenAt(placeOf(span), [span.start_phase, span.end_phase])]] : [],
  );
  return writtenAt(placeOf(action.phase_map), Object.fromEntries(windows));
}

/** Converts a PCAM-24 action to a move's keys. */
function asMove(action: PcamAction): MoveData {
  const { phase_map: map, attributes = {}, tags = {} } = action;
  const { properties = {} } = tags;
  const armor: MoveData['armor'] = map.commit?.armor_active ? ['commit'] : undefined;
  return writtenAt<MoveData>(placeOf(action), {
    name: action.metadata.name,
    detail: typeof action.metadata.description === 'string' ? action.metadata.description : undefined,
    phases: phasesOf(action),
    cancelable: map.anticipation?.cancelable,
    chain: map.reset?.combo_window,
    damage: attributes.damage?.base_value,
    chip: attributes.damage?.chip_damage,
    hitstun: stunTicks(attributes.stun?.hit_stun),
    blockstun: stunTicks(attributes.stun?.block_stun),
    pushback: { hit: pushback(attributes.pushback?.on_hit), block: pushback(attributes.pushback?.on_block) },
    meter: { hit: attributes.meter?.gain_on_hit, whiff: attributes.meter?.gain_on_whiff, cost: attributes.meter?.cost },
    weight: tags.weight_class?.value,
    height: tags.height?.value,
    type: properties.is_grab ? 'throw' : tags.type?.value,
    invincible: properties.is_invincible ? ['active'] : undefined,
    armor: properties.is_armored ? ['anticipation', 'commit', 'active'] : armor,
    reversal: properties.is_reversal,
  });
}

export function isPcamFile(data: object): boolean {
  if (Array.isArray(data)) return data.some((item) => isContainer(item) && ('phase_map' in item || 'metadata' in item));
  return ['actions', 'example_actions', 'action_schema'].some((key) => key in data);
}

/** Warns of changes to the constants in a file's `global` section, which the game ignores. */
function warnOfConstants(data: object, report: Report): void {
  const check = (section: string, key: string, fixed: number, fix: (written: number) => string): void => {
    const holder = valueAt(data, ['global', section]);
    const written = isContainer(holder) ? Number(holder[key] ?? fixed) : fixed;
    if (!isContainer(holder) || written === fixed) return;
    report.warning(placeOfKey(holder, key), `"${key}" has no effect: it is always ${fixed} here`, fix(written));
  };
  const ticksAt = (rate: number): number => Math.round((PHASES * TICKS_PER_SECOND) / rate);
  check('frame_lock', 'phases_per_second', PHASES, (rate) =>
    rate > 0 ? `for this speed, give each move that uses the file ticks: ${ticksAt(rate)}` : 'remove it',
  );
  check('frame_lock', 'simulation_rate_hz', TICKS_PER_SECOND, () => `remove it; a move's "ticks" sets its speed`);
  for (const [key, fixed] of Object.entries({ total_segments: PHASES, min_phase: 0, max_phase: PHASES - 1 }))
    check('phase_cycle', key, fixed, () => `remove it, and number the phases from 0 to ${PHASES - 1}`);
}

function actionsIn(data: object, report: Report): unknown[] {
  if (Array.isArray(data)) return data;
  warnOfConstants(data, report);
  const file = validate(pcamFileSchema, data, report);
  if (file && !isIncomplete(file) && !file.actions && !file.example_actions) {
    report.error(placeOf(data), 'this PCAM-24 file has no actions', 'list them under "actions"');
  }
  return [...(file?.actions ?? []), ...(file?.example_actions ?? [])];
}

/** A PCAM-24 file's actions by id. An invalid one is reported and maps to undefined. */
export function readPcam(data: object, report: Report): Map<string, MoveData | undefined> {
  const moves = new Map<string, MoveData | undefined>();
  for (const [index, written] of actionsIn(data, report).entries()) {
    if (!isContainer(written)) {
      report.error(placeOf(data, index), 'an action must be a map', 'give it "metadata" and "phase_map"');
      continue;
    }
    const writtenId = isContainer(written.metadata) ? written.metadata.id : undefined;
    const id = String(writtenId);
    const action = validate(pcamActionSchema, written, report);
    if (writtenId !== undefined && moves.has(id)) {
      report.error(placeOf(written, 'metadata'), `two actions have the id "${id}"`, 'rename one of them');
    }
    const move = action && !isIncomplete(action.phase_map) ? asMove(action) : undefined;
    moves.set(id, move?.phases && checkPhases(move.phases, report) ? move : undefined);
  }
  return moves;
}
