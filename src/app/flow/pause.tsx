import { type LostDevice, Pause } from '../../ui/screens/pause.tsx';
import type { AppContext } from '../context.ts';
import type { Feature } from '../feature.ts';
import type { RunningFight } from '../fight/running-fight.ts';

export function showPause(
  app: AppContext,
  features: readonly Feature[],
  fight: RunningFight,
  lost: LostDevice | undefined,
): void {
  const { firstPauseEntries = [], pauseEntries = [] } = fight.controller;
  const entries = [
    ...firstPauseEntries,
    ...features.flatMap((feature) => feature.pauseEntries?.(fight) ?? []),
    ...pauseEntries,
    { label: 'Main menu', run: app.goHome },
  ];
  app.screens.push(
    () => <Pause entries={entries} lost={lost} isLive={fight.feed?.isRunning ?? false} onResume={app.resume} />,
    { canWait: !fight.feed },
  );
}
