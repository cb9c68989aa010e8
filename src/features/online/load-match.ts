import type { SiteContent } from '../../app/site/content.ts';
import { paletteCount } from '../../content/look/palette-count.ts';
import type { MatchSetup } from '../../core/match.ts';
import type { MatchFiles } from '../../lab/replay/format.ts';
import type { BundleStore } from '../../net/room/bundle-store.ts';
import { loadBundles } from '../../net/room/match-bundles.ts';
import type { MatchInfo } from '../../net/room/messages.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { accept, type Result, refuse } from '../../util/result.ts';

export interface LoadedMatch {
  readonly setup: MatchSetup;
  readonly files: MatchFiles;
  readonly lineup: Lineup;
}

/** Loads the matches of a room. A rematch has the same files, and loads nothing again. */
export class MatchLoader {
  private readonly store: BundleStore;
  private readonly content: SiteContent;
  private last: { readonly key: string; readonly loading: ReturnType<typeof loadBundles> } | undefined;
  private lastLineup: Lineup | undefined;

  constructor(store: BundleStore, content: SiteContent) {
    this.content = content;
    this.store = store;
  }

  hasFiles({ rules, picks }: MatchInfo): boolean {
    return [rules, picks[0].bundle, picks[1].bundle].every((ref) => this.store.has(ref));
  }

  /** A stage is only seen, so if this site lacks the host's, its first stands in. */
  async load(info: MatchInfo): Promise<Result<LoadedMatch>> {
    const { picks, toWin, seconds, seed } = info;
    const refs = [info.rules, picks[0].bundle, picks[1].bundle];
    const [rules, one, two] = refs.map((ref) => this.store.get(ref));
    if (!rules || !one || !two) return refuse('its files have not arrived');
    const key = JSON.stringify([refs, toWin, seconds]);
    if (this.last?.key !== key)
      this.last = { key, loading: loadBundles(info, rules, [one, two], this.content.compile) };
    const refuseWith = (error: unknown): Result<never> => refuse(String(error));
    const [loaded, staged] = await Promise.all([
      this.last.loading.catch(refuseWith),
      this.content.stages.loadOrFirst(info.stage).then(accept, refuseWith),
    ]);
    if (!loaded.ok) return loaded;
    if (!staged.ok) return staged;

    const { ruleset, fighters, files } = loaded.value;
    const first = picks[0].palette % paletteCount(fighters[0]);
    const isSameColour = picks[0].id === picks[1].id && first === picks[1].palette % paletteCount(fighters[1]);
    const second = (picks[1].palette + Number(isSameColour)) % paletteCount(fighters[1]);
    const stage = staged.value;
    const { lastLineup: last } = this;
    // The shell keeps its art for a lineup that is the very same object.
    const isSame =
      last?.fighters === fighters && last.stage === stage && last.palettes.join() === [first, second].join();
    this.lastLineup = isSame ? last : { fighters, palettes: [first, second], stage };
    const characters = [fighters[0].character, fighters[1].character] as const;
    return accept({ setup: { rules: ruleset.rules, characters, seed }, files, lineup: this.lastLineup });
  }
}
