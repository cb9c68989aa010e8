import { randomUUID } from 'node:crypto';
import { freePort, startProgram } from './process.ts';

export interface TestTurnServer {
  readonly port: number;
  readonly iceServer: { readonly urls: string; readonly username: string; readonly credential: string };
  /** An online.yaml that names this TURN server and the given Nostr relay, and nothing else. */
  onlineYaml(relayUrl: string): string;
  close(): Promise<void>;
}

/**
 * For Playwright's `addInitScript`: makes every peer connection of a page go through TURN. With no TURN server named,
 * peers then meet and find no route.
 */
export const FORCE_TURN_SCRIPT = `
  window.RTCPeerConnection = class extends RTCPeerConnection {
    constructor(config) {
      super({ ...config, iceTransportPolicy: 'relay' });
    }
  };
`;

/** Starts coturn on loopback, with the settings of docs/hosting.md. It relays to no other address. */
export async function startCoturn(): Promise<TestTurnServer> {
  const port = await freePort();
  const iceServer = { urls: `turn:127.0.0.1:${port}`, username: 'phasebreak', credential: randomUUID() };
  const config = (folder: string): string => `
listening-port=${port}
realm=phasebreak.test
lt-cred-mech
user=${iceServer.username}:${iceServer.credential}
fingerprint
no-cli
no-tls
no-dtls
no-tcp-relay
no-multicast-peers
total-quota=400
max-bps=500000
listening-ip=127.0.0.1
relay-ip=127.0.0.1
allow-loopback-peers
denied-peer-ip=0.0.0.0-255.255.255.255
denied-peer-ip=::-ffff:ffff:ffff:ffff:ffff:ffff:ffff:ffff
allowed-peer-ip=127.0.0.1
log-file=stdout
pidfile=${folder}/turnserver.pid
userdb=${folder}/turndb
`;
  const close = await startProgram({ command: 'turnserver', packageName: 'coturn', config, port });
  const onlineYaml = (relayUrl: string): string =>
    `format: 1\nrelays: [${relayUrl}]\nice_servers: [${JSON.stringify(iceServer)}]\n`;
  return { port, iceServer, onlineYaml, close };
}
