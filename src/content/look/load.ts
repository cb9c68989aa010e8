import type { Character } from '../../core/definitions/character.ts';
import { NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { FullEntity } from '../character/entities.ts';
import type { RulesData } from '../rules/schema.ts';
import type { Loading } from '../source/read.ts';
import { isMap, merge, without } from '../source/source-map.ts';
import { isDrawnAsFighter } from './entity-look.ts';
import { type EntitySprite, loadEntitySprite } from './entity-sprite.ts';
import { checkNamedAnimations, type NamedAnimation } from './named-animations.ts';
import {
  findSpriteParticles,
  type NamedParticle,
  particlesNamedByLooks,
  type SpriteParticle,
} from './named-particles.ts';
import { loadPartner, type OwnerForm, type PartnerLook, withPlayedAnimations } from './partner.ts';
import type { Puppet } from './puppet.ts';
import { animate, loadModel, type PuppetContext } from './puppets.ts';
import type { LookData } from './schema.ts';
import { withDistinctPalettes } from './sheet-palettes.ts';
import { loadStock } from './stock.ts';

export interface LookRequest {
  /** The game's data folder, which holds `stock/`. */
  readonly dataFolder: string;
  /** In the order of `character.forms`, each merged from all of the character's files, with source maps kept. */
  readonly forms: readonly { readonly id: string; readonly data: LookData }[];
  /** The system's poses and animations, which add to the stock ones. */
  readonly system: LookData;
  readonly character: Character;
  readonly entities: readonly FullEntity[];
  /** The `script` of each move, in the order of `character.moves`. */
  readonly moveScripts: readonly (readonly unknown[] | undefined)[];
  readonly rules: RulesData;
  readonly namedAnimations: readonly NamedAnimation[];
  /** Those that scripts name. */
  readonly namedParticles: readonly NamedParticle[];
  readonly onSheet: PuppetContext['onSheet'];
}

export interface Look {
  /** In the order of `character.forms`. */
  readonly puppets: readonly Puppet[];
  /** In the order of `character.entities`: for the partners that are drawn as fighters are. */
  readonly partners: readonly (PartnerLook | undefined)[];
  /** In the same order: for the other entities that are drawn from a sprite sheet. */
  readonly sprites: readonly (EntitySprite | undefined)[];
  /** The particles that are drawn from its sheets, by name. */
  readonly particles: ReadonlyMap<string, SpriteParticle>;
}

/** A system's animation replaces the stock one of its name whole, unless it is `like` that name. */
export function withSystem(stock: LookData, { look, animations = {} }: LookData): LookData {
  const replaced = merge(stock.animations ?? {}, animations, (under, over, name) =>
    isMap(under) && isMap(over) && over.like === name ? merge(under, without(over, ['like'])) : over,
  );
  return { look: merge(stock.look ?? {}, look?.poses ? { poses: look.poses } : {}), animations: replaced };
}

export async function loadLook(loading: Loading, request: LookRequest): Promise<Look | undefined> {
  const { character, entities, namedAnimations, system, onSheet } = request;
  const shipped = await loadStock(loading, request.dataFolder);
  if (!shipped) return undefined;
  const context: PuppetContext = {
    loading,
    stock: withSystem(shipped, system),
    systemAnimations: system.animations ?? {},
    moves: character.moves,
    namedAnimations,
    onSheet,
  };
  const forms: OwnerForm[] = [];
  for (const [form, { data }] of request.forms.entries()) {
    const { physique } = at(character.forms, form);
    const model = await loadModel(context, data.look ?? {}, physique);
    const puppet = animate(context, model, data, physique, (move) => (move.performer === NONE ? move : undefined));
    forms.push({ data, physique, model, puppet: withDistinctPalettes(puppet) });
  }
  const partners: (PartnerLook | undefined)[] = [];
  const sprites: (EntitySprite | undefined)[] = [];
  for (const [kind, { data }] of entities.entries()) {
    const isFighter = isDrawnAsFighter(at(character.entities, kind), data.look ?? {});
    partners.push(isFighter ? await loadPartner(context, request, kind, forms) : undefined);
    sprites.push(isFighter ? undefined : await loadEntitySprite(context, data.look ?? {}, forms));
  }
  const puppets = forms.map(({ puppet }) => puppet);
  const particles = findSpriteParticles(
    [...request.namedParticles, ...particlesNamedByLooks(request)],
    [...puppets, ...partners.flatMap((partner) => partner?.puppets ?? [])],
    loading.report,
  );
  const look = { puppets, partners, sprites, particles };
  checkNamedAnimations(request, look, loading.report);
  // A partner keeps only what it can play, so that it adds little to its owner's download.
  return { ...look, partners: partners.map((partner) => partner && withPlayedAnimations(partner, namedAnimations)) };
}
