import type { Character } from '../../../core/definitions/character.ts';
import { NONE } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import type { FullEntity } from '../../character/entities.ts';
import { formsOf } from '../../character/forms.ts';
import type { Scope } from '../../character/scope.ts';
import { tagNamed } from '../entity-sprite.ts';
import type { Look } from '../load.ts';
import { copiedLook } from '../partner.ts';
import { placeOfSheet } from '../sheet.ts';
import { warnOfAnimations, warnOfPoses } from './animations.ts';
import { warnOfColors, warnOfDrawings } from './drawings.ts';
import { warnOfEntityLooks } from './entities.ts';
import { warnOfEntityKeys } from './entity-keys.ts';
import { artsOf, type PartnerArt, warnOfPartnerArt } from './partners.ts';
import { warnOfSheetColors } from './sheet-colors.ts';
import { tagsPlayedBy, warnOfPuppetKeys, warnOfSheetKeys, warnOfTags } from './sheets.ts';
import { warnOfSounds } from './sounds.ts';
import { type FormArt, usesOf } from './uses.ts';
import type { Warn } from './warn.ts';

interface Art {
  readonly character: Character;
  readonly look: Look;
  readonly entities: readonly FullEntity[];
  readonly scope: Scope;
  /** The files of the character that this one extends, and the system's. */
  readonly inherited: ReadonlySet<string>;
}

/** Warns of unused keys in a character's look and sounds. The character must have loaded without errors. */
export function warnOfUnusedArt({ character, look, entities, scope, inherited }: Art): void {
  const { data, report } = scope;
  // Unused art inherited through `extend` gets no warning.
  const warn: Warn = (place, message, fix) => {
    if (!inherited.has(place.file)) report.warning(place, message, fix);
  };
  const forms = formsOf(data).map(({ id, data }, index) => ({ id, ...data, puppet: at(look.puppets, index) }));
  const arts = forms.map(({ look = {}, animations = {}, puppet }): FormArt => ({ look, animations, puppet }));
  const entityLooks = entities.map(({ data }) => data.look ?? {});
  const partners = entities.flatMap(({ data }, kind): PartnerArt[] => {
    const partner = look.partners[kind];
    return partner ? [{ data, partner }] : [];
  });
  const partnerArts = partners.flatMap(artsOf);
  // A copy of the fighter plays the fighter's animations, and its own may start from the fighter's poses.
  const copies = partners
    .filter(({ data }) => data.look?.puppet === 'owner')
    .flatMap((copy) =>
      artsOf(copy).map((art, form): FormArt => ({ ...art, ...copiedLook(at(arts, form), copy.data) })),
    );
  const sprites = {
    particles: [...look.particles.keys()],
    entities: entityLooks.flatMap(({ sheet, tag, animation }) => (sheet ? [] : (animation ?? tag ?? []))),
  };
  const uses = usesOf([...arts, ...copies], character.moves, scope.namedAnimations, sprites);
  const partnerUses = usesOf([...partnerArts, ...copies], character.moves, scope.namedAnimations, sprites);
  const ownMoves = character.moves.filter(({ performer }) => performer === NONE);
  const partnerMoves = character.moves.filter(({ performer }) => performer !== NONE);

  const sheets = forms.filter(({ puppet }) => puppet.isSheet);
  // Puppet keys shared by all forms are used as long as any form is a puppet.
  for (const form of sheets)
    warnOfPuppetKeys(sheets.length === forms.length ? form : (data.forms?.[form.id] ?? {}), warn);
  for (const form of forms.filter(({ puppet }) => !puppet.isSheet))
    warnOfSheetKeys(sheets.length === 0 ? form : (data.forms?.[form.id] ?? {}), warn);
  // Colours that a puppet of parts shares are checked with that puppet.
  const wearers = sheets.length === forms.length ? sheets : sheets.map(({ id }) => data.forms?.[id] ?? {});
  const sheetPartners = partners.filter(({ partner }) => partner.puppets.every(({ isSheet }) => isSheet));
  for (const wearer of [...wearers, ...sheetPartners.map(({ data }) => data)])
    warnOfSheetColors(wearer.look ?? {}, look, entityLooks, warn);
  const hasOwnSheet = ({ look: { sheet } }: FormArt): boolean => !!sheet && !inherited.has(placeOfSheet(sheet).file);
  const tags = [...arts, ...partnerArts].flatMap(({ puppet }) => puppet.tags);
  const played = [
    ...tagsPlayedBy(arts, uses),
    ...tagsPlayedBy(partnerArts, partnerUses),
    ...entityLooks.flatMap(({ tag, animation = tag }) => (animation && tagNamed(tags, animation)) || []),
  ];
  warnOfTags(arts.filter(hasOwnSheet), played, ownMoves, warn);
  warnOfTags(partnerArts.filter(hasOwnSheet), played, partnerMoves, warn);

  const puppets = arts.filter(({ puppet }) => !puppet.isSheet);
  for (const { look } of puppets) warnOfDrawings(look, warn);
  warnOfColors(puppets, entityLooks, warn, partnerArts);
  warnOfPoses(arts, warn, copies);
  warnOfAnimations(arts, uses, ownMoves, warn);
  warnOfPartnerArt(partners, entityLooks, partnerUses, partnerMoves, warn);
  warnOfEntityKeys(entities, look, warn);
  warnOfEntityLooks(entityLooks, warn);
  warnOfSounds(data.sounds ?? {}, scope.sounds.used, warn);
}
