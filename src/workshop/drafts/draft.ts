import { z } from 'zod';
import { DATA } from '../../app/site/content.ts';
import { decode } from '../../content/source/decode.ts';
import { type Files, memoryFiles, resolvePath, staysInside } from '../../content/source/files.ts';

/** A file keeps its very bytes until it is edited. */
export type Content = string | Uint8Array;
export type Contents = Readonly<Record<string, Content>>;

/** A character that is being worked on. */
export interface Draft {
  readonly id: string;
  /** Where it stands, from the site's data folder. Its files hide any that are there. */
  readonly folder: string;
  readonly main: string;
  readonly files: Contents;
  /** The files as they were on the site when last read or saved. */
  readonly base: Contents;
}

/** The folder of a draft that is on no disk. */
export const NOWHERE = 'drafts';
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

export function bytesOf(content: Content): Uint8Array<ArrayBuffer> {
  return typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
}

export function isSameContent(one: Content | undefined, two: Content | undefined): boolean {
  if (one === two || one === undefined || two === undefined) return one === two;
  const [a, b] = [bytesOf(one), bytesOf(two)];
  return a.length === b.length && a.every((byte, index) => byte === b[index]);
}

/** With plain line feeds, as the editor has it. */
export function textOf(content: Content): string {
  return typeof content === 'string' ? content.replace(/\r\n?/g, '\n') : decode(content);
}

/** New text for a file, with the line endings that it had. */
export function withText(old: Content | undefined, text: string): string {
  const hadReturns = typeof old === 'string' ? old.includes('\r\n') : old?.includes(0x0d);
  return hadReturns ? text.replaceAll('\n', '\r\n') : text;
}

/** The path by which the loader knows one of its files. */
export function pathOf({ folder }: Pick<Draft, 'folder'>, name: string): string {
  return resolvePath(`${DATA}/${folder}`, name);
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

/** The draft, or why it cannot be opened. */
export function readDraft(stored: unknown): StoredDraft | string {
  if (z.object({ format: z.number().gt(DRAFT_FORMAT) }).safeParse(stored).success)
    return 'Made by a newer version of Phasebreak.';
  return storedSchema.safeParse(stored).data ?? "Damaged in this browser's storage.";
}

/** Whatever can be got out of a draft that cannot be opened. */
export function salvage(stored: unknown): Contents {
  const files = z.object({ files: z.record(z.string(), z.unknown()) }).safeParse(stored).data?.files ?? {};
  const whole = Object.entries(files).filter(([name, content]) => contents.safeParse({ [name]: content }).success);
  return { ...(Object.fromEntries(whole) as Contents), 'stored-draft.json': JSON.stringify(stored ?? null, null, 2) };
}
