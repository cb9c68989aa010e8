/** What `play_particle` can show. */
export const PARTICLES = [
  'spark',
  'dust',
  'smoke',
  'fire',
  'explosion',
  'wind',
  'shockwave',
  'charge',
  'leaves',
  'steam',
  'zap',
  'heal',
  'ward',
  'fizzle',
  'shatter',
  'gather',
  'nova',
] as const;

/** What a look writes for a spark or an ending that shows nothing. */
export const NO_PARTICLE = 'none';

export function isStockParticle(name: string): boolean {
  return PARTICLES.some((particle) => particle === name);
}
