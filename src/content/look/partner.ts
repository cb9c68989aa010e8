import type { Physique } from '../../core/definitions/character.ts';
import type { Move } from '../../core/definitions/move.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { compilePhysique } from '../character/physique.ts';
import type { EntityData } from '../schema/entity.ts';
import { listOf } from '../schema/fields.ts';
import { merge, without } from '../source/source-map.ts';
import type { Animations } from './animations.ts';
import type { LookRequest } from './load.ts';
import type { NamedAnimation } from './named-animations.ts';
import { choosePalettes, inheritedPalettes } from './partner-palettes.ts';
import type { Puppet } from './puppet.ts';
import {
  animate,
  heightOf,
  type LoadedModel,
  loadModel,
  mergeLooks,
  type PuppetContext,
  usesStockBody,
} from './puppets.ts';
import type { BodyLookData, LookData } from './schema.ts';
import { inheritedRecolorings, withDistinctPalettes } from './sheet-palettes.ts';
import { PARTNER_ANIMATIONS } from './state-animations.ts';

/** A partner that is drawn as a fighter is. */
export interface PartnerLook {
  /** One, or for a copy of its owner one for each of the owner's forms. */
  readonly puppets: readonly Puppet[];
  readonly physique: Physique;
}

export interface OwnerForm {
  readonly data: LookData;
  readonly physique: Physique;
  readonly model: LoadedModel;
  readonly puppet: Puppet;
}

/** The keys with which a copy of the owner needs a model of its own. */
const MODEL_KEYS = ['skeleton', 'bones', 'parts', 'ribbons', 'stock', 'hide', 'sheet', 'palettes'] as const;

/** The look and animations of a copy: its own, merged over its owner's. */
export function copiedLook(
  owner: LookData,
  { look = {}, animations = {} }: EntityData,
): { look: BodyLookData; animations: Animations } {
  const under = owner.look ?? {};
  const merged: BodyLookData = mergeLooks(under, without(look, ['colors']));
  merged.stock = look.stock ?? usesStockBody(under);
  merged.hide = under.hide && look.hide ? [...listOf(under.hide), ...listOf(look.hide)] : merged.hide;
  if (!under.parts && !look.parts) merged.parts = undefined;
  return { look: merged, animations: merge(owner.animations ?? {}, animations, (_, over) => over) };
}

function resized(model: LoadedModel, factor: number): LoadedModel {
  return { ...model, size: model.size * factor };
}

export async function loadPartner(
  context: PuppetContext,
  { character, entities, rules }: LookRequest,
  kind: number,
  forms: readonly OwnerForm[],
): Promise<PartnerLook> {
  const { data } = at(entities, kind);
  const { look = {}, body = {} } = data;
  const { family, gravity } = at(character.entities, kind);
  const physique = { ...compilePhysique(body, {}, rules.character), gravity };
  // The direction in a partner's input is its owner's, and says nothing of how the partner stands.
  const asDone = (move: Move): Move | undefined =>
    character.entities[move.performer]?.family === family ? { ...move, stance: 'stand' } : undefined;
  const finish = (model: LoadedModel, written: LookData, owner: OwnerForm, factor: number): Puppet => {
    const names = written.look?.palettes ?? owner.data.look?.palettes ?? context.stock.look?.palettes ?? {};
    const inherits = model.isSheet && !look.palettes;
    const recolorings = inherits ? inheritedRecolorings(owner.puppet, model.palettes, !look.sheet) : model.recolorings;
    const worn = { ...model, ...choosePalettes({ ...model, recolorings }, look, names, context.loading.report) };
    const puppet = animate(context, resized(worn, factor * (look.scale ?? 1)), written, physique, asDone);
    return look.palette === undefined ? withDistinctPalettes(puppet) : puppet;
  };

  if (look.puppet !== 'owner') {
    const owner = at(forms, 0);
    const palettes = look.palettes ? undefined : inheritedPalettes(context, owner.puppet, look);
    return { puppets: [finish(await loadModel(context, look, physique, palettes), data, owner, 1)], physique };
  }
  const puppets: Puppet[] = [];
  for (const owner of forms) {
    const written = copiedLook(owner.data, data);
    const palettes = look.palettes ? undefined : inheritedPalettes(context, owner.puppet, look);
    const model = MODEL_KEYS.some((key) => look[key] !== undefined)
      ? await loadModel(context, written.look, owner.physique, palettes)
      : { ...owner.model, palettes: palettes ?? owner.puppet.palettes };
    puppets.push(finish(model, written, owner, body.height ? (body.height * CM) / heightOf(owner.physique) : 1));
  }
  return { puppets, physique };
}

export function withPlayedAnimations(partner: PartnerLook, named: readonly NamedAnimation[]): PartnerLook {
  const scripted = named.filter(({ performer }) => performer === undefined).map(({ name }) => name);
  const puppets = partner.puppets.map((puppet): Puppet => {
    const played = new Set([...PARTNER_ANIMATIONS, ...puppet.moves, ...scripted]);
    return { ...puppet, animations: new Map([...puppet.animations].filter(([name]) => played.has(name))) };
  });
  return { ...partner, puppets };
}
