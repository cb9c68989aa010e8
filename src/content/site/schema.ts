import { z } from 'zod';
import { format, oneOrMore, text, yesNo } from '../schema/fields.ts';

/** Beyond this, a title is too small to read in the main menu of a phone. */
const LONGEST_TITLE = 60;

/** Text for one line of a page. YAML reads `title: 1942` as a number, and `title: >` leaves line breaks in it. */
function line(most: number): z.ZodType<string> {
  const tidy = (value: unknown): unknown =>
    typeof value === 'string' || typeof value === 'number' ? String(value).replace(/\s+/g, ' ').trim() : value;
  const pattern = String.raw`^\s*\S((\S|\s+(?!\s)){0,${most - 2}}\S)?\s*$`;
  return z.preprocess(tidy, z.string().min(1).max(most).meta({ linePattern: pattern }));
}

function shipped(what: string): z.ZodOptional<z.ZodType<boolean | string | string[]>> {
  return z
    .union([yesNo, oneOrMore(text)])
    .optional()
    .describe(`Which of the game's own ${what} the site has: \`all\`, \`none\` or a list of ids. Default \`all\`.`);
}

export const siteSchema = z.strictObject({
  format,
  title: line(LONGEST_TITLE).optional().describe("The game's name. Default `Phasebreak`."),
  description: line(300).optional().describe('A sentence for search engines and for the prompt to install the game.'),
  icon: text.optional().describe('A square PNG file, in this folder or below. 512 by 512 pixels is best.'),
  shipped_fighters: shipped('fighters'),
  shipped_stages: shipped('stages'),
});

export type SiteData = z.infer<typeof siteSchema>;
