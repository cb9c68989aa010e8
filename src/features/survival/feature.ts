import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { SURVIVAL } from './info.ts';

export function survival(app: AppContext): Feature {
  return { modes: [{ ...SURVIVAL, load: async () => (await import('./mode.tsx')).survivalMode(app) }] };
}
