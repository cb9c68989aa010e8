import type { ModeInfo } from '../../app/mode.ts';

export const VERSUS: ModeInfo = {
  id: 'versus',
  name: 'Versus',
  blurb: 'Two players, on one keyboard or any mix of pads.',
  section: 'fight',
  players: 2,
};

export const VERSUS_CPU: ModeInfo = {
  id: 'cpu',
  name: 'Versus CPU',
  blurb: 'Pick both fighters, and one of five levels.',
  section: 'fight',
  players: 1,
};

export const WATCH: ModeInfo = {
  id: 'watch',
  name: 'Watch',
  blurb: 'CPU against CPU. See what a fighter can do.',
  section: 'more',
  players: 1,
  isWatched: true,
};
