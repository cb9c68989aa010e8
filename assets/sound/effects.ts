import { HITS } from './effects/hits.ts';
import { MOVEMENT, PROJECTILES } from './effects/movement.ts';
import { MENUS, STINGERS } from './effects/stingers.ts';
import { STOCK } from './effects/stock.ts';

/** In the order they are rendered: what a player hears first comes first. */
export const EFFECTS = { ...MENUS, ...HITS, ...MOVEMENT, ...PROJECTILES, ...STINGERS, ...STOCK };

export type EffectName = keyof typeof EFFECTS;
