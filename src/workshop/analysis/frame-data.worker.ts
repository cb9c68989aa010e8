import { expose } from 'comlink';
import { memoryFiles } from '../../content/source/files.ts';
import { type FrameData, measureFrames } from '../../lab/frame-data.ts';
import { build, type DraftSnapshot } from '../drafts/build.ts';

async function measureDraft({ draft, read }: DraftSnapshot): Promise<FrameData | undefined> {
  const { editable } = await build(draft, memoryFiles(read));
  return editable && measureFrames(editable.ruleset, editable.loaded.character, true);
}

export type MeasureDraft = typeof measureDraft;
expose(measureDraft);
