import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { DEFAULTS } from '../../lab/training/settings.ts';
import { SPEEDS } from '../../lab/training/time-controls.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { usePolled } from '../../ui/screen-context.ts';
import { Choice, type Option } from '../../ui/widgets/choice.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import { MeterKey } from './frame-meter.tsx';
import { RecordedInputs } from './input-history.tsx';
import { PAGES, type Page, rowsOf } from './menu-pages.ts';
import type { TrainingSession } from './session.ts';
import type { TrainingTool } from './tool-names.ts';

const SPEED_OPTIONS = SPEEDS.map((speed): Option<number> => [speed, `${speed * 100}%`]);

/** The menu opens where it was left. */
let lastPage: Page = PAGES[0];

interface TrainingMenuProps {
  readonly session: TrainingSession;
  readonly onResume: () => void;
  readonly onBack: () => void;
}

/** Every tool is here too, for a device that has no button to spare for it. */
function actionsOf(page: Page, session: TrainingSession, onResume: () => void): Record<string, () => void> {
  const { room, timeControls } = session;
  const { storage } = room;
  const thenResume = (run: () => void) => (): void => {
    run();
    onResume();
  };
  const tool = (id: TrainingTool): (() => void) => thenResume(() => session.use(id));
  const restore = (): void =>
    storage.change(Object.fromEntries(rowsOf(page, room).map(({ key }) => [key, DEFAULTS[key]])));
  if (page === 'Recordings') {
    return {
      [room.activeRecording ? 'Finish' : 'Record']: tool('record'),
      [storage.settings.control === 'recordings' ? 'Stop' : 'Play']: tool('play'),
      'Clear slot': () => storage.saveRecording(storage.settings.slot, []),
    };
  }
  if (page !== 'Room') return { Defaults: restore };
  return {
    Reset: thenResume(() => room.reset()),
    Save: tool('save'),
    Load: tool('load'),
    [timeControls.isPaused ? 'Run' : 'Hold']: tool('hold'),
    'Rewind 1 s': thenResume(() => timeControls.rewind(TICKS_PER_SECOND)),
  };
}

export function TrainingMenu({ session, onResume, onBack }: TrainingMenuProps): VNode {
  const { room, timeControls } = session;
  const { storage } = room;
  const [page, setPage] = useState(lastPage);
  const [help, setHelp] = useState('');
  const settings = usePolled(() => storage.settings);
  const speed = usePolled(() => timeControls.speed);
  const turnTo = (next: Page): void => {
    lastPage = next;
    setPage(next);
    setHelp('');
  };
  return (
    <Screen
      name="training-menu"
      label="Training menu"
      variant="over"
      onBack={onBack}
      prompts={[CHOOSE]}
      onPress={({ action, device }) => {
        // A pad's Start leaves for the fight; Esc is Back as well, and goes up one screen.
        const leaves = action === 'pause' && device.kind === 'pad';
        if (leaves) onResume();
        return leaves;
      }}
    >
      <div class="desk panel">
        <h1>Training</h1>
        <div class="tabs">
          {PAGES.map((each) => (
            <button
              key={each}
              type="button"
              aria-pressed={each === page}
              data-first={each === page || undefined}
              onClick={() => turnTo(each)}
            >
              {each}
            </button>
          ))}
        </div>
        <div class="rows">
          {rowsOf(page, room).map(({ key, label, options, help: line }) => (
            <div key={key} onFocusIn={() => setHelp(line)}>
              <Choice
                label={label}
                options={options}
                // A reversal may be another character's move.
                value={
                  key.startsWith('after_') && !options.some(([value]) => value === settings[key])
                    ? 'none'
                    : settings[key]
                }
                onChange={(value) => storage.change({ [key]: value })}
              />
            </div>
          ))}
          {page === 'Room' && (
            <div onFocusIn={() => setHelp('Slow motion. Inputs keep their windows in ticks, so they get easier too.')}>
              <Choice
                label="Speed"
                options={SPEED_OPTIONS}
                value={speed}
                onChange={(value) => {
                  timeControls.speed = value;
                }}
              />
            </div>
          )}
          {page === 'Recordings' && <RecordedInputs recording={storage.recordings[settings.slot - 1] ?? []} />}
          {page === 'Display' && <MeterKey />}
        </div>
        <div class="buttons">
          {Object.entries(actionsOf(page, session, onResume)).map(([label, run]) => (
            <button key={label} type="button" onClick={run}>
              {label}
            </button>
          ))}
        </div>
        <p class="remark">{help}</p>
      </div>
    </Screen>
  );
}
