import type { ComponentChildren, VNode } from 'preact';
import { Screen } from '../navigation/screen.tsx';
import type { MenuEntry } from './menu.tsx';

interface DialogProps {
  readonly name: string;
  readonly heading: string;
  readonly answers?: readonly MenuEntry[];
  readonly onCancel: () => void;
  readonly cancel?: string;
  readonly children?: ComponentChildren;
}

export function Dialog({ name, heading, answers = [], onCancel, cancel = 'Cancel', children }: DialogProps): VNode {
  return (
    <Screen
      name={name}
      label={heading}
      variant="dialog"
      onPress={({ action }) => {
        if (action === 'menu_back') onCancel();
        return action === 'menu_back';
      }}
    >
      <div class="panel">
        <h2 aria-live="polite">{heading}</h2>
        {children}
        <div class="buttons">
          {[...answers, { label: cancel, run: onCancel }].map(({ label, run }) => (
            <button key={label} type="button" onClick={run}>
              {label}
            </button>
          ))}
        </div>
      </div>
    </Screen>
  );
}
