import type { ControlAction } from '../../../content/controls/load.ts';
import { MENU_ACTIONS } from '../../../content/controls/menu-actions.ts';
import { Input } from '../../../core/motion/buttons.ts';
import type { Device } from '../../../input/device.ts';
import { fileDefaults } from '../../../input/models/model-defaults.ts';
import { isFightAction } from '../../../input/setup/bindings.ts';
import type { Bindings } from '../../../input/setup/setup.ts';
import { isAnalogue, PRESS_POINT } from '../../../input/sources/control-values.ts';
import { at } from '../../../util/lists.ts';

/** The menus' directions are not asked for: each takes the answer for the fighter's direction. */
const MENU_DIRECTIONS = new Map<string, number>([
  ['menu_up', Input.Up],
  ['menu_down', Input.Down],
  ['menu_left', Input.Left],
  ['menu_right', Input.Right],
]);

export function isDirection(action: ControlAction): boolean {
  return [...MENU_DIRECTIONS.values()].includes(action.bits);
}

/** Directions and Pause are read both in a fight and in the menus. A button can have one use in each. */
function canShare(one: ControlAction, other: ControlAction): boolean {
  const isEverywhere = (action: ControlAction): boolean => isDirection(action) || action.id === 'pause';
  return !isEverywhere(one) && !isEverywhere(other) && isFightAction(one) !== isFightAction(other);
}

/** The questions of a pad's set-up, and the answers so far. */
export class Questionnaire {
  /** The directions, Pause, the buttons of a fight, and then those of the menus. */
  readonly questions: readonly ControlAction[];
  /** By the number of the question. Undefined for one that was skipped. */
  private readonly answers: (string | undefined)[] = [];
  private readonly device: Device;

  constructor(device: Device) {
    const { actions } = device.controls;
    const asked = actions.filter(
      (action) => isFightAction(action) || MENU_ACTIONS.some((id) => id === action.id && !MENU_DIRECTIONS.has(id)),
    );
    const rank = (action: ControlAction): number =>
      [isDirection(action), action.id === 'pause', isFightAction(action), true].indexOf(true);
    this.device = device;
    this.questions = asked.toSorted((one, other) => rank(one) - rank(other));
  }

  /** How many questions have been answered or skipped. */
  get step(): number {
    return this.answers.length;
  }

  /** Undefined once there are no more. */
  get question(): ControlAction | undefined {
    return this.questions[this.step];
  }

  /** Answers the question, unless an earlier answer needs that control to itself. Then it returns that action. */
  answer(control: string): ControlAction | undefined {
    const question = at(this.questions, this.step);
    const rival = this.questions.find((other, step) => this.answers[step] === control && !canShare(question, other));
    if (!rival) this.answers.push(control);
    return rival;
  }

  skip(): void {
    this.answers.push(undefined);
  }

  /** The model's bindings. Call it with the pad at rest, since it notes which controls seem held. */
  bindings(): Bindings {
    const { controls, layout = 'stick', listed, controlValues } = this.device;
    const defaults = fileDefaults(controls, layout, listed);
    const isFree = (control: string): boolean =>
      !this.answers.includes(control) && (controlValues.get(control) ?? 0) < PRESS_POINT;
    const given = this.questions.map((action, step) => ({ action, control: this.answers[step] }));
    const attacks = given.flatMap(({ action, control }) => (action.category === 'attack' && control) || []);
    const menuAnswers = given.flatMap(({ action, control }) => (!isFightAction(action) && control) || []);
    const spare = attacks.filter((control) => !menuAnswers.includes(control));

    const bindings: Record<string, readonly string[]> = {};
    for (const { action, control } of given) {
      const usual = (defaults[action.id] ?? []).filter(isFree);
      if (isDirection(action)) {
        // A pad with both a d-pad and a stick keeps the one that was not used to answer.
        const other = usual.filter((each) => control && isAnalogue(each) !== isAnalogue(control)).slice(0, 1);
        bindings[action.id] = control ? [control, ...other] : usual;
      } else if (control) bindings[action.id] = [control];
      else bindings[action.id] = ['menu_confirm', 'menu_back'].includes(action.id) ? spare.splice(0, 1) : [];
    }
    for (const [id, bit] of MENU_DIRECTIONS) {
      const direction = this.questions.find(({ bits }) => bits === bit);
      if (direction) bindings[id] = bindings[direction.id] ?? [];
    }
    return bindings;
  }
}
