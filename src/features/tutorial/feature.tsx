import type { AppContext } from '../../app/context.ts';
import type { Feature } from '../../app/feature.ts';
import type { Fight, MatchController } from '../../app/fight/controller.ts';
import { prepareCpus } from '../../app/fight/cpu-input.ts';
import type { Mode } from '../../app/mode.ts';
import { Tutorial } from '../../lab/tutorial/tutorial.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { pair } from '../../ui/select/lineup.ts';
import type { MenuEntry } from '../../ui/widgets/menu.tsx';
import { CompletionScreen } from './completion-screen.tsx';
import { LessonCard } from './lesson-card.tsx';
import './tutorial.css';

/** Offers the next things to try, among the modes that the game has. */
function showCompletion(app: AppContext, { lineup }: Fight, session: Tutorial): void {
  const [fighter] = lineup.fighters;
  const offer = (id: string, label: string, run: (mode: Mode) => void): MenuEntry[] =>
    app.modes.filter((mode) => mode.id === id).map((mode) => ({ label, run: () => run(mode) }));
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

export function tutorial(app: AppContext): Feature {
  const mode: Mode = {
    id: 'tutorial',
    name: 'Tutorial',
    blurb: 'New here? Learn to fight in three minutes.',
    section: 'learn',
    players: 1,
    open() {
      const [student, coach = student] = app.content.roster;
      app.play(mode, { ...pair(student, coach), stage: app.content.stages[0] });
    },
    createController: (lineup) => createController(app, lineup),
  };
  return { modes: [mode] };
}
