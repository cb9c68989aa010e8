import type { Some } from '../../ui/select/lineup.ts';
import { arcade } from './arcade.tsx';
import type { Mode } from './mode.ts';
import { training } from './training.tsx';
import { trials } from './trials/trials.tsx';
import { tutorial } from './tutorial.tsx';
import { versus } from './versus.ts';
import { versusCpu, watch } from './versus-cpu.ts';

/** A link with no mode plays the first. */
export const MODES: Some<Mode> = [versus, versusCpu(), arcade, tutorial, trials, training, watch()];
