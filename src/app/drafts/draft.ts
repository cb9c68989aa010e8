import { z } from 'zod';
import { CHARACTER_FILE, DATA_FOLDER, RULES_FILE } from '../../content/file-names.ts';
import { decode } from '../../content/source/decode.ts';
import { type Files, memoryFiles, resolvePath, staysInside } from '../../content/source/files.ts';
import { accept, type Result, refuse } from '../../util/result.ts';

/** A file stays as bytes until it is edited, so that an untouched one is saved unchanged. */
export type FileContent = string | Uint8Array;
export type DraftFiles = Readonly<Record<string, FileContent>>;

/** A character that is being worked on. */
export interface Draft {
  readonly id: string;
  /** Relative to the site's data folder. The draft's files shadow the site's files there. */
  readonly folder: string;
  readonly main: string;
  readonly files: DraftFiles;
  /** The files as they were on the site when last read or saved. */
  readonly base: DraftFiles;
}

/** The virtual parent folder of drafts that have never been saved to disk. */
export const UNSAVED_FOLDER = 'drafts';
const DRAFT_FORMAT = 1;

const TEXT = /\.(ya?ml|json)$/i;
const MEDIA = /\.(png|jpe?g|webp|svg|wav|ogg|opus|mp3|m4a|flac|webm)$/i;

export function isText(name: string): boolean {
  return TEXT.test(name);
}

/** Whether a character can have a file of this name. */
export function isFileName(name: string): boolean {
  const isPlain = name
    .split('/')
    .every((part) => part !== '' && part !== 'node_modules' && !/^\.|[\\:\p{Cc}]/u.test(part));
  return isPlain && (isText(name) || MEDIA.test(name));
}

export function idFrom(name: string): string {
  return (
    name
      .normalize('NFC')
      .toLowerCase()
      .match(/[\p{L}\p{M}\p{N}_-]+/gu)
      ?.join('_')
      .slice(0, 60) ?? 'fighter'
  );
}

/** A draft that has never been on disk. */
export function newDraft(id: string, files: DraftFiles): Draft {
  return { id, folder: `${UNSAVED_FOLDER}/${id}`, main: CHARACTER_FILE, files, base: {} };
}

export function bytesOf(content: FileContent): Uint8Array<ArrayBuffer> {
  return typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
}

export function isSameContent(one: FileContent | undefined, two: FileContent | undefined): boolean {
  if (one === two || one === undefined || two === undefined) return one === two;
  const [a, b] = [bytesOf(one), bytesOf(two)];
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** A file's text with LF line endings, as the editor holds it. */
export function textOf(content: FileContent): string {
  return typeof content === 'string' ? content.replace(/\r\n?/g, '\n') : decode(content);
}

/** New text for a file, with the line endings that it had. */
export function withText(old: FileContent | undefined, text: string): string {
  const hadReturns = typeof old === 'string' ? old.includes('\r\n') : old?.includes(0x0d);
  return hadReturns ? text.replaceAll('\n', '\r\n') : text;
}

/** Whether its rules.yaml names a system. Found by pattern, so that rules with an error stay in use and show it. */
export function hasOwnSystem({ files }: Pick<Draft, 'files'>): boolean {
  return /^["']?system["']?\s*:/m.test(textOf(files[RULES_FILE] ?? ''));
}

/** The path by which the loader knows one of a draft's files. */
export function pathOf({ folder }: Pick<Draft, 'folder'>, name: string): string {
  return resolvePath(`${DATA_FOLDER}/${folder}`, name);
}

/** The site's files with the draft's laid over them. */
export function overlay(draft: Draft, site: Files): Files {
  const own = Object.entries(draft.files).map(([name, content]) => [pathOf(draft, name), content]);
  return memoryFiles(Object.fromEntries(own), site);
}

const inside = z.string().refine(staysInside);
const contents = z.record(inside, z.union([z.string(), z.custom<Uint8Array>((value) => value instanceof Uint8Array)]));
const storedSchema = z
  .object({
    format: z.literal(DRAFT_FORMAT),
    /** Milliseconds since 1970. It also tells one tab that another has written since. */
    edited: z.number(),
    id: z.string().min(1),
    folder: inside,
    main: inside,
    files: contents,
    base: contents,
  })
  .refine(({ files, main }) => Object.hasOwn(files, main));

export type StoredDraft = z.infer<typeof storedSchema>;

export function writeDraft({ id, folder, main, files, base }: Draft, edited: number): StoredDraft {
  return { format: DRAFT_FORMAT, edited, id, folder, main, files, base };
}

export function readDraft(stored: unknown): Result<StoredDraft> {
  if (z.object({ format: z.number().gt(DRAFT_FORMAT) }).safeParse(stored).success)
    return refuse('Made by a newer version of Phasebreak.');
  const draft = storedSchema.safeParse(stored).data;
  return draft ? accept(draft) : refuse("Damaged in this browser's storage.");
}

/** The files that can be recovered from a draft that cannot be opened, and its raw record. */
export function salvage(stored: unknown): DraftFiles {
  const files = z.object({ files: z.record(z.string(), z.unknown()) }).safeParse(stored).data?.files ?? {};
  const whole = Object.entries(files).filter(([name, content]) => contents.safeParse({ [name]: content }).success);
  return { ...(Object.fromEntries(whole) as DraftFiles), 'stored-draft.json': JSON.stringify(stored ?? null, null, 2) };
}
