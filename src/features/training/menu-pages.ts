import type { Fighter } from '../../core/match.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { LEVELS } from '../../lab/cpu/levels.ts';
import { reversalMoves } from '../../lab/training/dummy/reversals.ts';
import { buildsUp, refillableGauges } from '../../lab/training/gauge-refill.ts';
import type { TrainingRoom } from '../../lab/training/room.ts';
import { SLOTS, type TrainingSettings } from '../../lab/training/settings.ts';
import { burstRoutes, parryRoutes } from '../../lab/training/system-moves.ts';
import { ON_OFF, type Option } from '../../ui/widgets/choice.tsx';

// What the training menu offers.

export const PAGES = ['Dummy', 'Reversals', 'Recordings', 'Room', 'Display'] as const;
export type Page = (typeof PAGES)[number];

export interface Row {
  readonly key: keyof TrainingSettings;
  readonly label: string;
  readonly options: readonly Option<TrainingSettings[keyof TrainingSettings]>[];
  /** One line, shown while the row has the cursor. */
  readonly help: string;
}

function row<K extends keyof TrainingSettings>(
  key: K,
  label: string,
  options: readonly Option<TrainingSettings[K]>[],
  help: string,
): Row {
  return { key, label, options, help };
}

/** A row for an enum setting, with a label for each value. */
function enumRow<K extends keyof TrainingSettings>(
  key: K,
  label: string,
  labels: Record<TrainingSettings[K] & string, string>,
  help: string,
): Row {
  return { key, label, options: Object.entries<string>(labels), help };
}

const DUMMY: readonly Row[] = [
  enumRow(
    'control',
    'Dummy',
    { stance: 'Waits', recordings: 'Plays recordings', cpu: 'CPU' },
    'As a CPU it ignores the settings below, except counter hit.',
  ),
  row(
    'cpu_level',
    'CPU level',
    LEVELS.map((_, index) => [index + 1, String(index + 1)]),
    'How well it fights as a CPU.',
  ),
  enumRow(
    'stance',
    'Stance',
    { stand: 'Stand', crouch: 'Crouch', jump: 'Jump', jump_in: 'Jump in' },
    'What it does when left alone.',
  ),
  enumRow(
    'block',
    'Block',
    { none: 'None', all: 'All', after_hit: 'After first hit', random: 'Random' },
    '"After first hit" shows whether a combo is real; "Random" is for hit confirms.',
  ),
  row(
    'switch_block',
    'Switch high and low',
    ON_OFF,
    'When off, it blocks only as its stance does, so lows or overheads land.',
  ),
  enumRow(
    'counter',
    'Counter hit',
    { off: 'Off', counter: 'Counter', punish: 'Punish', random: 'Random' },
    'What the first hit of a combo counts as.',
  ),
  enumRow(
    'tech',
    'Throw tech',
    { off: 'Off', on: 'On', random: 'Random' },
    'Whether it breaks throws. Command grabs cannot be broken.',
  ),
  enumRow(
    'wake_up',
    'Wake-up',
    { late: 'Latest', early: 'Earliest', random: 'Random' },
    'When it gets up from a knockdown.',
  ),
];

const REFILLS = { refill: 'Refill', infinite: 'Infinite', off: 'Off' };

const DISPLAY: readonly Row[] = [
  row('show_boxes', 'Boxes', ON_OFF, 'Hitboxes are red and thick, hurtboxes blue, pushboxes a thin yellow line.'),
  row('show_wheels', 'Phase wheels', ON_OFF, "Each fighter's move as one turn of 24 phases."),
  row('show_meter', 'Frame meter', ON_OFF, 'One cell a tick, without hitstop.'),
  row('show_figures', 'Last attack', ON_OFF, 'Startup, advantage, damage and combo.'),
  row('show_inputs', 'Input history', ON_OFF, 'What you held, and for how many ticks.'),
  row('show_notes', 'Explanations', ON_OFF, 'Why an attack won or missed, or a link, a parry or a motion failed.'),
  row('show_scripts', 'Script messages', ON_OFF, "A character's debug actions, and limits that its scripts reach."),
  row('show_tools', 'Tools', ON_OFF, 'Their keys work even when they are hidden.'),
];

const BURST_OPTIONS: readonly Option<TrainingSettings['burst']>[] = [
  [0, 'Off'],
  [1, 'At once'],
  ...[2, 3, 4, 5, 6, 8, 10].map((hits): Option<number> => [hits, `After ${hits} hits`]),
  ['random', 'Random'],
];

/** A row for each kind of defence that the game's system gives the dummy, under the system's own name for it. */
function defences(dummy: Fighter): Row[] {
  const [parries, [burst]] = [parryRoutes(dummy), burstRoutes(dummy)];
  const names = new Set(parries.map(({ target }) => target.name));
  const parryName = names.size === 1 ? [...names].join() : 'Parry';
  const parryLabels = { off: 'Off', on: 'Always', random: 'Random' };
  return [
    ...(names.size > 0
      ? [enumRow('parry', parryName, parryLabels, 'It catches what it can pay for. Any gap in your string is enough.')]
      : []),
    ...(burst
      ? [row('burst', burst.target.name, BURST_OPTIONS, 'When it breaks out of your combo. Can you bait it?')]
      : []),
  ];
}

function reversals({ match }: TrainingRoom): Row[] {
  const moves = reversalMoves(match.fighters[1].character);
  const options: Option<string>[] = [
    ['none', 'None'],
    ['jump', 'Jump'],
    ['backdash', 'Backdash'],
    ...SLOTS.map((slot): Option<string> => [`slot:${slot}`, `Recording ${slot}`]),
    ...moves.map(({ id, name, inputs }): Option<string> => [`move:${id}`, `${name} (${inputs[0]})`]),
  ];
  return [
    row('after_block', 'After block', options, 'On its first tick out of blockstun. Is your string safe?'),
    row('after_hit', 'After hit', options, 'On its first tick out of hitstun. A dropped link gets punished.'),
    row('after_wake_up', 'After wake-up', options, 'On its first tick back on its feet. Does your meaty beat it?'),
    ...defences(match.fighters[1]),
  ];
}

function recordings({ storage }: TrainingRoom): Row[] {
  const slots = SLOTS.map((slot): Option<number> => {
    const ticks = storage.recordings[slot - 1]?.length;
    return [slot, `${slot} (${ticks ? `${(ticks / TICKS_PER_SECOND).toFixed(1)} seconds` : 'empty'})`];
  });
  return [
    row('slot', 'Slot', slots, 'Record hands you the dummy, for up to ten seconds from your first input.'),
    enumRow(
      'playback',
      'Play',
      { slot: 'This slot', in_turn: 'All, in turn', random: 'All, at random' },
      'Empty slots are passed over.',
    ),
  ];
}

function gaugeRows({ match }: TrainingRoom): Row[] {
  const gauges = match.fighters.flatMap(({ character }) => [
    ...refillableGauges(character),
    ...character.gauges.filter(buildsUp),
  ]);
  const [name, other] = new Set(gauges.map((gauge) => gauge.name));
  if (name === undefined) return [];
  const emptied = gauges.find(buildsUp);
  const help = emptied
    ? `Unless this is off, ${emptied.name} starts again when health comes back.`
    : '"Refill" waits for the combo to end. "Off" shows what you can afford in a fight.';
  return [enumRow('gauges', other === undefined ? `${name} gauge` : 'Other gauges', REFILLS, help)];
}

function roomRows(room: TrainingRoom): Row[] {
  const healths = [100, 75, 50, 25, 0].map((share): Option<number> => [share, share ? `Refill to ${share}%` : 'Off']);
  const states = SLOTS.map((slot): Option<number> => [slot, `${slot} (${room.hasState(slot) ? 'saved' : 'empty'})`]);
  return [
    row('health', 'Health', healths, 'It comes back shortly after a combo. A knockout resets the room.'),
    enumRow('meter', 'Meter', REFILLS, '"Refill" waits for the combo to end, so you see what it costs.'),
    enumRow('guard', 'Guard gauge', REFILLS, '"Infinite" keeps a long blockstring from breaking the guard.'),
    ...gaugeRows(room),
    enumRow(
      'place',
      'Reset to',
      { centre: 'Centre', left: 'Left corner', right: 'Right corner' },
      'Or hold left, right or down as you reset.',
    ),
    row('swap', 'Swap sides', ON_OFF, 'Or hold up as you reset. In a corner, you are then the one cornered.'),
    row('state_slot', 'Save state', states, 'States last until you leave the room.'),
  ];
}

export function rowsOf(page: Page, room: TrainingRoom): readonly Row[] {
  if (page === 'Reversals') return reversals(room);
  if (page === 'Recordings') return recordings(room);
  if (page === 'Room') return roomRows(room);
  return page === 'Dummy' ? DUMMY : DISPLAY;
}
