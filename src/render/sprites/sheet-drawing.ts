import { recoloringOf } from '../../content/look/recoloring.ts';
import type { CreatePortraitArt } from '../hud/portraits.ts';
import { paintFrame } from './frame-image.ts';
import { sheetPortraitOf } from './sheet-portrait.ts';

// All that a fight needs to draw sprite sheets. It is downloaded only for a fighter who has one.

export { FrameTextures } from './frame-textures.ts';
export { SheetView } from './sheet-view.ts';

export const sheetPortraitArt: CreatePortraitArt = (puppet, palette, pose, crop) => {
  const { view, frame } = sheetPortraitOf(puppet, pose, crop);
  return { view, paint: (context) => paintFrame(context, frame, recoloringOf(puppet, palette)) };
};
