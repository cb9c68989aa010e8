import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';
import { type EntitySprite, lacksFrames, spriteNamed, spriteNamesOf } from './entity-sprite.ts';
import type { LookRequest } from './load.ts';
import { isStockParticle, NO_PARTICLE, PARTICLES } from './particles.ts';
import type { Puppet } from './puppet.ts';

/** A particle that a script or a look asks for, and where. */
export interface NamedParticle {
  readonly name: string;
  readonly place: Place;
}

/** An animation or a tag of a sprite sheet that plays once, at a place in the arena. */
export interface SpriteParticle extends EntitySprite {
  readonly isBehind: boolean;
  /** Whether it moves with the body that played it. */
  readonly follows: boolean;
}

const PARTICLE_KEYS = ['spark', 'block_spark', 'vanish'] as const;
type Naming = { readonly [Key in (typeof PARTICLE_KEYS)[number]]?: string | undefined };

/** The particles that the looks and animations of a character and of its entities name. */
export function particlesNamedByLooks({ forms, entities }: Pick<LookRequest, 'forms' | 'entities'>): NamedParticle[] {
  const namings = [...forms, ...entities].flatMap(({ data }): Naming[] => [
    data.look ?? {},
    ...Object.values(data.animations ?? {}),
  ]);
  return namings.flatMap((naming) =>
    PARTICLE_KEYS.flatMap((key) => {
      const name = naming[key];
      return name === undefined || name === NO_PARTICLE ? [] : [{ name, place: placeOf(naming, key) }];
    }),
  );
}

function spriteParticleOf(puppet: Puppet, name: string): SpriteParticle | undefined {
  const animation = puppet.animations.get(name);
  // A tag that happens to share a stock particle's name does not replace it.
  const sprite = animation?.frames || !isStockParticle(name) ? spriteNamed(puppet, name) : undefined;
  const { isBehind = false, follows = false } = animation?.asParticle ?? {};
  return sprite && { ...sprite, loopFrom: undefined, isBehind, follows };
}

/** Finds those of `named` that are frames of a sheet, and reports those that are not stock particles either. */
export function findSpriteParticles(
  named: readonly NamedParticle[],
  puppets: readonly Puppet[],
  report: Report,
): Map<string, SpriteParticle> {
  const found = new Map<string, SpriteParticle>();
  const sheets = puppets.filter(({ isSheet }) => isSheet);
  for (const { name, place } of named) {
    const [particle] = sheets.flatMap((puppet) => spriteParticleOf(puppet, name) ?? []);
    if (particle) found.set(name, particle);
    else if (!isStockParticle(name) && !sheets.some(lacksFrames)) {
      const known = [...PARTICLES, ...sheets.flatMap(spriteNamesOf)];
      report.error(place, `there is no particle "${name}"`, suggest(name, known));
    }
  }
  return found;
}
