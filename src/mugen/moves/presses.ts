import { BUTTONS, type Command, type Gesture, gives } from '../states/commands.ts';
import { type Controls, type Moment, NO_CONTROLS } from '../states/moment.ts';
import { updateResidents, updateVariables } from '../states/variables.ts';

/** Something that a player can do with the controls, and what the character's triggers then see. */
export interface Press extends Gesture {
  readonly key: string;
  readonly controls: Controls;
  /** What they see afterwards, while only its direction is still held. */
  readonly held: Controls;
  /** The commands that are exactly this press. */
  readonly commands: readonly Command[];
}

/** Neutral comes first, and then the straight directions, so that the simplest press for a move is met first. */
const DIRECTIONS = [5, 2, 6, 4, 8, 3, 1, 9, 7];
/** Characters that read motions and buttons apart have no command for these. */
const USUAL_CHORDS = [...BUTTONS, 'xy', 'xz', 'yz', 'ab', 'ac', 'bc', 'xa', 'yb', 'zc', 'xyz', 'abc'];
const MOST_PRESSES = 4000;

export function keyOf({ motion, direction, buttons, onRelease, before }: Gesture): string {
  const earlier = before.map((step) => `${step.direction}${step.buttons},`).join('');
  return `${earlier}${motion || direction}${onRelease ? '~' : ''}${buttons}`;
}

/** Whether making `whole` also makes `part`, as 236x also makes 6x and x. */
export function includes(whole: Gesture, part: Gesture): boolean {
  const isExact = [1, 3, 7, 9].includes(part.direction);
  return gives(whole, { ...part, takesDiagonals: !isExact });
}

function gesturesFor(commands: readonly Command[]): Gesture[] {
  const chords = [...new Set([...USUAL_CHORDS, ...commands.map(({ buttons }) => buttons)])].filter(Boolean);
  const edges = commands.some(({ onRelease, motion }) => onRelease && motion === '') ? [false, true] : [false];
  const withButtons = (motion: string, direction: number): Gesture[] =>
    edges.flatMap((onRelease) => chords.map((buttons) => ({ motion, direction, buttons, onRelease, before: [] })));
  const longer = commands.filter(({ motion, before }) => motion !== '' || before.length > 0);
  return [
    ...DIRECTIONS.flatMap((direction) => withButtons('', direction)),
    ...longer.map(({ motion, direction, buttons, onRelease, before }) => ({
      motion,
      direction,
      buttons,
      onRelease,
      before,
    })),
    ...longer.flatMap(({ motion, direction, buttons }) => (motion && !buttons ? withButtons(motion, direction) : [])),
  ];
}

function complexity({ motion, direction, buttons, before }: Gesture): number {
  return (motion.length + before.length) * 1000 + buttons.length * 100 + DIRECTIONS.indexOf(direction);
}

/** Every press that might start a move, simplest first. */
export class Presses {
  readonly all: readonly Press[];
  /** The variables that some press changes. */
  readonly variables = new Set<string>();
  private readonly byKey = new Map<string, Press>();

  /** `standing` is the fighter at rest. */
  constructor(commands: readonly Command[], standing: Moment) {
    const untouched = this.variablesWith(new Set(), standing);
    for (const gesture of gesturesFor(commands)) {
      const key = keyOf(gesture);
      if (this.byKey.has(key) || this.byKey.size >= MOST_PRESSES) continue;
      const given = commands.filter((command) => gives(gesture, command));
      const names = new Set(given.map(({ name }) => name));
      const changed = [...this.variablesWith(names, standing)].filter(
        ([name, value]) => value !== (untouched.get(name) ?? 0),
      );
      for (const [name] of changed) this.variables.add(name);
      const staying = given.filter(({ isHeld, buttons }) => isHeld && buttons === '' && gesture.motion === '');
      this.byKey.set(key, {
        ...gesture,
        key,
        controls: { commands: names, variables: new Map(changed) },
        held: { commands: new Set(staying.map(({ name }) => name)), variables: new Map() },
        commands: given.filter((command) => keyOf(command) === key),
      });
    }
    this.all = [...this.byKey.values()].sort((one, two) => complexity(one) - complexity(two));
  }

  get holdingUp(): Controls {
    return this.byKey.get('8x')?.held ?? NO_CONTROLS;
  }

  /** The same press with down held too. A motion stays as it is. */
  crouching(press: Press): Press {
    const direction = press.direction >= 4 && press.direction <= 6 ? press.direction - 3 : press.direction;
    return this.byKey.get(keyOf({ ...press, direction })) ?? press;
  }

  private variablesWith(commands: ReadonlySet<string>, standing: Moment): ReadonlyMap<string, number> {
    const moment = standing.with({ controls: { commands, variables: new Map() } });
    updateResidents(moment);
    updateVariables(moment);
    return moment.variables;
  }
}
