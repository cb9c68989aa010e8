import type { ModeInfo } from '../../app/mode.ts';

export const TEAMS: ModeInfo = {
  id: 'teams',
  name: 'Teams',
  blurb: 'Up to three a side, friends or CPUs. The winner stays on.',
  section: 'fight',
  // The mode seats its people itself, bout by bout.
  players: 1,
  opensOnScreens: true,
};
