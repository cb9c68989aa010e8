import { TICKS_PER_SECOND } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import type { EntityLook } from './entity-look.ts';
import type { OwnerForm } from './partner.ts';
import type { Drawing } from './puppet.ts';
import { loadNamedSheet, type PuppetContext } from './puppets.ts';
import type { SpriteSheet } from './sheet.ts';
import { looseName } from './sheet-animations.ts';
import type { Tag } from './sheet-tags.ts';

/** The frames of a projectile or a summon that is drawn from a sprite sheet. */
export interface EntitySprite {
  readonly frames: readonly Drawing[];
  /** The age in ticks at which each frame ends. */
  readonly ends: readonly number[];
  /** Whether the sheet says which pixel is at the entity's position. Otherwise the frames are centred on its boxes. */
  readonly hasOrigin: boolean;
}

type Sheet = Pick<SpriteSheet, 'frames' | 'tags'>;

export function tagNamed(tags: readonly Tag[], name: string): Tag | undefined {
  return tags.find((tag) => tag.name === name) ?? tags.find((tag) => looseName(tag.name) === looseName(name));
}

function spriteOf({ frames }: Sheet, run: Tag['frames'], hasOrigin: boolean): EntitySprite {
  let elapsed = 0;
  const ends = run.map(({ milliseconds }) => {
    elapsed += Math.max(1, milliseconds);
    return (elapsed * TICKS_PER_SECOND) / 1000;
  });
  return { frames: run.map(({ index }) => at(frames, index)), ends, hasOrigin };
}

export async function loadEntitySprite(
  context: PuppetContext,
  look: EntityLook,
  forms: readonly OwnerForm[],
): Promise<EntitySprite | undefined> {
  const { report } = context.loading;
  const { tag: name } = look;
  const own = look.sheet && (await loadNamedSheet(context, look.sheet));
  if (look.sheet && !own?.frames.length) return undefined;
  const hasOrigin = look.sheet?.origin !== undefined;
  if (name === undefined) return own && spriteOf(own, own.allFrames, hasOrigin);

  const owners = forms.flatMap(({ puppet: { isSheet, parts, tags } }): Sheet[] =>
    isSheet ? [{ frames: at(parts, 0).variants, tags }] : [],
  );
  const sheets = own ? [own] : owners;
  for (const sheet of sheets) {
    const tag = tagNamed(sheet.tags, name);
    if (tag) return spriteOf(sheet, tag.frames, hasOrigin);
  }
  const known = sheets.flatMap(({ tags }) => tags.map((tag) => tag.name));
  const place = placeOf(look, 'tag');
  if (sheets.length > 0)
    report.error(place, `the sheet has no tag "${name}"`, suggest(name, known) ?? 'export the sheet with its tags');
  // A sheet that could not be read has been reported already.
  else if (!forms.some(({ data }) => data.look?.sheet))
    report.error(place, `there is no sheet to take the tag "${name}" from`, 'give this look a "sheet" of its own');
  return undefined;
}
