import { version } from '../../../package.json' with { type: 'json' };
import type { AppContext } from '../../app/context.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { LATEST_EDITION } from '../../core/definitions/edition.ts';
import { rulesBundle } from '../../net/room/match-bundles.ts';
import { type BundleRef, LARGEST_UNASKED, PROTOCOL } from '../../net/room/messages.ts';
import { HEARTBEAT_MS, Room, type RoomOptions } from '../../net/room/room.ts';
import { isScenic } from '../../ui/select/lineup.ts';
import { randomWords } from './room-code.ts';

interface OpenRoomOptions extends Pick<RoomOptions, 'code' | 'connect' | 'onChange'> {
  /** The id of the stage that the player has chosen as host, or empty for a random one. */
  stage(): string;
  /** A fighter of the site as it now is. Its sources hold the site's rules. */
  siteFighter(): LoadedCharacter;
  /** Aborting it leaves the room. */
  readonly signal: AbortSignal;
}

/** Enters a room with the page's clock, settings and visibility. */
export function openRoom(app: AppContext, { stage, siteFighter, signal, ...options }: OpenRoomOptions): Room {
  const rulesRefs = new WeakMap<object, BundleRef>();
  const room = new Room({
    ...options,
    version: `${version}/${LATEST_EDITION}/${PROTOCOL}`,
    enteredAt: Date.now(),
    now: () => performance.now(),
    settings({ store }) {
      const { settings } = app;
      const fighter = siteFighter();
      const rules = rulesRefs.get(fighter) ?? store.add(rulesBundle(fighter));
      if (!rulesRefs.has(fighter) && rules.bytes > LARGEST_UNASKED)
        app.notify(
          `This game's system is over ${LARGEST_UNASKED / 1_000_000} MB, so only guests on the same site can play.`,
        );
      rulesRefs.set(fighter, rules);
      return { rules, toWin: settings.value.rounds_to_win, seconds: settings.value.round_seconds, stage: stage() };
    },
    draw() {
      const [id = 0, seed = 0] = randomWords(2);
      return { id, seed: seed >>> 1, stage: app.content.stages.random(isScenic).id };
    },
  });
  const heartbeat = setInterval(() => room.heartbeat(), HEARTBEAT_MS);
  document.addEventListener('visibilitychange', () => room.choose({ isHidden: document.hidden }), { signal });
  // A page that comes back from the browser's cache has left its room.
  addEventListener('pagehide', () => room.leave(), { signal });
  addEventListener('pageshow', ({ persisted }) => persisted && location.reload(), { signal });
  signal.addEventListener('abort', () => {
    clearInterval(heartbeat);
    room.leave();
  });
  return room;
}
