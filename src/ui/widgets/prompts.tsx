import type { VNode } from 'preact';
import type { MenuAction } from '../../content/controls/menu-actions.ts';
import type { Device } from '../../input/device.ts';
import { usePolled, useScreenContext } from '../screen-context.ts';
import { ControlName } from './control-name.tsx';

export interface Prompt {
  readonly action: MenuAction;
  readonly label: string;
  /** Left out when the prompt is only a hint, and the focused widget handles the action. */
  readonly run?: () => void;
}

export const CHOOSE: Prompt = { action: 'menu_confirm', label: 'Choose' };

/** The key or button bound to an action: on the given device, or on the one last used. Nothing, on a touch screen. */
export function ControlIcon({ action, device }: { action: string; device?: Device }): VNode | null {
  const { input } = useScreenContext();
  const lastUsed = usePolled(() => input.lastUsed);
  const shown = device ?? (lastUsed.kind === 'keyboard' ? input.sharedKeys : lastUsed);
  const [control] = shown.boundTo(action);
  return control && shown.kind !== 'touch' ? (
    <kbd class={shown.kind}>
      <ControlName label={input.label(shown, control)} />
    </kbd>
  ) : null;
}

export function Prompts({ prompts }: { prompts: readonly Prompt[] }): VNode {
  return (
    <div class="prompts">
      {prompts.map(({ action, label, run }) =>
        run ? (
          <button key={label} type="button" data-aside={action} onClick={run}>
            <ControlIcon action={action} /> {label}
          </button>
        ) : (
          <span key={label} class="reminder">
            <ControlIcon action={action} /> {label}
          </span>
        ),
      )}
    </div>
  );
}
