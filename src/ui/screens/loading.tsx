import type { VNode } from 'preact';
import { Screen } from '../navigation/screen.tsx';

/** Covers the menus while a fight's art is prepared, so that they take no more presses. */
export function Loading(): VNode {
  return (
    <Screen name="loading" label="Loading">
      <h1>Get ready</h1>
    </Screen>
  );
}
