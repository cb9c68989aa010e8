import { TICKS_PER_SECOND } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import { around } from './bounds.ts';
import type { EntityLook } from './entity-look.ts';
import { type FrameList, PLAIN, styled } from './frame-list.ts';
import type { OwnerForm } from './partner.ts';
import type { Drawing, Puppet } from './puppet.ts';
import { loadNamedSheet, type PuppetContext } from './puppets.ts';
import type { Recoloring } from './recoloring.ts';
import { looseName } from './sheet-animations.ts';
import { inheritedRecolorings } from './sheet-palettes.ts';
import type { Tag } from './sheet-tags.ts';

/** The frames of a projectile, a summon or a particle that is drawn from a sprite sheet. */
export interface EntitySprite extends FrameList {
  /** Whether the sheet says which pixel is at the entity's position. Otherwise the frames are centred on its boxes. */
  readonly hasOrigin: boolean;
  /** One for each of its owner's palettes. */
  readonly recolorings: readonly Recoloring[];
}

export function tagNamed(tags: readonly Tag[], name: string): Tag | undefined {
  return tags.find((tag) => tag.name === name) ?? tags.find((tag) => looseName(tag.name) === looseName(name));
}

/** A run of a sheet's frames, with the sheet's own timing. It loops. With no origin, the run is centred. */
function listOfRun(
  frames: readonly Drawing[],
  run: Tag['frames'],
  hasOrigin: boolean,
): Omit<EntitySprite, 'recolorings'> {
  let elapsed = 0;
  const ends = run.map(({ milliseconds }) => {
    elapsed += Math.max(1, milliseconds);
    return (elapsed * TICKS_PER_SECOND) / 1000;
  });
  const shown = run.map(({ index }) => at(frames, index));
  const { left, top, right, bottom } = around(shown.map(({ bounds }) => bounds));
  const centring = hasOrigin ? undefined : { ...PLAIN, x: -(left + right) / 2, y: -(top + bottom) / 2 };
  return { frames: shown.map((frame) => styled(frame, centring)), ends, loopFrom: 0, hasOrigin };
}

/** Whether a puppet's sheet could not be read, which has been reported already. */
export function lacksFrames({ isSheet, parts }: Puppet): boolean {
  return isSheet && at(parts, 0).variants.length === 0;
}

/** The names that `spriteNamed` finds. */
export function spriteNamesOf({ animations, tags }: Puppet): string[] {
  return [...[...animations].flatMap(([name, { frames }]) => (frames ? [name] : [])), ...tags.map(({ name }) => name)];
}

/** A sheet fighter's animation that has `frames`, or else its tag. */
export function spriteNamed(puppet: Puppet, name: string): EntitySprite | undefined {
  const { animations, tags, parts, recolorings } = puppet;
  const list = animations.get(name)?.frames;
  if (list) return { ...list, hasOrigin: true, recolorings };
  const tag = tagNamed(tags, name);
  return tag && { ...listOfRun(at(parts, 0).variants, tag.frames, false), recolorings };
}

async function findSprite(
  context: PuppetContext,
  look: EntityLook,
  forms: readonly OwnerForm[],
): Promise<EntitySprite | undefined> {
  const { report } = context.loading;
  const key = look.animation === undefined ? 'tag' : 'animation';
  const name = look[key];
  const own = look.sheet && (await loadNamedSheet(context, look.sheet, false));
  if (look.sheet && !own?.frames.length) return undefined;
  const owners = forms.map(({ puppet }) => puppet).filter(({ isSheet }) => isSheet);
  if (own) {
    const run = name === undefined ? own.allFrames : tagNamed(own.tags, name)?.frames;
    const { puppet } = at(forms, 0);
    const recolorings = inheritedRecolorings(puppet, puppet.palettes, false).map(
      (each): Recoloring => ({ ...each, shift: each.shift && { ...each.shift, isForced: false } }),
    );
    if (run) return { ...listOfRun(own.frames, run, own.hasOrigin), recolorings };
  }
  if (name === undefined || (!own && owners.some(lacksFrames))) return undefined;
  const [shared] = own ? [] : owners.flatMap((puppet) => spriteNamed(puppet, name) ?? []);
  if (shared) return shared;

  const known = own ? own.tags.map((tag) => tag.name) : owners.flatMap(spriteNamesOf);
  const place = placeOf(look, key);
  const lacking = key === 'tag' || own ? `the sheet has no tag "${name}"` : `no animation "${name}" has "frames"`;
  if (own || owners.length > 0) report.error(place, lacking, suggest(name, known) ?? 'export the sheet with its tags');
  else
    report.error(place, `there is no sheet to take the ${key} "${name}" from`, 'give this look a "sheet" of its own');
  return undefined;
}

export async function loadEntitySprite(
  context: PuppetContext,
  look: EntityLook,
  forms: readonly OwnerForm[],
): Promise<EntitySprite | undefined> {
  const sprite = await findSprite(context, look, forms);
  if (!sprite || look.loop === undefined) return sprite;
  return { ...sprite, loopFrom: look.loop ? (sprite.loopFrom ?? 0) : undefined };
}
