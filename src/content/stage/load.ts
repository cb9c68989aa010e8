import { stageId } from '../file-names.ts';
import { Report } from '../source/diagnostics.ts';
import { type Loading, readFile } from '../source/read.ts';
import { isIncomplete, placeOf } from '../source/source-map.ts';
import { readImages } from './images.ts';
import type { StageLayer } from './layer.ts';
import { ReactionCompiler } from './reactions.ts';
import { type LayerData, stageSchema } from './schema.ts';
import { ShapeCompiler } from './shape-compiler.ts';
import { splitLayer } from './split-layer.ts';
import { warnOfUnusedStageKeys } from './unused-keys.ts';

export interface Stage {
  /** Its folder's or file's name. */
  readonly id: string;
  readonly name: string;
  readonly music: string;
  readonly order: number;
  readonly dust: string;
  readonly layers: readonly StageLayer[];
}

const LAST = 10_000;

export function isStageFile(data: object): boolean {
  return 'layers' in data;
}

function checkLayer(layer: LayerData, report: Report): void {
  const { move } = layer;
  if (move && !isIncomplete(move) && (move.drift || move.copies) && !move.area) {
    report.error(placeOf(layer, 'move'), '`drift` and `copies` need an `area`', 'add area: [x, y, width, height]');
  }
  for (const key of ['parallax', 'at', 'move', 'react'] as const) {
    if (layer.floor === undefined || layer[key] === undefined) continue;
    report.error(placeOf(layer, key), `a floor cannot have \`${key}\``, 'remove it, or use a layer of its own');
  }
}

/** Undefined when the stage has any error; every one found is in the report. */
export async function loadStage(loading: Loading, path: string): Promise<Stage | undefined> {
  const { report } = loading;
  // Stages may load concurrently into one report, so this one's errors are counted separately.
  const own = { files: loading.files, report: new Report() };
  const stage = await compileStage(own, path);
  for (const diagnostic of own.report.diagnostics) report.add(diagnostic);
  return own.report.errors > 0 ? undefined : stage;
}

async function compileStage(loading: Loading, path: string): Promise<Stage | undefined> {
  const data = await readFile(loading, path, stageSchema);
  if (!data) return undefined;
  const id = stageId(path);
  const compiler = new ShapeCompiler(data, await readImages(loading, path, data), loading.report);
  const reactions = new ReactionCompiler(data, compiler, loading.report);
  const layers = data.layers.flatMap((layer) => {
    checkLayer(layer, loading.report);
    return splitLayer(layer, compiler, reactions, loading.report);
  });
  const dust = compiler.color(data.dust ?? '#d9cfc4', placeOf(data, 'dust'));
  // An invalid part is dropped, which would make others look unused.
  if (loading.report.errors === 0) warnOfUnusedStageKeys(data, loading.report);
  return {
    id,
    name: data.name,
    music: data.music ?? 'harbour',
    order: data.order ?? LAST,
    dust,
    layers,
  };
}
