import { distance } from 'fastest-levenshtein';

/** A position in a source file. Lines and columns count from 1. */
export interface Place {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The whole line, for quoting. */
  readonly text: string;
}

export interface Diagnostic extends Place {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  /** A suggested fix. The JSON output and the printed report both call it `mend`. */
  readonly mend: string | undefined;
}

export function startOf(file: string): Place {
  return { file, line: 1, column: 1, text: '' };
}

export function describePlace(place: Place): string {
  return `${place.file}:${place.line}:${place.column}`;
}

/** Collects the errors and warnings of one load. */
export class Report {
  /**
   * The number of errors, duplicates included, so that comparing it before and after a step shows whether it failed.
   */
  errors = 0;
  private readonly found = new Map<string, Diagnostic>();

  error(place: Place, message: string, fix?: string): void {
    this.add({ ...place, severity: 'error', message, mend: fix });
  }

  warning(place: Place, message: string, fix?: string): void {
    this.add({ ...place, severity: 'warning', message, mend: fix });
  }

  /** Drops duplicates: an error in a shared default is found once for each move that uses it. */
  add(diagnostic: Diagnostic): void {
    if (diagnostic.severity === 'error') this.errors++;
    this.found.set(`${describePlace(diagnostic)} ${diagnostic.message}`, diagnostic);
  }

  /** In reading order. */
  get diagnostics(): Diagnostic[] {
    const files = [...new Set([...this.found.values()].map(({ file }) => file))];
    return [...this.found.values()].sort(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
    );
  }
}

const LISTED = 12;

/** A suggested fix for a name that is not among `known`. */
export function suggest(name: string, known: Iterable<string>): string | undefined {
  const options = [...known];
  const gap = (option: string): number => distance(name.toLowerCase(), option.toLowerCase());
  const [nearest] = options.toSorted((a, b) => gap(a) - gap(b));
  if (nearest === undefined) return undefined;
  if (gap(nearest) <= Math.max(2, name.length / 3)) return `did you mean "${nearest}"?`;
  return `use one of: ${options.slice(0, LISTED).join(', ')}${options.length > LISTED ? ', ...' : ''}`;
}

const QUOTED_WIDTH = 160;

export function formatDiagnostic(diagnostic: Diagnostic): string {
  const lines = [`${describePlace(diagnostic)}: ${diagnostic.severity}: ${diagnostic.message}`];
  if (diagnostic.text.trim() !== '') {
    const from = Math.max(0, diagnostic.column - QUOTED_WIDTH + 20);
    const quoted = diagnostic.text.slice(from, from + QUOTED_WIDTH);
    lines.push(`  | ${quoted}`, `  | ${' '.repeat(diagnostic.column - 1 - from)}^`);
  }
  if (diagnostic.mend) lines.push(`  mend: ${diagnostic.mend}`);
  // A file must not be able to send control codes to the terminal.
  return lines.map((line) => line.replace(/\p{Cc}/gu, ' ')).join('\n');
}
