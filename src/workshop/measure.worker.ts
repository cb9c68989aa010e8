import { memoryFiles } from '../content/source/files.ts';
import { measureFrames } from '../lab/frame-data.ts';
import { build } from './build.ts';
import type { Measuring } from './measurer.ts';

addEventListener('message', ({ data: { draft, read } }: MessageEvent<Measuring>) => {
  build(draft, memoryFiles(read))
    .then(({ blueprint }) => postMessage(blueprint && measureFrames(blueprint.game, blueprint.loaded.character)))
    .catch(reportError);
});
