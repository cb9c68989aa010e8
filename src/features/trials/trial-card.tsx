import type { VNode } from 'preact';
import type { Character } from '../../core/definitions/character.ts';
import type { TrialSession } from '../../lab/trials/session.ts';
import { usePolled } from '../../ui/screen-context.ts';
import { InputGlyphs } from '../../ui/widgets/input-glyphs.tsx';
import { ShortcutButton } from '../../ui/widgets/shortcut-button.tsx';
import { stepsOf } from './steps.ts';

interface TrialCardProps {
  readonly session: TrialSession;
  readonly character: Character;
  readonly number: number;
}

/** The moves of a trial, ticked off as they land. It is redrawn only when one does. */
export function TrialCard({ session, character, number }: TrialCardProps): VNode {
  const landed = usePolled(() => session.tracker.landed);
  const droppedAt = usePolled(() => session.tracker.droppedAt);
  const isShown = usePolled(() => session.isDemonstrating);
  const steps = stepsOf(character, session.trial);
  const dropped = droppedAt === undefined ? undefined : steps[droppedAt];
  return (
    <section class="trial" aria-label="Combo trial">
      <div class="card">
        <h2>
          Trial {number} <small>{session.trial.damage} damage</small>
        </h2>
        <ol>
          {steps.map(({ name, input, join }, index) => (
            <li
              key={index}
              class={index === droppedAt ? 'dropped' : undefined}
              aria-current={index === landed && 'step'}
            >
              <i
                class={index < landed ? 'tick done' : 'tick'}
                role="img"
                aria-label={index < landed ? 'Landed' : 'To do'}
              />
              <span class="name">
                {name} <small>{join}</small>
              </span>
              {input && <InputGlyphs written={input} />}
            </li>
          ))}
        </ol>
      </div>
      <div class="verdict" role="status">
        {isShown && <p class="kicker">Demonstration</p>}
        {session.isCleared && <p class="stamp">Cleared!</p>}
        {dropped && !isShown && (
          <p class="advice">
            Dropped at {dropped.name}. {dropped.advice}
          </p>
        )}
      </div>
      <div class="shortcuts">
        <ShortcutButton action="training_reset" label="Reset" run={() => session.reset()} />
        <ShortcutButton action="training_play" label="Show me" run={() => session.demonstrate()} />
      </div>
    </section>
  );
}
