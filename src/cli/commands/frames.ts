import { type FrameData, type MoveFrames, measureFrames } from '../../lab/frame-data.ts';
import { type CommandContext, type ExitCode, type RulesOption, UsageError, withCharacter } from '../command-context.ts';
import { csvTable, markdownTable, plainTable, printable, type Table } from '../tables.ts';

export interface FramesOptions extends RulesOption {
  readonly json?: boolean;
  readonly csv?: boolean;
  readonly md?: boolean;
  readonly system?: boolean;
}

const COLUMNS = ['id', 'input', 'startup', 'active', 'recovery', 'total', 'damage', 'onHit', 'onBlock'] as const;
const HEADINGS = ['Move', 'Input', 'Startup', 'Active', 'Recovery', 'Total', 'Damage', 'On hit', 'On block'];

function signed(advantage: number | null, prefix = ''): string | null {
  return advantage === null ? prefix.trim() || null : `${prefix}${advantage > 0 ? '+' : ''}${advantage}`;
}

function readable({ moves }: FrameData): Table {
  const row = (move: MoveFrames): Table[number] => [
    ...COLUMNS.slice(0, -2).map((column) => move[column]),
    signed(move.onHit, move.knockdown ? 'KD ' : ''),
    signed(move.onBlock),
  ];
  return [HEADINGS, ...moves.map(row)];
}

function format(data: FrameData, options: FramesOptions): string {
  if (options.json) return JSON.stringify(data, null, 2);
  if (options.csv) return csvTable([COLUMNS, ...data.moves.map((move) => COLUMNS.map((column) => move[column]))]);
  return options.md ? markdownTable(readable(data)) : `${printable(data.character)}\n\n${plainTable(readable(data))}`;
}

export function frames(name: string, options: FramesOptions, context: CommandContext): Promise<ExitCode> {
  if ([options.json, options.csv, options.md].filter(Boolean).length > 1)
    throw new UsageError('choose one of --json, --csv and --md');
  return withCharacter(name, context, options, ({ character }, ruleset) =>
    context.out(format(measureFrames(ruleset, character, options.system), options)),
  );
}
