import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import { waitFor } from '../../app/flow/wait-for.tsx';
import { trackImport } from '../../app/loading-progress.ts';
import type { Mode } from '../../app/mode.ts';
import type { LoadedCharacter } from '../../content/character/load.ts';
import { ONLINE } from './info.ts';
import type { Lobby } from './lobby.tsx';

const ROOM_FRAGMENT = /^#room=(.*)$/;

export function online(app: AppContext): Feature {
  let lobby: Lobby | undefined;
  const open = async (code?: string, fighter?: LoadedCharacter): Promise<void> => {
    const loaded = await waitFor(app, 'Loading', async (progress) =>
      (await trackImport(import('./lobby.tsx'), progress)).loadLobby(app, mode, progress, fighter),
    );
    if (!loaded) return;
    lobby?.leave();
    lobby = loaded;
    lobby.open(code, fighter);
  };
  const codeInAddress = (): string | undefined => ROOM_FRAGMENT.exec(location.hash)?.[1];
  const mode: Mode = {
    ...ONLINE,
    open: () => void open(),
    openWith: (fighter) => void open(codeInAddress(), fighter),
    createController() {
      throw new Error('An online match is started from its room.');
    },
  };
  return {
    modes: [
      {
        ...ONLINE,
        get isHidden() {
          return !app.content.offersOnline;
        },
        load: async () => mode,
      },
    ],
    onReady() {
      // A link to another room, opened in the same tab, changes only the fragment.
      addEventListener('hashchange', () => {
        const code = codeInAddress();
        if (code === undefined) return;
        app.goHome();
        void open(code);
      });
    },
    onFight: (_, started) => lobby?.visit?.onFight(started),
    onHome: () => lobby?.leave(),
    windowApi: { online: () => lobby?.visit?.describe() },
  };
}
