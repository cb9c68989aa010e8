import { expose } from 'comlink';
import { memoryFiles } from '../content/source/files.ts';
import { type FrameData, measureFrames } from '../lab/frame-data.ts';
import { build, type DraftSnapshot } from './build.ts';

async function measureDraft({ draft, read }: DraftSnapshot): Promise<FrameData | undefined> {
  const { blueprint } = await build(draft, memoryFiles(read));
  return blueprint && measureFrames(blueprint.game, blueprint.loaded.character);
}

export type MeasureDraft = typeof measureDraft;
expose(measureDraft);
