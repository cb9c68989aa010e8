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
] as const;
