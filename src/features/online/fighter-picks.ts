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
  private readonly fighters = new Map<string, LoadedCharacter>();
  private readonly refs = new WeakMap<LoadedCharacter, BundleRef>();

  constructor(store: BundleStore) {
    this.store = store;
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
