import type { SiteFiles } from './app/site/files.ts';
import { startApp } from './app/start.ts';
import { arcade } from './features/arcade/feature.ts';
import { controls } from './features/controls/feature.ts';
import { moveList } from './features/move-list/feature.ts';
import { online } from './features/online/feature.ts';
import { options } from './features/options/feature.tsx';
import { replays } from './features/replays/feature.ts';
import { sharing } from './features/sharing/feature.ts';
import { survival } from './features/survival/feature.ts';
import { teams } from './features/teams/feature.ts';
import { training } from './features/training/feature.ts';
import { trials } from './features/trials/feature.ts';
import { tutorial } from './features/tutorial/feature.ts';
import { versus } from './features/versus/feature.ts';
import { workshopLink } from './features/workshop-link/feature.ts';

// Menus list the features' entries in this order. An address that names no mode plays the first one.
const FEATURES = [
  versus,
  teams,
  online,
  arcade,
  survival,
  tutorial,
  trials,
  training,
  replays,
  workshopLink,
  sharing,
  moveList,
  controls,
  options,
];

export function main(files: SiteFiles): void {
  startApp(FEATURES, files);
}
