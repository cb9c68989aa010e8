import { type Warn, warnOfKeys } from '../look/unused-keys/warn.ts';
import type { Report } from '../source/diagnostics.ts';
import { placeOf, placeOfKey } from '../source/source-map.ts';
import { flatten } from './images.ts';
import { pathParseError } from './path-data.ts';
import type { Repeat, StageData, StageShape } from './schema.ts';
import { warnOfMovement } from './unused-movement.ts';
import { warnOfPaint } from './unused-paint.ts';
import { warnOfReactions } from './unused-reactions.ts';

function warnOfRepeat(repeat: Repeat, warn: Warn): void {
  const { count, rows = 1, step, row_step, scatter, sizes, tilt, keep, fills } = repeat;
  if (count === 1) warnOfKeys(warn, repeat, ['step'], 'with count: 1', 'raise "count"; rows are spaced by "row_step"');
  if (rows === 1) warnOfKeys(warn, repeat, ['row_step'], 'with one row', 'add "rows"');
  const varies = Boolean(scatter ?? sizes ?? tilt);
  if (!varies && keep === undefined && !fills)
    warnOfKeys(warn, repeat, ['seed'], 'when nothing is left to chance', 'add scatter, sizes, tilt, keep or fills');
  if (!varies && count > 1 && !step)
    warn(placeOfKey(repeat, 'count'), 'these copies all lie in one place', 'add "step" or "scatter"');
  if (!varies && rows > 1 && !row_step)
    warn(placeOfKey(repeat, 'rows'), 'these rows all lie in one place', 'add "row_step" or "scatter"');
}

function warnOfShape(shape: StageShape, warn: Warn): void {
  if (!Array.isArray(shape.fill))
    warnOfKeys(warn, shape, ['gradient'], 'without a list of colours', 'it belongs beside a fill such as [red, blue]');
  if (shape.repeat) warnOfRepeat(shape.repeat, warn);
  const problem = shape.path && pathParseError(shape.path);
  if (problem)
    warn(placeOf(shape, 'path'), `this path is drawn only up to its fault: ${problem}`, 'an arc takes 7 numbers');
}

/** Warns of a stage's unused keys. The stage must have loaded without errors. */
export function warnOfUnusedStageKeys(data: StageData, report: Report): void {
  const warn: Warn = (place, message, fix) => report.warning(place, message, fix);
  const { parts = {}, layers } = data;
  const shapes = flatten([...Object.values(parts), ...layers.map((layer) => layer.shapes)].flat());
  for (const shape of shapes) warnOfShape(shape, warn);
  const shown = Object.values(data.reactions ?? {}).flatMap(({ swap = {}, light }) => [...Object.values(swap), light]);
  const used = new Set([...shapes.map(({ use }) => use), ...shown]);
  for (const name of Object.keys(parts).filter((name) => !used.has(name)))
    warn(placeOfKey(parts, name), `nothing uses the part "${name}"`, `add { use: ${name} } to a layer's shapes`);
  warnOfPaint(data, warn);
  warnOfReactions(data, warn);
  for (const layer of layers) warnOfMovement(layer, parts, warn);
}
