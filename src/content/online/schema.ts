import { z } from 'zod';
import { format, oneOrMore, yesNo } from '../schema/fields.ts';
import { hostOfIceUrl, isWebSocketUrl } from './urls.ts';

/** Spaces around an address, and capitals in its scheme, mean nothing. */
function tidyUrl(value: unknown): unknown {
  return typeof value === 'string' ? value.trim().replace(/^[a-z]+:/i, (scheme) => scheme.toLowerCase()) : value;
}

/** For editors, which can judge only an address's outline. */
const WEB_SOCKET = String.raw`^\s*[Ww][Ss]{1,2}://[^\s#,/][^\s#,]*\s*$`;
const ICE = String.raw`^\s*([Ss][Tt][Uu][Nn]|[Tt][Uu][Rr][Nn])[Ss]?:[^\s,/]+\s*$`;

function url(pattern: string, isValid: (text: string) => boolean, message: string): z.ZodType<string> {
  return z.preprocess(tidyUrl, z.string().refine(isValid, message).meta({ pattern }));
}

const relay = url(WEB_SOCKET, isWebSocketUrl, 'must be one WebSocket address: write it like wss://relay.example.org');
const broker = url(
  WEB_SOCKET,
  isWebSocketUrl,
  "must be one WebSocket address: give the broker's WebSocket listener, like wss://mqtt.example.org:8081",
);
const iceUrl = url(
  ICE,
  (text) => hostOfIceUrl(text) !== undefined,
  'must be one STUN or TURN address: write it like stun:example.org:3478 or turn:example.org:3478?transport=tcp',
);

/** YAML reads 007 as 7, so a number is not taken for text here. */
const login = z
  .string({ error: ({ input }) => (typeof input === 'number' ? 'is read as a number: put it in quotes' : undefined) })
  .min(1)
  .max(500);

const iceServer = z.strictObject({
  urls: oneOrMore(iceUrl).describe('The STUN or TURN addresses of one server.'),
  username: login.optional().describe('The TURN user.'),
  credential: login.optional().describe("The TURN user's password. Every visitor can read it."),
});

export const onlineSchema = z.strictObject({
  format: format.optional(),
  enabled: yesNo.optional().describe('Whether the site has online play.'),
  relays: oneOrMore(relay).optional().describe('Nostr relays through which players meet.'),
  brokers: oneOrMore(broker).optional().describe('MQTT brokers through which players meet.'),
  ice_servers: z.array(iceServer).optional().describe('STUN and TURN servers; `[]` for none.'),
});

export type OnlineData = z.infer<typeof onlineSchema>;
export type IceServerData = z.infer<typeof iceServer>;
