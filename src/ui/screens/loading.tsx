import type { VNode } from 'preact';
import { Screen } from '../navigation/screen.tsx';
import { ProgressBar } from '../widgets/progress-bar.tsx';

/** Covers the menus while a fight's art is prepared, so that they take no more presses. */
export function Loading({ share }: { share: number | undefined }): VNode {
  return (
    <Screen name="loading" label="Loading">
      <h1>Get ready</h1>
      <ProgressBar share={share} label="Loading" />
    </Screen>
  );
}
