import type { Move } from '../../../core/definitions/move.ts';
import type { EntityData } from '../../schema/entity.ts';
import type { EntityLook } from '../entity-look.ts';
import type { PartnerLook } from '../partner.ts';
import { PARTNER_ANIMATIONS } from '../state-animations.ts';
import { warnOfAnimations, warnOfPoses } from './animations.ts';
import { warnOfColors, warnOfDrawings } from './drawings.ts';
import { warnOfPuppetKeys, warnOfSheetKeys } from './sheets.ts';
import type { AnimationUse, FormArt } from './uses.ts';
import { type Warn, warnOfKeys } from './warn.ts';

export interface PartnerArt {
  readonly data: EntityData;
  readonly partner: PartnerLook;
}

export function artsOf({ data: { look = {}, animations = {} }, partner }: PartnerArt): FormArt[] {
  return partner.puppets.map((puppet) => ({ look, animations, puppet, states: PARTNER_ANIMATIONS }));
}

/** Warns of unused keys in the looks of partners. They are checked together, since `like` lets them share art. */
export function warnOfPartnerArt(
  partners: readonly PartnerArt[],
  entityLooks: readonly EntityLook[],
  uses: ReadonlyMap<string, AnimationUse>,
  moves: readonly Move[],
  warn: Warn,
): void {
  const arts = partners.flatMap(artsOf);
  for (const { data, partner } of partners) {
    const { look = {} } = data;
    warnOfKeys(warn, look, ['face', 'portrait'], 'on a partner, which has no portraits', 'remove it');
    if (partner.puppets.every(({ isSheet }) => isSheet)) warnOfPuppetKeys(data, warn);
    else warnOfDrawings(look, warn);
    if (!partner.puppets.some(({ isSheet }) => isSheet)) warnOfSheetKeys({ animations: data.animations }, warn);
  }
  const puppets = arts.filter(({ puppet }) => !puppet.isSheet);
  warnOfColors(puppets, entityLooks, warn);
  warnOfPoses(arts, warn);
  warnOfAnimations(arts, uses, moves, warn);
}
