import type { Some } from '../../ui/select/lineup.ts';
import { arcade } from '../../features/arcade/feature.tsx';
import type { Mode } from '../mode.ts';
import { training } from '../../features/training/feature.tsx';
import { trials } from '../../features/trials/feature.tsx';
import { tutorial } from '../../features/tutorial/feature.tsx';
import { versus } from '../../features/versus/feature.ts';
import { versusCpu, watch } from '../../features/versus/cpu-modes.ts';

/** A link with no mode plays the first. */
export const MODES: Some<Mode> = [versus, versusCpu(), arcade, tutorial, trials, training, watch()];
