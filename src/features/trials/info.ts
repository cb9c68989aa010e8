import type { ModeInfo } from '../../app/mode.ts';

export const TRIALS: ModeInfo = {
  id: 'trials',
  name: 'Combo trials',
  blurb: "Land any fighter's best combos, from two moves up.",
  section: 'learn',
  players: 1,
  opensOnScreens: true,
};
