import type { VNode } from 'preact';
import type { SettingValues } from '../../app/settings.ts';
import type { QualityChoice, RendererChoice } from '../../render/display.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { usePolled, useScreenContext } from '../../ui/screen-context.ts';
import { Choice, ON_OFF, type Option } from '../../ui/widgets/choice.tsx';

interface OptionsProps {
  readonly values: SettingValues;
  readonly onChange: (change: Partial<SettingValues>) => void;
  readonly onBack: () => void;
}

const VOLUMES = Array.from({ length: 11 }, (_, step): Option<number> => [step * 10, String(step * 10)]);
const ROUNDS = [1, 2, 3, 4, 5].map((rounds): Option<number> => [rounds, String(rounds)]);
const TIMES = [30, 60, 99, 0].map((seconds): Option<number> => [seconds, seconds ? `${seconds} seconds` : 'No limit']);
const QUALITIES: readonly Option<QualityChoice>[] = [
  ['auto', 'Automatic'],
  ['high', 'High'],
  ['medium', 'Medium'],
  ['low', 'Low'],
];
const RENDERERS: readonly Option<RendererChoice>[] = [
  ['auto', 'Automatic'],
  ['canvas', 'Canvas'],
  ['webgl', 'WebGL'],
];

/** An iPhone gives a page the full screen only when it is opened from the home screen. */
function lacksFullScreen(): boolean {
  return !document.fullscreenEnabled && (navigator as { standalone?: boolean }).standalone === false;
}

function FullScreen(): VNode {
  const { notify } = useScreenContext();
  const isFull = usePolled(() => document.fullscreenElement !== null);
  const toggle = (wanted: boolean): void => {
    const change = wanted ? document.documentElement.requestFullscreen() : document.exitFullscreen();
    change.catch(() => notify('The browser refused full screen. Try again with a key, a click or a tap.'));
  };
  return <Choice label="Full screen" options={ON_OFF} value={isFull} onChange={toggle} />;
}

export function Options({ values, onChange, onBack }: OptionsProps): VNode {
  const row = <K extends keyof SettingValues>(
    key: K,
    label: string,
    options: readonly Option<SettingValues[K]>[],
  ): VNode => (
    <Choice
      label={label}
      options={options}
      value={values[key]}
      gauge={key.endsWith('_volume')}
      onChange={(value) => onChange({ [key]: value })}
    />
  );
  return (
    <Screen name="options" label="Options" onBack={onBack}>
      <header>
        <h1>Options</h1>
      </header>
      <div class="body panel">
        <h2>Sound</h2>
        <div>
          {row('master_volume', 'Master volume', VOLUMES)}
          {row('music_volume', 'Music', VOLUMES)}
          {row('effects_volume', 'Effects', VOLUMES)}
        </div>
        <h2>Next match</h2>
        <div>
          {row('rounds_to_win', 'Rounds to win', ROUNDS)}
          {row('round_seconds', 'Round timer', TIMES)}
        </div>
        <h2>Picture</h2>
        <div>
          {row('shake', 'Screen shake', ON_OFF)}
          {row('flashes', 'Flashes', ON_OFF)}
          {row('reduced_motion', 'Reduced motion', ON_OFF)}
          {document.fullscreenEnabled && <FullScreen />}
          {row('quality', 'Quality', QUALITIES)}
          {row('renderer', 'Renderer (after a reload)', RENDERERS)}
        </div>
        {lacksFullScreen() && (
          <p class="remark">For full screen, choose Add to Home Screen in the browser's Share menu.</p>
        )}
      </div>
    </Screen>
  );
}
