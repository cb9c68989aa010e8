import type { ModeInfo } from '../../app/mode.ts';

export const ONLINE: ModeInfo = {
  id: 'online',
  name: 'Online',
  blurb: 'Make a room, and send a friend its link.',
  section: 'fight',
  players: 1,
  opensOnScreens: true,
};
