import type { AppContext } from '../../app/context.ts';
import type { Fight, MatchController } from '../../app/fight/controller.ts';
import { prepareCpus } from '../../app/fight/cpu-input.ts';
import { waitFor, whenLoaded } from '../../app/flow/wait-for.tsx';
import type { Mode } from '../../app/mode.ts';
import { Tutorial } from '../../lab/tutorial/tutorial.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { pair } from '../../ui/select/lineup.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import type { Progress } from '../../util/progress.ts';
import { CompletionScreen } from './completion-screen.tsx';
import { TUTORIAL } from './info.ts';
import { LessonCard } from './lesson-card.tsx';
import './tutorial.css';

/** Offers the next things to try, among the modes that the game has. */
function showCompletion(app: AppContext, { lineup }: Fight, session: Tutorial): void {
  const [fighter] = lineup.fighters;
  const offer = (id: string, label: string, run: (mode: Mode) => void): MenuEntry[] =>
    app.modes.filter((mode) => mode.id === id).map((mode) => ({ label, run: () => whenLoaded(app, mode.load(), run) }));
  const entries = [
    ...offer('cpu', 'Fight the CPU', (mode) => app.play(mode.atLevel?.(1) ?? mode, lineup)),
    ...offer('arcade', 'Arcade', (mode) => mode.open()),
    ...offer('trials', 'Combo trials', (mode) => mode.openWith?.(fighter)),
    { label: 'Main menu', run: app.goHome },
  ];
  app.screens.push(() => <CompletionScreen fighter={fighter} tutorial={session} entries={entries} />);
}

function createController(app: AppContext, lineup: Lineup): MatchController {
  let session: Tutorial | undefined;
  const go = (by: number) => () => {
    session?.begin(Math.max(0, session.lessonIndex + by));
    app.resume();
  };
  return {
    inputs: [() => session?.studentInput() ?? 0, () => session?.coachInput() ?? 0],
    setup: { sparring: true },
    ready: prepareCpus(app, lineup),
    firstPauseEntries: [
      { label: 'Next lesson', run: go(1) },
      { label: 'Previous lesson', run: go(-1) },
    ],
    onStart(fight) {
      session = new Tutorial(fight.match, () => fight.jump());
    },
    speed(fight) {
      if (session?.lesson) return session.speed(app.input.word(0));
      if (session) showCompletion(app, fight, session);
      return 0;
    },
    afterTick: () => session?.afterTick(),
    overlay: ({ match }) => session && <LessonCard tutorial={session} match={match} />,
  };
}

/** The first two fighters, on the first stage. */
async function loadLineup({ content: { fighters, stages } }: AppContext, progress: Progress): Promise<Lineup> {
  const [first] = await fighters.inOrder(progress);
  const [student, coach, stage] = await Promise.all([
    progress.track(fighters.loadFirst()),
    progress.track(fighters.loadFirst(({ id }) => id !== first.id)),
    progress.track(stages.loadFirst()),
  ]);
  return { ...pair(student, coach), stage };
}

export function tutorialMode(app: AppContext): Mode {
  const mode: Mode = {
    ...TUTORIAL,
    async open() {
      const lineup = await waitFor(app, 'Loading', (progress) => loadLineup(app, progress));
      if (lineup) app.play(mode, lineup);
    },
    createController: (lineup) => createController(app, lineup),
  };
  return mode;
}
