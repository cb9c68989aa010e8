// These tests only look at what is chosen. Calling `connect` here would contact public servers.

import { expect, test } from 'vitest';
import { chooseNetwork } from './choose.ts';

const DEFAULTS = { enabled: true, relays: [], brokers: [], iceServers: undefined, hasServerRooms: false };
const SECURE = { href: 'https://game.test/play/', hasWebRtc: true, isSecure: true };
const LAN = { href: 'http://192.168.1.5:4624/', hasWebRtc: false, isSecure: false };

async function choose(settings, page = SECURE) {
  const chosen = await chooseNetwork({ ...DEFAULTS, ...settings }, page);
  return chosen.ok ? { isDirect: chosen.value.isDirect, ...chosen.value.contacts } : chosen.reason;
}

test("the server's rooms need neither https nor WebRTC, and contact nobody else", async () => {
  const settings = { hasServerRooms: true, iceServers: [{ urls: ['stun:stun.test'] }] };
  expect(await choose(settings, LAN)).toEqual({ isDirect: false, meeting: ['192.168.1.5'], ice: [] });
});

test.each(['relays', 'brokers'])("the owner's %s win over the server's rooms", async (key) => {
  const iceServers = [{ urls: ['turn:turn.test:3478', 'turns:TURN.test?transport=tcp', 'stun:[::1]'] }];
  const chosen = await choose({ [key]: ['wss://user:word@own.test:8081/x'], iceServers, hasServerRooms: true });
  expect(chosen).toEqual({ isDirect: true, meeting: ['own.test'], ice: ['turn.test', '[::1]'] });
});

test('a static site names the public servers that it would use', async () => {
  const { meeting, ice } = await choose({});
  expect([meeting.length, ice.length, ice[0]]).toEqual([5, 4, 'stun.l.google.com']);
  expect(await choose({ iceServers: [] })).toEqual({ isDirect: true, meeting, ice: [] });
});

test('an https page leaves out the relays that it cannot use', async () => {
  const relays = ['ws://plain.test', 'wss://safe.test', 'ws://127.0.0.1:1'];
  expect((await choose({ relays })).meeting).toEqual(['safe.test', '127.0.0.1']);
});

test.each([
  [{ enabled: false, hasServerRooms: true }, SECURE, 'turned off on this site'],
  [{}, LAN, 'needs https'],
  [{ relays: ['wss://own.test'], hasServerRooms: true }, LAN, 'needs https'],
  [{}, { ...SECURE, hasWebRtc: false }, 'needs WebRTC'],
  [{ relays: ['ws://plain.test'] }, SECURE, 'wss://'],
])('%j is refused', async (settings, page, reason) => {
  expect(await choose(settings, page)).toContain(reason);
});
