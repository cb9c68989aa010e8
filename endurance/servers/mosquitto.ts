import { freePort, startProgram } from './process.ts';

export interface TestBroker {
  readonly url: string;
  /** An online.yaml that names this broker and no ICE server, so that a page contacts nothing else. */
  readonly onlineYaml: string;
  close(): Promise<void>;
}

/** Starts Mosquitto on loopback, with the settings of docs/hosting.md less TLS. */
export async function startMosquitto(): Promise<TestBroker> {
  const [plainPort, port] = [await freePort(), await freePort()];
  const config = (): string => `
allow_anonymous true
persistence false
retain_available false
max_packet_size 65536
listener ${plainPort} 127.0.0.1
listener ${port} 127.0.0.1
protocol websockets
socket_domain ipv4
`;
  const close = await startProgram({ command: 'mosquitto', packageName: 'mosquitto', config, port });
  const url = `ws://127.0.0.1:${port}`;
  return { url, onlineYaml: `format: 1\nbrokers: [${url}]\nice_servers: []\n`, close };
}
