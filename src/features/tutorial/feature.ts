import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { TUTORIAL } from './info.ts';

export function tutorial(app: AppContext): Feature {
  return { modes: [{ ...TUTORIAL, load: async () => (await import('./mode.tsx')).tutorialMode(app) }] };
}
