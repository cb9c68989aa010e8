import { Tutorial } from '../../lab/tutorial/tutorial.ts';
import { pair } from '../../ui/select/lineup.ts';
import { Graduation } from './completion-screen.tsx';
import { LessonCard } from './lesson-card.tsx';
import type { Fight } from '../../app/fight/fight.ts';
import { goHome } from '../../app/flow/home.tsx';
import type { Game } from '../../app/app.tsx';
import { arcade } from '../arcade/feature.tsx';
import { studyPairing } from '../../app/fight/cpu-input.ts';
import type { Mode } from '../../app/mode.ts';
import { trials } from '../trials/feature.tsx';
import { versusCpu } from '../versus/cpu-modes.ts';

function graduate(game: Game, { lineup }: Fight, course: Tutorial): void {
  const [fighter] = lineup.fighters;
  const entries = [
    { label: 'Fight the CPU', run: () => game.play(versusCpu(1), lineup) },
    { label: 'Arcade', run: () => arcade.open(game) },
    { label: 'Combo trials', run: () => trials.enter?.(game, fighter) },
    { label: 'Main menu', run: () => goHome(game) },
  ];
  game.screens.push(() => <Graduation fighter={fighter} tutorial={course} entries={entries} />);
}

export const tutorial: Mode = {
  id: 'tutorial',
  name: 'Tutorial',
  blurb: 'New here? Learn to fight in three minutes.',
  players: 1,
  open(game) {
    const [student, coach = student] = game.content.roster;
    game.play(tutorial, { ...pair(student, coach), stage: game.content.stages[0] });
  },
  bout(game, lineup) {
    let course: Tutorial | undefined;
    const go = (by: number) => () => {
      course?.begin(Math.max(0, course.lessonAt + by));
      game.resume();
    };
    return {
      inputs: [() => course?.studentInput() ?? 0, () => course?.coachInput() ?? 0],
      setup: { sparring: true },
      ready: studyPairing(game, lineup),
      firstPauseEntries: [
        { label: 'Next lesson', run: go(1) },
        { label: 'Previous lesson', run: go(-1) },
      ],
      onStart(fight) {
        course = new Tutorial(fight.match, () => fight.jump());
      },
      speed(fight) {
        if (course?.lesson) return course.speed(game.input.word(0));
        if (course) graduate(game, fight, course);
        return 0;
      },
      afterTick: () => course?.watch(),
      overlay: ({ match }) => course && <LessonCard tutorial={course} match={match} />,
      onEnd: () => undefined,
    };
  },
};
