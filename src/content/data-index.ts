import { z } from 'zod';
import type { Diagnostic } from './source/diagnostics.ts';

export const DEFAULT_TITLE = 'Phasebreak';
export const DEFAULT_ICON = 'icon.svg';

/** A web server cannot list a folder, so a site carries this list. Its paths start from the data folder. */
export const indexSchema = z.object({
  characters: z.array(z.string()),
  stages: z.array(z.string()),
  /** An author's changes to the rules. */
  rules: z.string().optional(),
  /** An author's changes to the controls. */
  controls: z.string().optional(),
  /** An author's additions to the pad table. */
  pads: z.string().optional(),
  /** An author's changes to the online settings. */
  online: z.string().optional(),
  /** An author's name for the game. */
  title: z.string().optional(),
  /** An author's icon, by its path from the page. */
  icon: z.string().optional(),
  /** The faults of an author's site settings, which only a live server reads. */
  diagnostics: z.array(z.custom<Diagnostic>()).optional(),
  /** Whether the server reports changes. */
  live: z.boolean().optional(),
  /** Whether the server carries online rooms. */
  rooms: z.boolean().optional(),
});

export type DataIndex = z.infer<typeof indexSchema>;
