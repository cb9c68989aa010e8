import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { TRAINING } from './info.ts';

export function training(app: AppContext): Feature {
  return { modes: [{ ...TRAINING, load: async () => (await import('./mode.tsx')).trainingMode(app) }] };
}
