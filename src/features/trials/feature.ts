import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { TRIALS } from './info.ts';

export function trials(app: AppContext): Feature {
  return { modes: [{ ...TRIALS, load: async () => (await import('./mode.tsx')).trialsMode(app) }] };
}
