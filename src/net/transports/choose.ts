import type { IceServer } from '../../content/online/load.ts';
import type { OnlineSettings } from '../../content/online/settings.ts';
import { hostOfIceUrl, needsPlainHttp } from '../../content/online/urls.ts';
import { accept, type Result, refuse } from '../../util/result.ts';
import type { Connect } from '../transport.ts';
import type { MeetingStrategy } from './strategy.ts';
import { webRtcConnect } from './webrtc.ts';
import { webSocketConnect } from './websocket.ts';

export interface PageAbilities {
  readonly href: string;
  readonly hasWebRtc: boolean;
  /** `isSecureContext`: https, or localhost. */
  readonly isSecure: boolean;
}

export interface ChosenNetwork {
  readonly connect: Connect;
  /** Whether peers connect to each other, and so learn each other's addresses. */
  readonly isDirect: boolean;
  /** The host names that `connect` contacts. */
  readonly contacts: { readonly meeting: string[]; readonly ice: string[] };
}

interface Meeting {
  readonly strategy: MeetingStrategy;
  readonly meetingUrls: readonly string[];
}

/** trystero's default STUN servers, which it does not export. */
const PUBLIC_ICE_SERVERS: readonly IceServer[] = [
  { urls: ['stun:stun.l.google.com:19302'] },
  { urls: ['stun:stun1.l.google.com:19302'] },
  { urls: ['stun:stun2.l.google.com:19302'] },
  { urls: ['stun:stun.cloudflare.com:3478'] },
];

async function loadMeeting({ relays, brokers }: OnlineSettings): Promise<Meeting> {
  if (relays.length === 0 && brokers.length > 0)
    return { strategy: (await import('./mqtt-strategy.ts')).strategy, meetingUrls: brokers };
  const { strategy, PUBLIC_RELAYS } = await import('./nostr-strategy.ts');
  return { strategy, meetingUrls: relays.length > 0 ? relays : PUBLIC_RELAYS };
}

async function chooseWebRtc(settings: OnlineSettings, page: PageAbilities): Promise<Result<ChosenNetwork>> {
  if (!page.isSecure) return refuse('Online play on this site needs https. Open the game at an https:// address.');
  if (!page.hasWebRtc)
    return refuse('Online play needs WebRTC, which this browser lacks or has turned off. Try another browser.');
  const meeting = await loadMeeting(settings).catch(() => undefined);
  if (!meeting) return refuse('Online play could not be downloaded. Check your connection, and reload the page.');
  // On an https page, one plain ws:// address would throw and stop the others from being tried.
  const meetingUrls = meeting.meetingUrls.filter((url) => !(page.href.startsWith('https:') && needsPlainHttp(url)));
  if (meetingUrls.length === 0)
    return refuse("This site's online servers cannot be used over https. Its owner must give them wss:// addresses.");
  const iceServers = (settings.iceServers ?? PUBLIC_ICE_SERVERS).map((one) => ({ ...one, urls: [...one.urls] }));
  return accept({
    connect: webRtcConnect({ strategy: meeting.strategy, meetingUrls, iceServers }),
    isDirect: true,
    contacts: {
      meeting: [...new Set(meetingUrls.map((url) => new URL(url).hostname))],
      ice: [...new Set(iceServers.flatMap(({ urls }) => urls.flatMap((url) => hostOfIceUrl(url) ?? [])))],
    },
  });
}

/**
 * The owner's relays or brokers, or else the rooms of the page's own server, or else public relays. The choice never
 * depends on the browser, or two players of one site could wait in different places. Only `connect` contacts anyone.
 */
export async function chooseNetwork(settings: OnlineSettings, page: PageAbilities): Promise<Result<ChosenNetwork>> {
  if (!settings.enabled) return refuse('Online play is turned off on this site.');
  if (settings.relays.length > 0 || settings.brokers.length > 0 || !settings.hasServerRooms)
    return chooseWebRtc(settings, page);
  const contacts = { meeting: [new URL(page.href).hostname], ice: [] };
  return accept({ connect: webSocketConnect(page.href), isDirect: false, contacts });
}
