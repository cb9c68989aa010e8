import type { ModeInfo } from '../../app/mode.ts';

export const ARCADE: ModeInfo = {
  id: 'arcade',
  name: 'Arcade',
  blurb: "Five fights, each harder than the last, for your fighter's ending.",
  section: 'fight',
  players: 1,
  opensOnScreens: true,
};
