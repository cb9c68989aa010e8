import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { PLAYER_RECORDS } from '../../lab/player-records.ts';
import { ARCADE } from './info.ts';

export function arcade(app: AppContext): Feature {
  // Opened now, so that damaged stored data is reported as the page loads.
  app.storage.open(PLAYER_RECORDS);
  return { modes: [{ ...ARCADE, load: async () => (await import('./mode.tsx')).arcadeMode(app) }] };
}
