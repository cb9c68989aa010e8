import type { Character } from '../../../core/definitions/character.ts';
import { at } from '../../../util/lists.ts';
import { formsOf } from '../../character/forms.ts';
import type { Scope } from '../../character/scope.ts';
import { placeOf } from '../../source/source-map.ts';
import type { EntityLook } from '../entity-look.ts';
import type { Look } from '../load.ts';
import { warnOfAnimations, warnOfPoses } from './animations.ts';
import { warnOfColors, warnOfDrawings } from './drawings.ts';
import { warnOfEntityLooks } from './entities.ts';
import { warnOfPuppetKeys, warnOfTags } from './sheets.ts';
import { warnOfSounds } from './sounds.ts';
import { type FormArt, usesOf } from './uses.ts';
import type { Warn } from './warn.ts';

interface Art {
  readonly character: Character;
  readonly look: Look;
  readonly entityLooks: readonly EntityLook[];
  readonly scope: Scope;
  /** The files of the character that this one extends. */
  readonly inherited: ReadonlySet<string>;
}

/** Warns of unused keys in a character's look and sounds. The character must have loaded without errors. */
export function warnOfUnusedArt({ character, look, entityLooks, scope, inherited }: Art): void {
  const { data, report } = scope;
  // Unused art inherited through `extend` gets no warning.
  const warn: Warn = (place, message, fix) => {
    if (!inherited.has(place.file)) report.warning(place, message, fix);
  };
  const forms = formsOf(data).map(({ id, data }, index) => ({ id, ...data, puppet: at(look.puppets, index) }));
  const arts = forms.map(({ look = {}, animations = {}, puppet }): FormArt => ({ look, animations, puppet }));
  const uses = usesOf(arts, character.moves, scope.namedAnimations);

  const sheets = forms.filter(({ puppet }) => puppet.isSheet);
  // Puppet keys shared by all forms are used as long as any form is a puppet.
  for (const form of sheets)
    warnOfPuppetKeys(sheets.length === forms.length ? form : (data.forms?.[form.id] ?? {}), entityLooks, warn);
  const ownSheets = arts.filter(({ look: { sheet } }) => sheet && !inherited.has(placeOf(sheet, 'file').file));
  warnOfTags(ownSheets, uses, character.moves, warn);

  const puppets = arts.filter(({ puppet }) => !puppet.isSheet);
  for (const { look } of puppets) warnOfDrawings(look, warn);
  warnOfColors(puppets, entityLooks, warn);
  warnOfPoses(arts, warn);
  warnOfAnimations(arts, uses, character.moves, warn);
  warnOfEntityLooks(entityLooks, warn);
  warnOfSounds(data.sounds ?? {}, scope.sounds.used, warn);
}
