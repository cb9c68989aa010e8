import { at } from '../../util/lists.ts';
import { picturesOf } from './frame-list.ts';
import type { Look } from './load.ts';
import type { Picture } from './puppet.ts';

/** Every image of the sprite sheets that a character and its entities are drawn from. */
export function sheetPicturesOf({ puppets, partners, sprites }: Look): Picture[] {
  const sheets = [...puppets, ...partners.flatMap((partner) => partner?.puppets ?? [])].filter(
    ({ isSheet }) => isSheet,
  );
  const frames = [
    ...sheets.flatMap(({ parts }) => at(parts, 0).variants),
    ...sprites.flatMap((each) => each?.frames ?? []),
  ];
  return picturesOf(frames);
}
