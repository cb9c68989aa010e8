// The faults of an online.yaml that its schema cannot see.

import { listOf } from '../schema/fields.ts';
import type { Place, Report } from '../source/diagnostics.ts';
import { isIncomplete, placeOf, placeOfKey } from '../source/source-map.ts';
import type { IceServerData, OnlineData } from './schema.ts';
import { isTurnUrl, needsPlainHttp } from './urls.ts';

function reviewIceServer(server: IceServerData, report: Report): void {
  if (isIncomplete(server)) return;
  const urls = listOf(server.urls);
  if (urls.length === 0) report.error(placeOf(server, 'urls'), '"urls" is empty', 'give it an address');
  for (const key of ['username', 'credential'] as const) {
    if (urls.some(isTurnUrl) && server[key] === undefined)
      report.error(placeOf(server, 'urls'), `a TURN server needs a "${key}"`, `add "${key}" beside "urls"`);
    if (!urls.some(isTurnUrl) && server[key] !== undefined) {
      const mend = 'remove it, or write turn: in place of stun:';
      report.warning(placeOfKey(server, key), `"${key}" has no effect on a STUN server`, mend);
    }
  }
}

function reviewMeetingUrls(data: OnlineData, key: 'relays' | 'brokers', report: Report): void {
  const value = data[key];
  const urls = listOf(value);
  const placeAt = (index: number): Place => (Array.isArray(value) ? placeOf(value, index) : placeOf(data, key));
  for (const [index, url] of urls.entries()) {
    if (urls.indexOf(url) < index) report.warning(placeAt(index), 'this address is listed twice', 'remove one');
    else if (needsPlainHttp(url))
      report.warning(placeAt(index), 'a page served over https cannot use a ws:// address', 'use wss://');
  }
}

export function reviewOnline(data: OnlineData, report: Report): void {
  for (const server of data.ice_servers ?? []) reviewIceServer(server, report);
  if (data.enabled === false) {
    for (const key of (['relays', 'brokers', 'ice_servers'] as const).filter((one) => data[one] !== undefined))
      report.warning(placeOfKey(data, key), `"${key}" has no effect while "enabled" is false`, 'remove one of them');
    return;
  }
  const [hasRelays, hasBrokers] = [listOf(data.relays).length > 0, listOf(data.brokers).length > 0];
  if (hasRelays && hasBrokers) {
    const message = '"brokers" has no effect, because players meet through "relays"';
    report.warning(placeOfKey(data, 'brokers'), message, 'remove one of them');
  }
  for (const key of ['relays', 'brokers'] as const) {
    reviewMeetingUrls(data, key, report);
    if (data[key] === undefined || hasRelays || hasBrokers) continue;
    const message = `with "${key}" empty, a built site uses the public relays`;
    report.warning(placeOfKey(data, key), message, 'list your own, or write enabled: false to contact nobody');
  }
}
