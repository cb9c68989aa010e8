import type { ModeInfo } from '../../app/mode.ts';

export const TUTORIAL: ModeInfo = {
  id: 'tutorial',
  name: 'Tutorial',
  blurb: 'New here? Learn to fight in three minutes.',
  section: 'learn',
  players: 1,
};
