import { Reaches } from '../effect/reach.ts';
import { BodyEffects, EffectSteps } from '../effect/steps.ts';
import { Control } from './actions/control.ts';
import { Damage } from './actions/damage.ts';
import { Gauges } from './actions/gauges.ts';
import { Movement } from './actions/movement.ts';
import { Positions } from './actions/position.ts';
import { Presentation } from './actions/presentation.ts';
import { Selection } from './actions/selector.ts';
import { Status } from './actions/status.ts';
import { Summon } from './actions/summon.ts';
import { Time } from './actions/time.ts';
import { Travel } from './actions/travel.ts';
import { Functions, Operators, Terms } from './expressions.ts';
import type { Factory } from './packable.ts';
import { Bodies, Queries, Readers } from './readers.ts';

const TABLES: Readonly<Record<string, Readonly<Record<string, Factory>>>> = {
  Bodies,
  BodyEffects,
  Control,
  Damage,
  EffectSteps,
  Functions,
  Gauges,
  Movement,
  Operators,
  Positions,
  Presentation,
  Queries,
  Reaches,
  Readers,
  Selection,
  Status,
  Summon,
  Terms,
  Time,
  Travel,
};

/** Every factory that packed content may name, by a name such as `Control.wait`. */
export const FACTORIES: ReadonlyMap<string, Factory> = new Map(
  Object.entries(TABLES).flatMap(([table, factories]) =>
    Object.entries(factories).map(([name, factory]) => [`${table}.${name}`, factory] as const),
  ),
);
