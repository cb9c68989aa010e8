import type { Move } from '../../../core/definitions/move.ts';
import { describePlace } from '../../source/diagnostics.ts';
import { placeOf } from '../../source/source-map.ts';
import { poseSchema } from '../animation-schema.ts';
import type { EntityLook } from '../entity-look.ts';
import type { LookData } from '../schema.ts';
import { firstFrameOf, looseName, nameTags } from '../sheet-animations.ts';
import type { Tag } from '../sheet-tags.ts';
import { fixForUnplayed } from './animations.ts';
import { colorsOfEntities } from './entities.ts';
import type { AnimationUse, FormArt } from './uses.ts';
import { type Warn, warnOfKeys } from './warn.ts';

/** The pose keys that apply only to a puppet. */
const POSING = poseSchema.keyof().exclude(['pose', 'frame', 'show']).options;
const ON_A_SHEET = 'on a fighter drawn from a sheet';

/** Warns of puppet-only keys on a fighter drawn from a sprite sheet. */
export function warnOfPuppetKeys(
  { look = {}, animations = {} }: LookData,
  entityLooks: readonly EntityLook[],
  warn: Warn,
): void {
  const ownForm = 'remove it, or give the sheet and the puppet each its own form';
  warnOfKeys(warn, look, ['parts', 'bones', 'ribbons', 'stock', 'hide'], 'beside "sheet"', ownForm);
  // Palettes still recolour the entities that share their colours.
  const shared = colorsOfEntities(entityLooks);
  const colors = [look.colors ?? {}, ...Object.values(look.palettes ?? {})].flatMap((each) => Object.values(each));
  if (!colors.some((color) => shared.has(color)))
    warnOfKeys(warn, look, ['colors', 'palettes'], 'beside "sheet"', "paint the colours into the sheet's image");

  for (const animation of Object.values(animations)) {
    warnOfKeys(warn, animation, ['strike', 'extend', 'smear', 'lift'], ON_A_SHEET, 'it belongs to a puppet; remove it');
    // Every keyframe probably has the same mistake, so warn only of the first.
    const posing = [...POSING, 'strike', 'grip'] as const;
    const keys = [...(animation.keys ?? []), ...(animation.throw ?? [])];
    const posed = keys.find((key) => posing.some((name) => key[name] !== undefined));
    if (posed) warnOfKeys(warn, posed, posing, ON_A_SHEET, 'it poses a puppet; choose a picture with "frame"');
  }
}

export function tagsPlayedBy(forms: readonly FormArt[], uses: ReadonlyMap<string, AnimationUse>): Tag[] {
  return forms.flatMap(({ puppet }) =>
    [...nameTags(puppet.tags, uses.keys())].flatMap(([name, tag]) => (uses.has(name) ? tag : [])),
  );
}

/** `forms` are those drawn from sheets. Forms, partners and projectiles may share a sheet, and use different tags of it. */
export function warnOfTags(
  forms: readonly FormArt[],
  played: readonly Tag[],
  moves: readonly Move[],
  warn: Warn,
): void {
  const places = new Set(played.map(({ place }) => describePlace(place)));
  for (const { look, puppet } of forms) {
    for (const { name, place } of puppet.tags.filter(({ place }) => !places.has(describePlace(place)))) {
      const twin = puppet.tags.find((tag) => played.includes(tag) && looseName(tag.name) === looseName(name));
      const fix = twin
        ? `the tag "${twin.name}" on line ${twin.place.line} plays in its place: rename one of them`
        : fixForUnplayed(name, moves);
      warn(place, `nothing plays the tag "${name}"`, fix);
    }
    const hasKeys = [...puppet.animations.values()].some((animation) => firstFrameOf(animation) !== undefined);
    if (look.sheet && puppet.tags.length === 0 && !hasKeys) {
      const first = puppet.parts[0]?.variants[0]?.name;
      warn(
        placeOf(look.sheet, 'file'),
        'the sheet has no tags and no key names a frame, so only its first frame is ever shown',
        `export it with tags, or write animations: { idle: { keys: [{ at: 0, frame: ${JSON.stringify(first)} }] } }`,
      );
    }
  }
}
