/** The first row is the heading. Text comes from authors' files, so each format keeps it from acting as markup. */
export type Table = readonly (readonly (string | number | null)[])[];

export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function plainTable(table: Table): string {
  const rows = table.map((row) => row.map((cell) => printable(String(cell ?? '-'))));
  const widths = rows[0]?.map((_, column) => Math.max(...rows.map((row) => row[column]?.length ?? 0))) ?? [];
  return rows
    .map((row) =>
      row
        .map((cell, column) => cell.padEnd(widths[column] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

export function markdownTable(table: Table): string {
  const line = (cells: readonly string[]): string => `| ${cells.join(' | ')} |`;
  const escaped = (cell: string | number | null): string =>
    printable(String(cell ?? '-')).replace(/[\\`*[\]<>|&~]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu, '\\$&');
  const [heading = [], ...rows] = table.map((row) => row.map(escaped));
  return [line(heading), line(heading.map(() => '---')), ...rows.map(line)].join('\n');
}

export function csvTable(table: Table): string {
  const field = (cell: string | number | null): string => {
    if (typeof cell !== 'string') return String(cell ?? '');
    // A spreadsheet would run text that starts like a formula.
    const text = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
    return /[",;\n\r]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  };
  return table.map((row) => row.map(field).join(',')).join('\n');
}
