import type { Move } from '../../../core/definitions/move.ts';
import { describePlace } from '../../source/diagnostics.ts';
import { poseSchema } from '../animation-schema.ts';
import type { LookData } from '../schema.ts';
import { placeOfSheet } from '../sheet.ts';
import { looseName, nameTags, showsFrames } from '../sheet-animations.ts';
import type { Tag } from '../sheet-tags.ts';
import { fixForUnplayed } from './animations.ts';
import type { AnimationUse, FormArt } from './uses.ts';
import { type Warn, warnOfKeys } from './warn.ts';

/** The pose keys that apply only to a puppet. */
const POSING = poseSchema.keyof().exclude(['pose', 'frame', 'show']).options;
const ON_A_SHEET = 'on a fighter drawn from a sheet';

/** Warns of puppet-only keys on a fighter drawn from a sprite sheet. */
export function warnOfPuppetKeys({ look = {}, animations = {} }: LookData, warn: Warn): void {
  const ownForm = 'remove it, or give the sheet and the puppet each its own form';
  warnOfKeys(warn, look, ['parts', 'bones', 'ribbons', 'stock', 'hide'], 'beside "sheet"', ownForm);

  for (const animation of Object.values(animations)) {
    warnOfKeys(warn, animation, ['strike', 'extend', 'smear', 'lift'], ON_A_SHEET, 'it belongs to a puppet; remove it');
    if (animation.frames) {
      warnOfKeys(warn, animation, ['keys', 'ticks'], 'beside "frames", which have their own ticks', 'remove it');
      warnOfKeys(
        warn,
        animation,
        ['loop'],
        'beside "frames"',
        'write the word loop before the first frame that repeats',
      );
    }
    if (animation.throw_frames) warnOfKeys(warn, animation, ['throw'], 'beside "throw_frames"', 'remove one of them');
    if (!animation.frames && !animation.throw_frames && !animation.like)
      warnOfKeys(warn, animation, ['stretch'], 'without "frames"', 'remove it: keys always fit what plays them');
    // Every keyframe probably has the same mistake, so warn only of the first.
    const posing = [...POSING, 'strike', 'grip'] as const;
    const keys = [...(animation.keys ?? []), ...(animation.throw ?? [])];
    const posed = keys.find((key) => posing.some((name) => key[name] !== undefined));
    if (posed) warnOfKeys(warn, posed, posing, ON_A_SHEET, 'it poses a puppet; choose a picture with "frame"');
  }
}

/** Warns of the keys that only a sprite sheet has, on a puppet of parts. */
export function warnOfSheetKeys({ look = {}, animations = {} }: LookData, warn: Warn): void {
  const why = 'without a "sheet"';
  warnOfKeys(warn, look, ['face', 'portrait'], why, "a puppet's portraits show its pose `portrait`");
  for (const animation of Object.values(animations)) {
    const keys = ['frames', 'throw_frames', 'victim_frames', 'stretch', 'behind', 'follow'] as const;
    warnOfKeys(warn, animation, keys, why, 'pose a puppet with "keys"');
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
    const hasKeys = [...puppet.animations.values()].some(showsFrames);
    if (look.sheet && puppet.tags.length === 0 && !hasKeys) {
      const first = puppet.parts[0]?.variants[0]?.name;
      warn(
        placeOfSheet(look.sheet),
        'the sheet has no tags and no key names a frame, so only its first frame is ever shown',
        `export it with tags, or write animations: { idle: { keys: [{ at: 0, frame: ${JSON.stringify(first)} }] } }`,
      );
    }
  }
}
