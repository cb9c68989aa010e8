import { at } from '../../util/lists.ts';
import { hasFlag } from '../action/flags.ts';
import type { Attack } from '../definitions/attack.ts';
import type { BodyGetter, Expression } from '../definitions/script.ts';
import { stacksOf } from '../effect/statuses.ts';
import { countAlive } from '../entity/lifecycle.ts';
import { isPerforming } from '../entity/partner.ts';
import { gaugeByCode, gaugeValue } from '../gauge/gauges.ts';
import { attackByCode, type Fighter, moveOf } from '../match.ts';
import { BUTTON_NAMES, Input } from '../motion/buttons.ts';
import { CM, divide, NONE, TICKS_PER_SECOND } from '../units.ts';
import { bodyOf } from './body-references.ts';
import { LARGEST_NUMBER } from './expressions.ts';
import { packable, rowOf } from './packable.ts';
import { ATTACK_PROPERTIES, BODY_PROPERTIES } from './properties.ts';
import type { ScriptRunner } from './runner.ts';

// What the names in an expression read.

export const Bodies = packable({
  self: (): BodyGetter => (run) => run.self,
  target: (): BodyGetter => (run) => run.target,
  owner: (): BodyGetter => (run) => run.team.fighter,
  opponent: (): BodyGetter => (run) => run.team.other.fighter,
  /** `self`, or its owner if it is an entity. */
  fighterOfSelf: (): BodyGetter => (run) => run.self.owner.fighter,
  nobody: (): BodyGetter => () => undefined,
  stored(slot: number): BodyGetter {
    return (run) => bodyOf(run.side, at(run.side.variables, slot));
  },
});

const NO_VARIABLES = new Int32Array(0);

/** Where a variable is kept. An entity's own can be reached only from that entity's scripts. */
export function slotsOf(isLocal: boolean, run: ScriptRunner): Int32Array {
  if (!isLocal) return run.side.variables;
  return run.self.isFighter || run.self.owner !== run.side ? NO_VARIABLES : run.self.variables;
}

/** The fighter that `held`, `given`, `taken` and `flags` speak of: `self`, or an entity's owner. */
function fighterOf(run: ScriptRunner): Fighter {
  return run.viewOf(run.self.owner.fighter) as Fighter;
}

export const HELD: Readonly<Record<string, (fighter: Fighter) => number>> = {
  ...Object.fromEntries(BUTTON_NAMES.map((name) => [name, () => Input[name]])),
  up: () => Input.Up,
  down: () => Input.Down,
  forward: (fighter) => (fighter.facing > 0 ? Input.Right : Input.Left),
  back: (fighter) => (fighter.facing > 0 ? Input.Left : Input.Right),
};

export type LastAttack = 'given' | 'taken';

function attackOf(run: ScriptRunner, which: LastAttack): Attack | undefined {
  const fighter = fighterOf(run);
  return which === 'given'
    ? attackByCode(fighter.owner, fighter.given)
    : attackByCode(fighter.owner.other, fighter.taken);
}

export type FighterQuery = (fighter: Fighter, run: ScriptRunner) => number | boolean;

/** Properties that end in one of the author's own names, such as `self.flags.charged`. */
export const Queries = packable({
  flag(code: number): FighterQuery {
    return (fighter) => hasFlag(fighter, code);
  },
  doing(move: number): FighterQuery {
    return (fighter, run) => {
      const wanted = run.side.character.moves[move];
      if (!wanted || wanted.performer === NONE) return wanted !== undefined && moveOf(fighter) === wanted;
      return fighter.character === run.side.character && isPerforming(fighter.owner, wanted);
    };
  },
  gauge(code: number): FighterQuery {
    return (fighter) => {
      const gauge = gaugeByCode(fighter, code);
      return gauge ? gaugeValue(fighter, gauge) : 0;
    };
  },
  stacks(code: number): FighterQuery {
    return (fighter) => stacksOf(fighter, code);
  },
  form(index: number | undefined): FighterQuery {
    return (fighter, run) => fighter.form === index && fighter.character === run.side.character;
  },
  count(entity: number): FighterQuery {
    return (fighter, run) =>
      fighter.character === run.side.character ? countAlive(fighter.owner, at(fighter.character.entities, entity)) : 0;
  },
});

export const Readers = packable({
  property(getter: BodyGetter, name: string): Expression {
    const { read } = rowOf(BODY_PROPERTIES, name);
    return (run) => {
      const body = getter(run);
      return body ? Number(read(run.viewOf(body), run)) : 0;
    };
  },
  /** `property` for `self`, which is by far the most read. */
  ownProperty(name: string): Expression {
    const { read } = rowOf(BODY_PROPERTIES, name);
    return (run) => +read(run.viewOf(run.self), run);
  },
  query(getter: BodyGetter, ask: FighterQuery): Expression {
    return (run) => {
      const body = getter(run);
      if (!body) return 0;
      const seen = run.viewOf(body);
      return Number(seen.isFighter && ask(seen, run));
    };
  },
  variable(slot: number, isLocal: boolean): Expression {
    return (run) => slotsOf(isLocal, run)[slot] ?? 0;
  },
  vectorUnits(slot: number): Expression {
    return (run) => at(run.side.variables, slot);
  },
  vectorCentimetres(slot: number): Expression {
    return (run) => divide(at(run.side.variables, slot), CM);
  },
  frame: (): Expression => (run) => run.viewOf(run.self).frame,
  round: (): Expression => (run) => run.side.match.round.number,
  timer: (): Expression => (run) => divide(run.side.match.round.timer + TICKS_PER_SECOND - 1, TICKS_PER_SECOND),
  sincePress(button: number): Expression {
    return (run) => {
      const { tick } = at(fighterOf(run).controls.presses, button);
      return tick === 0 ? LARGEST_NUMBER : run.side.match.tick - tick;
    };
  },
  attackInSuper(which: LastAttack): Expression {
    return (run) => fighterOf(run)[which === 'given' ? 'givenInSuper' : 'takenInSuper'];
  },
  held(name: string): Expression {
    const bit = rowOf(HELD, name);
    return (run) => Number((fighterOf(run).controls.held & bit(fighterOf(run))) !== 0);
  },
  attackDamage(which: LastAttack): Expression {
    return (run) => fighterOf(run)[which === 'given' ? 'givenDamage' : 'takenDamage'];
  },
  attackFlag(which: LastAttack, code: number): Expression {
    return (run) => Number(attackOf(run, which)?.flags.includes(code) ?? false);
  },
  attackParameter(which: LastAttack, code: number): Expression {
    return (run) => attackOf(run, which)?.parameters.get(code) ?? 0;
  },
  attackProperty(which: LastAttack, name: string): Expression {
    const { read } = rowOf(ATTACK_PROPERTIES, name);
    const kind = which === 'given' ? 'givenKind' : 'takenKind';
    return (run) => {
      const attack = attackOf(run, which);
      return attack ? Number(read(attack, fighterOf(run)[kind])) : 0;
    };
  },
});
