import { z } from 'zod';
import { browserUseOf } from '../../content/controls/browser-keys.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import { setupSchema } from './setup.ts';

const PROFILE_FORMAT = 1;
export const LONGEST_NAME = 40;
export const LARGEST_PROFILE_FILE = 100_000;

/** A device's setup under a name. Stored and exported: keys can only be added. */
export const profileSchema = setupSchema.extend({
  name: z.string().trim().min(1).max(LONGEST_NAME).describe('What the list calls it.'),
  device: z.enum(['keyboard', 'pad']).describe('The kind of device it is for.'),
});

export type Profile = z.infer<typeof profileSchema>;

const fileSchema = z.object({ format: z.int().min(1), profile: profileSchema });

export function isSameProfile(one: Profile, other: Profile): boolean {
  return one.device === other.device && one.name === other.name;
}

/** The profile under a name that is not yet in the list, so that importing replaces nothing. */
export function withFreeName(profile: Profile, list: readonly Profile[]): Profile {
  let renamed = profile;
  for (let count = 2; list.some((other) => isSameProfile(other, renamed)); count++) {
    renamed = { ...profile, name: `${profile.name.slice(0, LONGEST_NAME - 5)} ${count}` };
  }
  return renamed;
}

/** The profile without the keys that the browser would act on, and those keys. */
export function withoutBrowserKeys(profile: Profile): { profile: Profile; refused: string[] } {
  const entries = Object.entries(profile.bindings ?? {});
  const refused = [...new Set(entries.flatMap(([, controls]) => controls.filter(browserUseOf)))];
  if (refused.length === 0) return { profile, refused };
  const kept = entries.map(([id, controls]) => [id, controls.filter((control) => !refused.includes(control))]);
  return { profile: { ...profile, bindings: Object.fromEntries(kept) }, refused };
}

export function exportProfile(profile: Profile): string {
  return `${JSON.stringify({ format: PROFILE_FORMAT, profile }, undefined, 2)}\n`;
}

export function importProfile(text: string): Result<Profile> {
  let data: unknown;
  try {
    data = JSON.parse(text.replace(/^\uFEFF/, ''));
  } catch {
    return refuse('it is not valid JSON');
  }
  const version = fileSchema.pick({ format: true }).safeParse(data).data?.format;
  if (version === undefined) return refuse('it is not a controls profile');
  if (version > PROFILE_FORMAT) return refuse(`it is in format ${version}, from a newer version of the game`);
  const result = fileSchema.safeParse(data);
  if (result.success) return accept(result.data.profile);
  const issues = result.error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`);
  return refuse(issues.slice(0, 3).join('; '));
}
