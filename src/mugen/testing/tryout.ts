import { isFree } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import type { Character } from '../../core/definitions/character.ts';
import { type Command, type Move, type Route, StartsFrom } from '../../core/definitions/move.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { Match } from '../../core/match.ts';
import { directionBits, Input } from '../../core/motion/buttons.ts';
import { restore, save } from '../../core/snapshot.ts';
import { step } from '../../core/step.ts';
import { CM } from '../../core/units.ts';
import { commandInputs, holdFor, isCharge } from '../../lab/move-inputs.ts';
import { at } from '../../util/lists.ts';

// Plays a move by its own inputs, in one setting after another, until it comes out and does damage.

export interface Tryout {
  readonly comesOut: boolean;
  readonly hits: boolean;
}

interface Setting {
  /** Between the fighters' centres, in centimetres. */
  readonly distance: number;
  /** What the opponent does. `jabs` needs it to have a move on L. */
  readonly opponent: 'stands' | 'jumps' | 'jabs';
  /** The direction of the jump before an air move, and the ticks from it to the input. On the floor, they also delay cancels. */
  readonly jump: number;
  readonly delay: number;
}

const DISTANCES = [40, 90, 120, 170, 260, 420];
const CHARGE = 40;
const LONGEST_WAIT = 120;
const AFTERMATH = 400;
const ALMOST_OUT = 1;

function settingsFor(isInAir: boolean): Setting[] {
  const timings = isInAir
    ? [8, 9].flatMap((jump) => [30, 22, 12, 36].map((delay) => ({ jump, delay })))
    : [0, 6, 12, 24].map((delay) => ({ jump: 5, delay }));
  return (['stands', 'jumps', 'jabs'] as const).flatMap((opponent) =>
    DISTANCES.flatMap((distance) => timings.map((timing) => ({ distance, opponent, ...timing }))),
  );
}

/** The shortest list of routes from neutral to each move. */
function pathsOf({ forms, moves }: Character): Map<number, Route[]> {
  const { routes, busyRoutes } = at(forms, 0);
  const paths = new Map([...routes.all, ...busyRoutes.all].toReversed().map((route) => [route.move, [route]]));
  for (const [index, path] of paths)
    for (const route of at(moves, index).cancels.all)
      if (!paths.has(route.move)) paths.set(route.move, [...path, route]);
  return paths;
}

/** A move, and those that follow it with no further input. */
function familyOf(move: Move, { moves }: Character): Set<string> {
  const family = new Set([move]);
  for (const { cancels, parry } of family) {
    for (const route of cancels.all) if (!route.command) family.add(at(moves, route.move));
    const counter = parry && moves[parry.counter];
    if (counter) family.add(counter);
  }
  return new Set([...family].map(({ id }) => id));
}

class Attempt {
  readonly started = new Set<string>();
  readonly landed = new Set<string>();
  private readonly match: Match;
  private opponentInputs: number[] = [];

  constructor(match: Match) {
    this.match = match;
  }

  play(inputs: readonly number[]): void {
    for (const input of inputs) {
      step(this.match, input, this.opponentInputs.shift() ?? 0);
      for (const { type, player, move, damage } of this.match.events) {
        if (player === 1 && type === 'move') this.started.add(move);
        if (player === 1 && (type === 'hit' || type === 'slam' || type === 'damage') && damage > 0)
          this.landed.add(move);
      }
    }
  }

  begin(move: Move, command: Command, { distance, opponent, jump, delay }: Setting): void {
    const [fighter, other] = this.match.fighters;
    const guard = move.startsFrom & StartsFrom.neutral ? 0 : Input.Left | Input.Down;
    const charge = isCharge(command) ? directionBits(command.motions[0]?.steps[0] ?? 5, 1) : 0;
    this.play(holdFor(charge, charge ? CHARGE : 0));
    Object.assign(fighter, { x: 0, meter: this.match.rules.meter.max });
    other.x = distance * CM;
    this.opponentInputs = { stands: [], jumps: holdFor(Input.Up, 4), jabs: [...holdFor(0, guard ? 0 : 8), Input.L] }[
      opponent
    ];
    const lead = command.air
      ? [...holdFor(directionBits(jump, 1), 4), ...holdFor(0, delay)]
      : holdFor(charge | guard, delay);
    this.play([...lead, ...commandInputs(command, 1), 0, 0]);
  }

  /** Tries a cancel on each tick in turn, from `delay` on. */
  cancel({ command }: Route, id: string, delay: number): boolean {
    const [fighter] = this.match.fighters;
    for (let wait = 0; wait < LONGEST_WAIT && !this.started.has(id) && !isFree(fighter); wait++) {
      const snapshot = save(this.match);
      if (command && wait >= delay) this.play([...commandInputs(command, fighter.side), 0]);
      if (this.started.has(id)) break;
      restore(this.match, snapshot);
      this.play([0]);
    }
    return this.started.has(id);
  }
}

export function tryOut(rules: Rules, character: Character, opponent: Character, move: Move): Tryout {
  const [first, ...rest] = pathsOf(character).get(move.index) ?? [];
  if (!first?.command) return { comesOut: false, hits: false };
  const match = createMatch({ rules, characters: [character, opponent], seed: 1, sparring: true });
  const start = save(match);
  const family = familyOf(move, character);
  const opener = at(character.moves, first.move);
  let comesOut = false;
  for (const health of [character.health, ALMOST_OUT]) {
    for (const setting of settingsFor(first.command.air)) {
      restore(match, start);
      match.fighters[0].health = health;
      const attempt = new Attempt(match);
      attempt.begin(opener, first.command, setting);
      if (
        !attempt.started.has(opener.id) ||
        !rest.every((route) =>
          attempt.cancel(route, at(character.moves, route.move).id, first.command?.air ? 0 : setting.delay),
        )
      )
        continue;
      comesOut = true;
      for (let tick = 0; tick < AFTERMATH; tick++) {
        attempt.play([0]);
        if ([...attempt.landed].some((id) => family.has(id))) return { comesOut, hits: true };
      }
    }
    if (comesOut) break;
  }
  return { comesOut, hits: false };
}
