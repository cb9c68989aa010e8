import { BatchTextureArray, TextureSource } from 'pixi.js';
import { expect, test, vi } from 'vitest';
import { patchBatchLeak } from './pixi-batch-leak.ts';

// Pixi reads it on import, and Node 20 has none.
vi.hoisted(() => vi.stubGlobal('navigator', { userAgent: '' }));

test('a cleared batch remembers none of its textures', () => {
  patchBatchLeak();
  const batch = new BatchTextureArray();
  for (const size of [3, 1, 2]) {
    for (const source of Array.from({ length: size }, () => new TextureSource())) {
      batch.ids[source.uid] = batch.count;
      batch.textures[batch.count++] = source;
    }
    batch.clear();
    expect([Object.keys(batch.ids), batch.textures, batch.count]).toEqual([[], [], 0]);
  }
});
