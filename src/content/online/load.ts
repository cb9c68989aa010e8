import { listOf } from '../schema/fields.ts';
import type { Loading } from '../source/read.ts';
import { validate } from '../source/validate.ts';
import { parseYaml } from '../source/yaml.ts';
import { reviewOnline } from './review.ts';
import { type OnlineData, onlineSchema } from './schema.ts';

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
