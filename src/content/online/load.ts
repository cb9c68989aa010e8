import { z } from 'zod';
import { accept, type Result, refuse } from '../../util/result.ts';
import { INDEX_FILE } from '../catalogue.ts';
import { listOf } from '../schema/fields.ts';
import { formatDiagnostic, Report } from '../source/diagnostics.ts';
import type { Files } from '../source/files.ts';
import { type Loading, readFile } from '../source/read.ts';
import { validate } from '../source/validate.ts';
import { parseYaml } from '../source/yaml.ts';
import { reviewOnline } from './review.ts';
import { type OnlineData, onlineSchema } from './schema.ts';

export const ONLINE_FILE = 'online.yaml';

export interface IceServer {
  readonly urls: readonly string[];
  readonly username?: string;
  readonly credential?: string;
}

/** What the site's owner has chosen. */
export interface OnlineChoices {
  readonly enabled: boolean;
  readonly relays: readonly string[];
  /** Empty whenever there are relays. */
  readonly brokers: readonly string[];
  /** Undefined stands for the public STUN servers. */
  readonly iceServers: readonly IceServer[] | undefined;
}

export interface OnlineSettings extends OnlineChoices {
  /** Whether the page's own server carries rooms. */
  readonly hasServerRooms: boolean;
}

const indexSchema = z.object({ online: z.string().optional(), rooms: z.boolean().optional() });

/** A missing file chooses nothing. */
async function readOnline({ files, report }: Loading, path: string | undefined): Promise<OnlineData> {
  const bytes = path === undefined ? undefined : await files.read(path);
  const unchecked = path !== undefined && bytes && parseYaml(path, bytes, report);
  const data = (unchecked && validate(onlineSchema, unchecked, report)) || {};
  reviewOnline(data, report);
  return data;
}

/**
 * The file at `path`, with an author's file laid over it. Undefined when either has an error: falling back on the
 * defaults would contact public servers that the owner may have meant to avoid.
 */
export async function loadOnline(
  loading: Loading,
  path: string,
  changesPath?: string,
): Promise<OnlineChoices | undefined> {
  const errors = loading.report.errors;
  const [shipped, changes] = await Promise.all([readOnline(loading, path), readOnline(loading, changesPath)]);
  if (loading.report.errors > errors) return undefined;
  // Relays and brokers are one choice, so an author's brokers also replace the shipped relays.
  const meeting = changes.relays === undefined && changes.brokers === undefined ? shipped : changes;
  const relays = [...new Set(listOf(meeting.relays))];
  return {
    enabled: changes.enabled ?? shipped.enabled ?? true,
    relays,
    brokers: relays.length > 0 ? [] : [...new Set(listOf(meeting.brokers))],
    iceServers: (changes.ice_servers ?? shipped.ice_servers)?.map((one) => ({ ...one, urls: listOf(one.urls) })),
  };
}

/** The settings of the site whose files these are, or their faults. */
export async function loadOnlineSettings(files: Files, dataFolder = 'data'): Promise<Result<OnlineSettings>> {
  const loading = { files, report: new Report() };
  const index = await readFile(loading, `${dataFolder}/${INDEX_FILE}`, indexSchema);
  const changesPath = index?.online && `${dataFolder}/${index.online}`;
  const choices = await loadOnline(loading, `${dataFolder}/${ONLINE_FILE}`, changesPath);
  if (choices && loading.report.errors === 0) return accept({ ...choices, hasServerRooms: index?.rooms ?? false });
  const faults = loading.report.diagnostics.filter(({ severity }) => severity === 'error').map(formatDiagnostic);
  return refuse(["Online play is off until this site's settings are mended.", ...faults].join('\n\n'));
}
