import { stat } from 'node:fs/promises';
import { decodeReplayFile, LARGEST_FILE } from '../../lab/replay/file.ts';
import { formatClock, type Replay } from '../../lab/replay/format.ts';
import { isStale, readLink } from '../../lab/replay/link.ts';
import { siteOfFiles } from '../../lab/replay/link-match-files.ts';
import { LINK_PREFIX } from '../../lab/replay/link-prefix.ts';
import { outcomeOf, type ReplayOutcome } from '../../lab/replay/outcome.ts';
import { tooLarge } from '../../lab/replay/packing.ts';
import { loadAndVerify } from '../../lab/replay/verified-replay.ts';
import { type Result, refuse } from '../../util/result.ts';
import { type CommandContext, ExitCode, pluralize } from '../command-context.ts';
import { diskFiles, exists } from '../disk.ts';
import { DataFolder } from '../server/data-folder.ts';
import { siteFilesOf } from '../site-files.ts';
import { printable } from '../tables.ts';
import { authorFolder } from './play.ts';

export interface ReplayOptions {
  readonly json?: boolean;
  /** An author's folder, for a link that was made with its characters or rules. */
  readonly dir?: string | undefined;
}

async function fromFile(path: string): Promise<Result<Replay>> {
  if (((await stat(path).catch(() => undefined))?.size ?? 0) > LARGEST_FILE) return refuse(tooLarge(LARGEST_FILE));
  const bytes = await diskFiles.read(path);
  if (bytes) return decodeReplayFile(bytes);
  if (await exists(path)) return refuse('it is not a file that can be read');
  return refuse(/^https?:/i.test(path) ? `the address has no "${LINK_PREFIX}" part` : 'there is no such file');
}

/** A link is played with the files that `play` would serve. Its host is never contacted. */
async function fromLink(fragment: string, dir: string | undefined, context: CommandContext): Promise<Result<Replay>> {
  const files = await siteFilesOf(new DataFolder(context.dataFolder, await authorFolder(dir, context)));
  return readLink(fragment, await siteOfFiles(files));
}

function describe({ verified, ticks, winner, p1, p2 }: ReplayOutcome): string {
  const result = winner === null ? 'unfinished' : winner === 0 ? 'a draw' : `player ${winner} wins`;
  const heading = `${verified ? 'Verified' : 'Verified only for'} ${pluralize(ticks, 'tick')} (${formatClock(ticks)})`;
  const players = Object.entries({ p1, p2 }).map(
    ([key, { id, health }]) => `  ${key}: ${printable(id)}, health ${health}`,
  );
  return [verified ? `${heading}: ${result}` : heading, ...players].join('\n');
}

export async function replay(source: string, { json, dir }: ReplayOptions, context: CommandContext): Promise<ExitCode> {
  const start = (await exists(source)) ? -1 : source.indexOf(LINK_PREFIX);
  const isLink = start >= 0;
  const read = isLink ? await fromLink(source.slice(start).trim(), dir, context) : await fromFile(source);
  const opened = read.ok ? await loadAndVerify(read.value) : read;
  const failure = opened.ok ? opened.value.verified.failure : opened.reason;
  const outcome = opened.ok ? outcomeOf(opened.value) : undefined;

  const refused = { verified: false, ticks: 0, winner: null, p1: null, p2: null };
  if (json) context.out(JSON.stringify({ ...(outcome ?? refused), reason: failure }, null, 2));
  else if (outcome) context.out(describe(outcome));
  if (failure === undefined) return ExitCode.Success;

  const needsFolder = isLink && (read.ok ? isStale(read.value) : read.reason.includes('no fighter'));
  const advice = needsFolder ? "\n  If it was played with an author's folder, name that with --dir." : '';
  context.error(`${isLink ? 'the link' : printable(source)}: error: ${printable(failure)}${advice}`);
  return ExitCode.Failure;
}
