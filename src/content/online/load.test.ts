import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Report } from '../source/diagnostics.ts';
import { memoryFiles } from '../source/files.ts';
import { loadOnline } from './load.ts';
import { loadOnlineSettings } from './settings.ts';

const SHIPPED = readFileSync('data/online.yaml', 'utf8');
const DEFAULTS = { enabled: true, relays: [], brokers: [], iceServers: undefined, hasServerRooms: false };

function settingsOf(shipped, own, index = { online: 'yours/online.yaml' }) {
  const texts = {
    'data/online.yaml': shipped,
    'data/yours/online.yaml': own,
  };
  return loadOnlineSettings({ characters: [], stages: [], ...index }, memoryFiles(texts));
}

async function faultsOf(text) {
  const report = new Report();
  await loadOnline({ files: memoryFiles({ 'online.yaml': text }), report }, 'online.yaml');
  return report.diagnostics.map(({ line, severity, message, mend }) => `${line} ${severity}: ${message}; ${mend}`);
}

test('the shipped file, and no file, give the defaults', async () => {
  expect(await faultsOf(SHIPPED)).toEqual([]);
  expect((await settingsOf(SHIPPED)).value).toEqual(DEFAULTS);
  expect((await settingsOf(undefined, undefined, { rooms: true })).value).toEqual({
    ...DEFAULTS,
    hasServerRooms: true,
  });
});

test("the shipped file's examples load", async () => {
  const { value } = await settingsOf(SHIPPED.replace(/^# (?=\w+:$| {2})/gm, ''));
  expect([value.relays, value.brokers, value.iceServers.length]).toEqual([['wss://relay.example.org'], [], 2]);
});

test("an author's file changes the keys that it gives, and its brokers replace the shipped relays", async () => {
  const { value } = await settingsOf('relays: wss://a.test\nice_servers: []', 'brokers: " WSS://b.test "');
  expect(value).toEqual({ ...DEFAULTS, brokers: ['wss://b.test'], iceServers: [] });
  expect((await settingsOf(SHIPPED, 'enabled: No')).value.enabled).toBe(false);
});

test('a file with an error turns online play off, and does not fall back on public servers', async () => {
  expect((await settingsOf(SHIPPED, 'relay: wss://a.test')).reason).toMatch(/online.yaml:1:1.*did you mean "relays"/s);
});

test.each([
  ['relays:\n  - wss://a.test\n  - https://b.test', /^3 error: .*WebSocket address; write it like wss:/],
  ['relays: wss://a.test,wss://b.test', /^1 error: .*one WebSocket address/],
  ['brokers: [mqtt://a.test:1883]', /^1 error: .*WebSocket listener/],
  ['ice_servers:\n  - urls: stun://a.test', /^2 error: .*STUN or TURN address/],
  ['ice_servers:\n  - urls: stun:a.test:99999', /^2 error: .*STUN or TURN address/],
  ['ice_servers:\n  - urls: []', /^2 error: "urls" is empty/],
  ['ice_servers:\n  - { urls: turn:a.test, username: u }', /^2 error: a TURN server needs a "credential"/],
  ['ice_servers:\n  - { urls: turn:a.test, username: u, credential: 007 }', /^2 error: .*put it in quotes/],
  ['format: 2', /^1 error: .*update Phasebreak/],
  ['ice_servers:\n  - { urls: stun:a.test, username: u }', /^2 warning: "username" has no effect/],
  ['relays: wss://a.test\nbrokers: wss://b.test', /^2 warning: "brokers" has no effect/],
  ['enabled: false\nrelays: wss://a.test', /^2 warning: "relays" has no effect/],
  ['relays: []', /^1 warning: .*uses the public relays/],
  ['relays: ws://a.test', /^1 warning: .*https cannot use/],
  ['relays:\n  - wss://a.test\n  - wss://a.test', /^3 warning: .*twice/],
])('%j is reported', async (text, fault) => {
  expect(await faultsOf(text)).toEqual([expect.stringMatching(fault)]);
});
