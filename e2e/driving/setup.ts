import { serveSite } from './site.ts';

export default async function setUp(): Promise<() => void> {
  const site = await serveSite();
  process.env.PHASEBREAK_URL = site.url;
  return site.close;
}
