import type { ModeInfo } from '../../app/mode.ts';

export const SURVIVAL: ModeInfo = {
  id: 'survival',
  name: 'Survival',
  blurb: 'One life bar. How many can you beat?',
  section: 'fight',
  players: 1,
  opensOnScreens: true,
};
