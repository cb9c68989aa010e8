import { BLOWS } from './effects/blows.ts';
import { BODIES, PROJECTILES } from './effects/bodies.ts';
import { MENUS, STINGERS } from './effects/stingers.ts';
import { STOCK } from './effects/stock.ts';

/** In the order they are rendered: what a player hears first comes first. */
export const EFFECTS = { ...MENUS, ...BLOWS, ...BODIES, ...PROJECTILES, ...STINGERS, ...STOCK };

export type EffectName = keyof typeof EFFECTS;
