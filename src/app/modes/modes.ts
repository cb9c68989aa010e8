import type { Some } from '../../ui/select/lineup.ts';
import type { Mode } from './mode.ts';
import { training } from './training.tsx';
import { versus } from './versus.ts';

/** In the order of the main menu. "Quick fight", and a link with no mode, play the first. */
export const MODES: Some<Mode> = [versus, training];
