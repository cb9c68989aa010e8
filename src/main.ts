import { startApp } from './app/start.ts';
import { arcade } from './features/arcade/feature.tsx';
import { controls } from './features/controls/feature.tsx';
import { moveList } from './features/move-list/feature.tsx';
import { online } from './features/online/feature.ts';
import { options } from './features/options/feature.tsx';
import { replays } from './features/replays/feature.ts';
import { training } from './features/training/feature.tsx';
import { trials } from './features/trials/feature.tsx';
import { tutorial } from './features/tutorial/feature.tsx';
import { versus } from './features/versus/feature.ts';
import { workshopLink } from './features/workshop-link/feature.ts';

// Menus list the features' entries in this order. An address that names no mode plays the first one.
startApp([versus, online, arcade, tutorial, trials, training, replays, workshopLink, moveList, controls, options]);
