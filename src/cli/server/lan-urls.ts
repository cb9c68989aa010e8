import { type NetworkInterfaceInfo, networkInterfaces } from 'node:os';

/** The hosts that mean every address of this machine. */
export const ANY_HOSTS: readonly string[] = ['0.0.0.0', '::'];

/** Where other machines find a server that listens on every address. */
export function lanUrls(
  host: string,
  port: string,
  listInterfaces: () => NodeJS.Dict<NetworkInterfaceInfo[]> = networkInterfaces,
): string[] {
  if (!ANY_HOSTS.includes(host)) return [];
  return Object.values(listInterfaces())
    .flatMap((addresses) => addresses ?? [])
    .filter(({ family, internal }) => family === 'IPv4' && !internal)
    .map(({ address }) => `http://${address}:${port}/`);
}
