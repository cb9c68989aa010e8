import { BatchTextureArray } from 'pixi.js';

/** Pixi's pooled batches keep a key for every texture they ever held, and each match paints new textures. */
export function patchBatchLeak(): void {
  BatchTextureArray.prototype.clear = function (this: BatchTextureArray): void {
    for (const { uid } of this.textures.splice(0)) delete this.ids[uid];
    this.count = 0;
  };
}
