import type { LoadedCharacter } from '../../content/character/load.ts';
import { recoloringOf } from '../../content/look/recoloring.ts';
import { at } from '../../util/lists.ts';
import { sheetPortraitOf } from '../sprites/sheet-portrait.ts';
import { SheetSvgPainter } from '../sprites/sheet-svg-painter.ts';
import { type Crop, idPrefixOf, partsPortraitSvg, portraitPoseOf } from './parts-portrait.ts';

/** A standalone SVG of the fighter, facing right. `face` and `bust` are square; the others are about 3 wide to 4 high. */
export function portraitSvg(loaded: LoadedCharacter, palette: number, crop: Crop = 'face', form = 0): string {
  const puppet = at(loaded.look.puppets, form);
  if (!puppet.isSheet) return partsPortraitSvg(loaded, palette, crop, form);
  const painter = new SheetSvgPainter(idPrefixOf(loaded, palette, crop, form));
  const { view, frame, backdrop } = sheetPortraitOf(puppet, portraitPoseOf(loaded, crop, form), crop);
  const recoloring = recoloringOf(puppet, palette);
  const behind = backdrop ? painter.faded(painter.frame(backdrop, recoloring)) : '';
  return painter.document(view, behind + painter.frame(frame, recoloring));
}
