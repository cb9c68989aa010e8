import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { TEAMS } from './info.ts';

export function teams(app: AppContext): Feature {
  return { modes: [{ ...TEAMS, load: async () => (await import('./mode.tsx')).teamsMode(app) }] };
}
