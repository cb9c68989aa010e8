/** The sounds that any character's scripts can play by name, with no file of their own. */
export const STOCK_SOUNDS = [
  'wind',
  'charge',
  'explosion',
  'bow',
  'arrow',
  'teleport',
  'zap',
  'fire',
  'shield',
  'heal',
  'servo',
  'dice',
  'metal',
] as const;
