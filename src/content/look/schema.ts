import { z } from 'zod';

/** The keys of a character file that say how it is drawn. */
export const lookFields = {
  look: z.unknown().optional().describe('How the fighter is drawn.'),
  animations: z.unknown().optional().describe('Its own animations, by name.'),
};

export type LookData = z.infer<z.ZodObject<typeof lookFields>>;
