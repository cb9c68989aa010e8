import { type Entry, numberIn, type Section, type TextFile } from '../files/sections.ts';
import type { Line, SkippedList } from '../files/skipped.ts';
import { type Expression, parseValues } from './expression.ts';
import { type Facts, fold } from './fold.ts';

export interface Parameter extends Entry {
  /** The letter before a sound's or an animation's number: `s` for the character's own, and `f` for MUGEN's. */
  readonly prefix: string;
  /** Empty for a value that is not a list of expressions. */
  readonly values: readonly (Expression | undefined)[];
}

/** A Statedef or a controller. */
export interface Block extends Line {
  readonly parameters: ReadonlyMap<string, Parameter>;
  readonly comments: readonly string[];
}

export interface Controller extends Block {
  /** In lower case. */
  readonly type: string;
  readonly writtenType: string;
  /** The words after the comma in its heading. */
  readonly label: string;
  /** The `triggerall` lines. */
  readonly required: readonly Expression[];
  /** The lines of `trigger1`, `trigger2` and so on. One list holding is enough. */
  readonly alternatives: readonly (readonly Expression[])[];
}

export interface State extends Block {
  readonly number: number;
  readonly controllers: readonly Controller[];
}

function readParameter(entry: Entry): Parameter {
  const prefix = /^([sf])\s*(?=[\d(])/i.exec(entry.value)?.[1]?.toLowerCase() ?? '';
  return { ...entry, prefix, values: parseValues(entry.value.slice(prefix.length)) ?? [] };
}

const TRIGGER_KEY = /^trigger(all|\d+)$/;

function blockOf({ file, line, comments, lines, entries }: Section, skipped: SkippedList): Block {
  const withKeys = new Set(entries.map((entry) => entry.line));
  for (const each of lines) if (!withKeys.has(each.line)) skipped.add(each, `a line with no "=": ${each.text}`);
  const parameters = new Map<string, Parameter>();
  for (const entry of entries) {
    if (TRIGGER_KEY.test(entry.key)) continue;
    const first = parameters.get(entry.key);
    if (!first) parameters.set(entry.key, readParameter(entry));
    else if (first.value !== entry.value) skipped.add(entry, `a second "${entry.key}" line: the first is used`);
  }
  return { file, line, comments, parameters };
}

const NEVER: Expression = { kind: 'number', value: 0, isFloat: false };

function controllerOf(section: Section, skipped: SkippedList): Controller {
  const block = blockOf(section, skipped);
  const lists = new Map<string, Expression[]>();
  for (const entry of section.entries) {
    const name = TRIGGER_KEY.exec(entry.key)?.[1];
    if (name === undefined) continue;
    const expression = parseValues(entry.value)?.[0];
    if (!expression) skipped.add(entry, `a trigger that cannot be read, which is taken as false: ${entry.value}`);
    lists.set(name, lists.get(name) ?? []);
    lists.get(name)?.push(expression ?? NEVER);
  }
  // MUGEN stops at the first number that is missing.
  const alternatives: Expression[][] = [];
  for (let list = lists.get('1'); list; list = lists.get(String(alternatives.length + 1))) alternatives.push(list);
  const stranded = section.entries.find(({ key }) => Number(TRIGGER_KEY.exec(key)?.[1]) > alternatives.length);
  if (stranded)
    skipped.add(stranded, `"${stranded.key}" and those after it: there is no trigger${alternatives.length + 1}`);
  const writtenType = /^\w*/.exec(block.parameters.get('type')?.value ?? '')?.[0] ?? '';
  const label = section.title.split(',').slice(1).join(',').trim();
  return {
    ...block,
    type: writtenType.toLowerCase(),
    writtenType,
    label,
    required: lists.get('all') ?? [],
    alternatives,
  };
}

const OTHER_SECTIONS = /^(data|size|velocity|movement|quotes|command|remap|defaults)$/;

/** The states of some files, by number. Of two with one number the first counts, so common states go last. */
export function readStates(files: readonly TextFile[], skipped: SkippedList): Map<number, State> {
  const states = new Map<number, State>();
  for (const { sections } of files) {
    let controllers: Controller[] | undefined;
    for (const section of sections) {
      const number = numberIn(/^statedef ?(-?\d+)/.exec(section.name)?.[1]);
      if (number !== undefined) {
        controllers = [];
        if (states.has(number)) skipped.add(section, `a second state ${number}: the first is used`);
        else states.set(number, { ...blockOf(section, skipped), number, controllers });
      } else if (controllers && /^state\b/.test(section.name)) controllers.push(controllerOf(section, skipped));
      else if (!OTHER_SECTIONS.test(section.name)) skipped.add(section, `the section [${section.title}]`);
    }
  }
  return states;
}

/** Whether all the lines hold, or undefined if that depends on something unknown. */
export function allHold(lines: readonly Expression[], facts: Facts): boolean | undefined {
  let result: true | undefined = true;
  for (const line of lines) {
    const value = fold(line, facts);
    if (value === 0) return false;
    if (value === undefined) result = undefined;
  }
  return result;
}

/** Whether a controller's triggers hold, or undefined if that depends on something unknown. */
export function holds({ required, alternatives }: Controller, facts: Facts): boolean | undefined {
  const all = allHold(required, facts);
  if (all === false) return false;
  let result: false | undefined = false;
  for (const lines of alternatives) {
    const each = allHold(lines, facts);
    if (each) return all;
    if (each === undefined) result = undefined;
  }
  return result;
}

export function numberOf(block: Block, key: string, facts: Facts, index = 0): number | undefined {
  return fold(block.parameters.get(key)?.values[index], facts);
}

/** A value that is letters and not an expression, such as `MAF` or `S, NA`, in capitals and without spaces. */
export function lettersOf(block: Block, key: string): string | undefined {
  return block.parameters.get(key)?.value.replace(/\s/g, '').toUpperCase();
}
