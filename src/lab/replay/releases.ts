import { z } from 'zod';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { DATA_FOLDER } from '../../content/file-names.ts';
import type { Files } from '../../content/source/files.ts';
import { fingerprintOf, matchFilesOf } from './match-files.ts';
import { restoreFiles, storedFilesSchema, storeFiles } from './stored-files.ts';

// A replay link holds no files, so a site keeps the rules and fighters of each release for the links made with it.

export const RELEASE_LIST = `${DATA_FOLDER}/releases/index.json`;

const listSchema = z.object({
  /** Oldest first. */
  releases: z.array(
    z.object({
      name: z.string(),
      edition: z.int(),
      /** The path of each fighter's main file, by id. */
      characters: z.record(z.string(), z.string()),
      /** One for each pairing of its fighters, so that a link downloads only its own release. */
      fingerprints: z.array(z.string()),
    }),
  ),
});
const releaseSchema = z.object({ files: storedFilesSchema });

export type Release = z.infer<typeof listSchema>['releases'][number];

export function releasePath({ name }: Pick<Release, 'name'>): string {
  return `${DATA_FOLDER}/releases/${name}.json`;
}

async function readJson<T>(site: Files, path: string, schema: z.ZodType<T>): Promise<T | undefined> {
  const bytes = await site.read(path);
  try {
    return bytes && schema.parse(JSON.parse(new TextDecoder().decode(bytes)));
  } catch {
    throw new Error(`The site's file ${path} is damaged.`);
  }
}

/** Oldest first. A site without the list keeps none. */
export async function listReleases(site: Files): Promise<Release[]> {
  return (await readJson(site, RELEASE_LIST, listSchema))?.releases ?? [];
}

export async function readRelease(site: Files, release: Release): Promise<ReadonlyMap<string, Uint8Array>> {
  const path = releasePath(release);
  const stored = await readJson(site, path, releaseSchema);
  const files = stored && restoreFiles(stored.files);
  if (!files?.ok) throw new Error(`The site's file ${path} is ${stored ? 'damaged' : 'missing'}.`);
  return files.value;
}

/** A release of a catalogue's roster: its entry in the list, and the JSON of its file. */
export function makeRelease(
  name: string,
  edition: number,
  roster: readonly LoadedCharacter[],
): { readonly release: Release; readonly stored: z.infer<typeof releaseSchema> } {
  const pairings = roster.flatMap((one, index) => roster.slice(index).flatMap((two) => matchFilesOf([one, two]) ?? []));
  const paths = roster.map((fighter) => [fighter.id, matchFilesOf([fighter, fighter])?.characters[0]]);
  return {
    release: { name, edition, characters: Object.fromEntries(paths), fingerprints: pairings.map(fingerprintOf) },
    stored: { files: storeFiles(new Map(pairings.flatMap(({ files }) => [...files]))) },
  };
}
