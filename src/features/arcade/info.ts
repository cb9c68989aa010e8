import type { ModeInfo } from '../../app/mode.ts';

export const ARCADE: ModeInfo = {
  id: 'arcade',
  name: 'Arcade',
  blurb: "Climb the ladder to the boss, for your fighter's ending.",
  section: 'fight',
  players: 1,
  opensOnScreens: true,
};
