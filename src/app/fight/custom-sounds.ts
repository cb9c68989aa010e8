import type { Sound } from '../../audio/sound.ts';
import { playerOf, SEATS } from '../../core/seat.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { toBase64 } from '../../util/base64.ts';
import { siteUrl } from '../site/files.ts';
import type { MatchController } from './controller.ts';

/** Gives each player their fighter's own sound files: those of the match if it has its own, or else the site's. */
export function setCustomSounds(sound: Sound, lineup: Lineup, controller: MatchController): void {
  const urlOf = (path: string): string =>
    controller.files ? `data:;base64,${toBase64(controller.files.files.get(path) ?? new Uint8Array())}` : siteUrl(path);
  for (const seat of SEATS) {
    const files = Object.entries(lineup.fighters[seat].sounds).map(([name, path]) => [name, urlOf(path)]);
    sound.setCustomSounds(playerOf(seat), Object.fromEntries(files));
  }
}
