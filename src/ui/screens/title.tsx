import type { VNode } from 'preact';
import { Logo } from '../art/logo.tsx';
import { Screen } from '../navigation/screen.tsx';
import { usePolled, useScreenContext } from '../screen-context.ts';
import { Menu, type MenuEntry } from '../widgets/menu.tsx';
import { CHOOSE } from '../widgets/prompts.tsx';

export function Title({ title, onStart }: { title: string | undefined; onStart: () => void }): VNode {
  const { input, sound } = useScreenContext();
  const kind = usePolled(() => input.lastUsed.kind);
  return (
    <Screen
      name="title"
      label="Title"
      variant="over"
      onPress={({ action, device }) => {
        if (device === input.sharedKeys && action !== 'menu_confirm') return true;
        sound.menu('confirm');
        onStart();
        return true;
      }}
    >
      <Logo title={title} />
      <button type="button" class="start" onClick={onStart}>
        <span>{kind === 'touch' ? 'Tap to start' : kind === 'pad' ? 'Press start' : 'Press Enter'}</span>
      </button>
      <p class="devices">Keyboard · Pads · Arcade sticks · Touch</p>
    </Screen>
  );
}

export interface MenuGroup {
  /** Left out for the large entries at the top. */
  readonly heading?: string;
  readonly entries: readonly MenuEntry[];
}

interface MainMenuProps {
  readonly title: string | undefined;
  readonly groups: readonly MenuGroup[];
  readonly onBack: () => void;
}

export function MainMenu({ title, groups, onBack }: MainMenuProps): VNode {
  return (
    <Screen name="main-menu" label="Main menu" variant="over" onBack={onBack} prompts={[CHOOSE]}>
      <div class="wing">
        <Logo title={title} />
        {groups.map(({ heading, entries }) => (
          <div key={heading} class={heading ? 'minor' : 'major'}>
            {heading && (
              <h2>
                <small>{heading}</small>
              </h2>
            )}
            <Menu entries={entries} />
          </div>
        ))}
      </div>
    </Screen>
  );
}
