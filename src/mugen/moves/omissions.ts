import type { Line, SkippedList } from '../files/skipped.ts';
import type { Block, Controller, State } from '../states/state-files.ts';
import type { Tick } from '../states/trace.ts';
import { setsVariable } from '../states/variables.ts';
import { CARRIED_KEYS, FLOW_CONTROLLERS, GAME_KEYS } from './carried-keys.ts';
import { commentLines } from './yaml.ts';

// Keeps account of every state, controller and parameter, so that whatever no converter took is listed.

export interface Omission extends Line {
  readonly subject: string;
  readonly reason: string;
}

const NO_COUNTERPART = 'the import has no counterpart';
const NOT_THERE = 'it is not converted at that point of a move';
const NEVER_HOLDS = 'needs a case that the import does not follow';

/** Comment lines for some omissions, with one sentence for each reason and file. */
export function commentsFor(omissions: readonly Omission[], indent: string): string[] {
  const groups = new Map<string, Map<string, Set<number>>>();
  for (const { file, line, subject, reason } of omissions) {
    const heading = `Not imported from ${file} (${reason}):`;
    const subjects = groups.get(heading) ?? new Map<string, Set<number>>();
    groups.set(heading, subjects.set(subject, (subjects.get(subject) ?? new Set<number>()).add(line)));
  }
  return [...groups].flatMap(([heading, subjects]) => {
    const items = [...subjects].map(
      ([subject, lines]) => `${subject}, line${lines.size > 1 ? 's' : ''} ${[...lines].join(', ')}`,
    );
    return commentLines(`${heading} ${items.join('; ')}.`, indent);
  });
}

export class Omissions {
  private readonly skipped: SkippedList;
  private readonly carried = new Set<Controller>();
  private readonly fired = new Set<Controller>();
  private readonly reasons = new Map<Controller, string>();
  private readonly visited = new Set<State>();
  /** The first use of each parameter that the game decides for itself, and how many there are. */
  private readonly replaced = new Map<string, { first: Line; lines: Set<Line> }>();

  constructor(skipped: SkippedList) {
    this.skipped = skipped;
  }

  carry(controller: Controller): void {
    this.carried.add(controller);
  }

  /** Says why a controller was not converted. It counts for nothing if another move carries it. */
  refuse(controller: Controller, reason: string): void {
    if (!this.reasons.has(controller)) this.reasons.set(controller, reason);
  }

  /** Notes that some ticks became part of a move, and returns the states that they pass through. */
  visit(ticks: readonly Tick[]): State[] {
    const states = new Set<State>();
    for (const { entered, firings } of ticks) {
      for (const state of entered) states.add(state);
      for (const { controller, moment } of firings) {
        const state = moment.program.states.get(moment.state);
        if (state) states.add(state);
        this.fired.add(controller);
        if (FLOW_CONTROLLERS.includes(controller.type)) this.carry(controller);
      }
    }
    for (const state of states) this.visited.add(state);
    return [...states];
  }

  hasVisited(state: State): boolean {
    return this.visited.has(state);
  }

  add({ file, line }: Line, subject: string, reason: string): Omission {
    this.skipped.add({ file, line }, `${subject}: ${reason}`);
    return { file, line, subject, reason };
  }

  /** Lists what is left of a state. Call it once every move has been converted. */
  leftOf(state: State, usualReason?: string): Omission[] {
    return [
      ...this.leftOfBlock(state, 'statedef', 'Statedef'),
      ...state.controllers.flatMap((controller) => {
        const { type, writtenType } = controller;
        if (type === 'null') return [];
        if (this.carried.has(controller)) return this.leftOfBlock(controller, type, writtenType);
        return this.add(
          controller,
          writtenType || 'a controller with no type',
          this.reasonFor(controller, usualReason),
        );
      }),
    ];
  }

  /** Lists the parameters that the game decides for itself, each once. Call it last. */
  leftToGame(): Omission[] {
    return [...this.replaced].map(([key, { first, lines }]) =>
      this.add(first, `"${key}"${lines.size > 1 ? ` (${lines.size} times)` : ''}`, 'the game decides this for itself'),
    );
  }

  private reasonFor(controller: Controller, usualReason: string | undefined): string {
    if (setsVariable(controller)) return 'variables are not kept during play';
    const unused = this.fired.has(controller) ? NOT_THERE : NEVER_HOLDS;
    return this.reasons.get(controller) ?? usualReason ?? (CARRIED_KEYS.has(controller.type) ? unused : NO_COUNTERPART);
  }

  private leftOfBlock(block: Block, type: string, title: string): Omission[] {
    const known = [...(CARRIED_KEYS.get(type) ?? []), 'type', 'persistent'];
    const left = [...block.parameters.values()].filter(({ key }) => !known.includes(key));
    for (const parameter of left.filter(({ key }) => GAME_KEYS.test(key))) {
      const uses = this.replaced.get(parameter.key) ?? { first: parameter, lines: new Set() };
      this.replaced.set(parameter.key, uses);
      uses.lines.add(parameter);
    }
    return left
      .filter(({ key }) => !GAME_KEYS.test(key))
      .map((parameter) => this.add(parameter, `${title} ${parameter.key}`, NO_COUNTERPART));
  }
}
