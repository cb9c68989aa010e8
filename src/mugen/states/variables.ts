import type { Moment, Program } from './moment.ts';
import { type Controller, numberOf } from './state-files.ts';

// MUGEN characters keep cancel flags, a move's strength and buffered commands in variables, so the import follows them.

/** The states whose controllers apply on every tick, in MUGEN's order. -1 holds the commands. */
export const EVERY_TICK = [-3, -2, -1] as const;
/** The state that sets a character up for a round. */
const ROUND_START = 5900;
/** Ticks of standing still after which variables are taken to have their usual values. */
const SETTLING_TICKS = 4;

export function setsVariable({ type }: Controller): boolean {
  return /^((parent)?var(set|add)|varrandom)$/.test(type);
}

/** The key of the value, and the variable's kind and index, if it is written as `var(3) = 1`. */
function inlineVariableOf({ parameters }: Controller): string[] {
  const key = [...parameters.keys()].find((each) => each.endsWith(')'));
  return /^(\w*var)\((\d+)\)$/.exec(key ?? '') ?? [];
}

/** Applies a controller for which `setsVariable` is true. */
export function setVariable(controller: Controller, moment: Moment): void {
  const { type, parameters } = controller;
  const [valueKey = 'value', name = parameters.has('fv') ? 'fvar' : 'var', written] = inlineVariableOf(controller);
  const index = written ? Number(written) : numberOf(controller, name === 'fvar' ? 'fv' : 'v', moment);
  const key = (type.startsWith('parent') ? moment.root : moment)?.variableKey(name, index);
  const bound = (end: number): number => numberOf(controller, 'range', moment, end) ?? (end === 0 ? 1000 : 0);
  const amount = type === 'varrandom' ? (bound(0) + bound(1)) / 2 : numberOf(controller, valueKey, moment);
  if (key === undefined || amount === undefined || key === moment.program.aiSwitch) return;
  const old = moment.variables.get(key) ?? 0;
  const sum = type.endsWith('add') ? old + amount : amount;
  const value = name.includes('fvar') ? sum : Math.trunc(sum);
  // Moments share the map, so it is copied and never changed.
  if (value !== old) moment.variables = new Map(moment.variables).set(key, value);
}

const setters = new WeakMap<readonly Controller[], Controller[]>();

function setVariables(controllers: readonly Controller[], moment: Moment): void {
  if (controllers.length === 0) return;
  const known = setters.get(controllers) ?? controllers.filter(setsVariable);
  setters.set(controllers, known);
  for (const controller of known) if (moment.allows(controller)) setVariable(controller, moment);
}

/** Applies the variable controllers that a fighter runs on every tick. */
export function updateVariables(moment: Moment): void {
  for (const state of EVERY_TICK) setVariables(moment.program.controllersOf(state), moment);
}

/** Applies those of the helpers that are always out. */
export function updateResidents(moment: Moment): void {
  for (const [helperId, { number, controllers }] of moment.program.residents) {
    const helper = moment.with({ helperId, state: number, root: moment });
    setVariables(controllers, helper);
    moment.variables = helper.variables;
  }
}

function findResidents(program: Program, moment: Moment): void {
  for (const controller of [ROUND_START, ...EVERY_TICK].flatMap((state) => program.controllersOf(state))) {
    if (controller.type !== 'helper' || !moment.allows(controller)) continue;
    const state = program.states.get(numberOf(controller, 'stateno', moment) ?? 0);
    if (state) program.residents.set(numberOf(controller, 'id', moment) ?? 0, state);
  }
}

/** Makes a new moment into that of a fighter who is standing free as a round begins. */
export function settle(moment: Moment): Moment {
  const starting = moment.with({ state: ROUND_START });
  setVariables(moment.program.controllersOf(ROUND_START), starting);
  findResidents(moment.program, starting);
  moment.variables = starting.variables;
  for (; moment.time < SETTLING_TICKS; moment.time++) {
    updateVariables(moment);
    findResidents(moment.program, moment);
    updateResidents(moment);
  }
  return moment;
}
