import type { VNode } from 'preact';
import { useLayoutEffect } from 'preact/hooks';
import type { Fighter, Match } from '../../core/match.ts';
import { type Goal, windowOf } from '../../lab/tutorial/lessons.ts';
import type { Tutorial } from '../../lab/tutorial/tutorial.ts';
import { WINDOW_COLORS } from '../../render/window-colors.ts';
import { usePolled, useScreenContext } from '../../ui/screen-context.ts';
import { PhaseWheel } from '../../ui/widgets/phase-wheel.tsx';
import { ShortcutButton } from '../../ui/widgets/shortcut-button.tsx';
import { Keys } from './lesson-keys.tsx';

const WINDOWS = [
  ['Anticipation', 'a hit is a counter'],
  ['Commit', 'a hit is a counter'],
  ['Active', 'it can hit you'],
  ['Recovery', 'a hit is a punish'],
  ['Reset', 'a hit is a punish'],
] as const;

function WheelLegend({ fighter }: { fighter: Fighter }): VNode {
  const now = usePolled(() => windowOf(fighter));
  return (
    <div class="wheel-key seat1">
      <PhaseWheel fighter={fighter} />
      <ul>
        {WINDOWS.map(([name, meaning], window) => (
          <li key={name} style={{ '--hue': WINDOW_COLORS[window] }} aria-current={window === now}>
            <b>{name}</b> {meaning}
          </li>
        ))}
      </ul>
    </div>
  );
}

function Task({ goal, timesMet, facing }: { goal: Goal; timesMet: number; facing: number }): VNode {
  const { text, words, isHeld, times = 1 } = goal;
  return (
    <div class="task">
      <strong>
        {text}
        {times > 1 && <small>{` ${timesMet} of ${times}`}</small>}
      </strong>
      {isHeld && <small>Hold</small>}
      {words.map((word, step) => (
        <Keys key={step} word={word} facing={facing} />
      ))}
    </div>
  );
}

/** The lesson and what to do now. It is redrawn only when that changes. */
export function LessonCard({ tutorial, match }: { tutorial: Tutorial; match: Match }): VNode | null {
  const { sound } = useScreenContext();
  const [student, coach] = match.fighters;
  usePolled(() =>
    [tutorial.lessonIndex, tutorial.goalIndex, tutorial.timesMet, tutorial.advice, tutorial.isCueShown].join(),
  );
  const facing = usePolled(() => student.side);
  const { lessons, lesson, lessonIndex, goal, goalIndex, timesMet, advice, isCueShown } = tutorial;
  useLayoutEffect(() => {
    if (goalIndex + timesMet > 0) sound.menu('confirm');
  }, [sound, goalIndex, timesMet]);
  if (!lesson) return null;
  return (
    <section class="lesson" aria-label="Tutorial">
      <div class={isCueShown ? 'card now' : 'card'}>
        <div class="brief" aria-live="polite">
          <h2>
            {lesson.title}
            <small>
              Lesson {lessonIndex + 1} of {lessons.length}
            </small>
            <span class="pips" role="img" aria-label={`${goalIndex} of ${lesson.goals.length} steps done`}>
              {lesson.goals.map(({ text }, index) => (
                <i key={text} class={index < goalIndex ? 'done' : undefined} />
              ))}
            </span>
          </h2>
          <p class={advice && 'advice'}>{advice || lesson.text}</p>
        </div>
        <div class="doing" aria-live="polite">
          {goal ? <Task goal={goal} timesMet={timesMet} facing={facing} /> : <p class="stamp">Well done!</p>}
        </div>
        {isCueShown && (
          <p class="stamp cue" role="alert">
            Now!
          </p>
        )}
        <div class="shortcuts">
          <ShortcutButton action="tutorial_skip" label="Skip" run={() => tutorial.skip()} />
        </div>
      </div>
      {lesson.id === 'wheel' && <WheelLegend fighter={coach} />}
    </section>
  );
}
