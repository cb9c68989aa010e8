import type { ModeInfo } from '../../app/mode.ts';

export const TRAINING: ModeInfo = {
  id: 'training',
  name: 'Training',
  blurb: 'A dummy, frame data, rewind, and the reasons why.',
  section: 'learn',
  players: 1,
};
