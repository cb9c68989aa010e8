import type { CAC } from 'cac';
import { UsageError } from './command-context.ts';

/** No argument can hold this character, and with it in front none looks like a number. */
const MARK = '\0';

function marked(arg: string): string {
  const [, flag = '', value = ''] = /^(--[^=]+=)?(.*)$/s.exec(arg) ?? [];
  const isFlag = flag === '' && value.startsWith('-');
  return isFlag || Number.isNaN(Number(value)) ? arg : flag + MARK + value;
}

function unmarked(text: string): string {
  return text.replace(MARK, '');
}

/** Parses a command line without running it, and keeps each value as it was typed: cac alone reads `1.10` as 1.1. */
export function parseAsText(cli: CAC, args: readonly string[]): void {
  cli.parse(['node', cli.name, ...args.map(marked)], { run: false });
  cli.args = cli.args.map(unmarked);
  for (const { name, isBoolean } of cli.matchedCommand?.options ?? []) {
    const value: unknown = cli.options[name];
    if (isBoolean) continue;
    if (Array.isArray(value)) throw new UsageError(`give --${name} once`);
    if (value === MARK) throw new UsageError(`--${name} is empty`);
    if (typeof value === 'string') cli.options[name] = unmarked(value);
  }
}
