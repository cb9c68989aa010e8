import type { SiteList } from '../../app/site/site-list.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { BundleStore } from '../../net/room/bundle-store.ts';
import { fighterBundle } from '../../net/room/match-bundles.ts';
import type { BundleRef, FighterPick } from '../../net/room/messages.ts';
import { accept, type Result } from '../../util/result.ts';

const LONGEST_LABEL = 100;

/** Knows the fighters of a room by their bundles: this page's own, and those that it has been sent. */
export class FighterPicks {
  /** Fighters that were sent and have been played or watched, and are not kept yet, by digest. */
  readonly received = new Map<string, FighterPick>();
  private readonly store: BundleStore;
  private readonly site: SiteList<LoadedCharacter>;
  private readonly onLooked: () => void;
  private readonly lookups = new Map<string, 'looking' | 'done'>();
  private readonly fighters = new Map<string, LoadedCharacter>();
  private readonly refs = new WeakMap<LoadedCharacter, BundleRef>();

  /** `onLooked` is called when `lookFor` has finished, whatever it found. */
  constructor(store: BundleStore, site: SiteList<LoadedCharacter>, onLooked: () => void) {
    this.store = store;
    this.site = site;
    this.onLooked = onLooked;
  }

  /** Loads the site's fighter with the id of another player's pick. If its files are the same, none need be sent. */
  lookFor({ id, bundle: { digest } }: FighterPick): void {
    const item = this.site.find(id);
    if (!item || this.lookups.has(digest)) return;
    this.lookups.set(digest, 'looking');
    const finish = (fighter: LoadedCharacter | undefined): void => {
      if (fighter) this.addOwn(fighter);
      this.lookups.set(digest, 'done');
      this.onLooked();
    };
    item.load().then(finish, () => finish(undefined));
  }

  isLookingFor({ bundle }: FighterPick): boolean {
    return this.lookups.get(bundle.digest) === 'looking';
  }

  /** Adds one of this page's own fighters, so that it need not be sent here. Refuses one that is too large to send. */
  addOwn(fighter: LoadedCharacter, palette = 0): Result<FighterPick> {
    const files = fighterBundle(fighter);
    if (!files.ok) return files;
    const bundle = this.refs.get(fighter) ?? this.store.add(files.value);
    this.refs.set(fighter, bundle);
    this.fighters.set(bundle.digest, fighter);
    const [id = '', name = ''] = [fighter.id, fighter.character.name].map((text) => text.slice(0, LONGEST_LABEL));
    return accept({ id, name, palette, bundle });
  }

  /** Notes a fighter that a match has loaded. */
  addLoaded(pick: FighterPick, fighter: LoadedCharacter): void {
    if (this.fighters.has(pick.bundle.digest)) return;
    this.fighters.set(pick.bundle.digest, fighter);
    this.received.set(pick.bundle.digest, pick);
  }

  readonly fighterOf = ({ bundle }: FighterPick): LoadedCharacter | undefined => this.fighters.get(bundle.digest);
}
