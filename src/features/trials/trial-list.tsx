import type { ComponentChildren, VNode } from 'preact';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Trial } from '../../lab/trials/trial.ts';
import { Portrait } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { InputGlyphs } from '../../ui/widgets/input-glyphs.tsx';
import { ProgressBar } from '../../ui/widgets/progress-bar.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import { stepsOf } from './steps.ts';

interface CommonProps {
  readonly fighter: LoadedCharacter;
  readonly palette: number;
  readonly onBack: () => void;
}

interface PageProps extends CommonProps {
  readonly name: string;
  readonly tally?: string;
  readonly children: ComponentChildren;
}

function TrialPage({ name, fighter, palette, tally, onBack, children }: PageProps): VNode {
  return (
    <Screen name={name} label="Combo trials" onBack={onBack} prompts={tally ? [CHOOSE] : []}>
      <header>
        <h1>Combo trials</h1>
        <h2>{fighter.character.name}</h2>
        {tally && <p class="kicker">{tally}</p>}
      </header>
      <div class="body trial-page">
        <Portrait fighter={fighter} palette={palette} crop="full" />
        {children}
      </div>
    </Screen>
  );
}

export function Searching({ percent, failure, ...common }: CommonProps & { percent: number; failure: string }): VNode {
  return (
    <TrialPage name="trial-search" {...common}>
      <div class="panel search">
        <h2>{failure ? 'The search failed' : 'Finding combos'}</h2>
        {failure ? (
          <pre role="alert">{failure}</pre>
        ) : (
          <>
            <ProgressBar share={percent / 100} label="Search" />
            <p>Every move is being tried after every other. The results are kept for next time.</p>
          </>
        )}
      </div>
    </TrialPage>
  );
}

interface TrialListProps extends CommonProps {
  readonly trials: readonly Trial[];
  readonly cleared: readonly boolean[];
  /** Where the cursor starts; left out, on the first that is not cleared. */
  readonly at: number | undefined;
  readonly onPlay: (index: number) => void;
}

export function TrialList({ trials, cleared, at, onPlay, ...common }: TrialListProps): VNode {
  const { character } = common.fighter;
  if (trials.length === 0) {
    return (
      <TrialPage name="trial-list" {...common}>
        <div class="panel search">
          <h2>No combos found</h2>
          <p>None of {character.name}'s moves leads into another. Longer hitstun, or a cancel, would make one.</p>
        </div>
      </TrialPage>
    );
  }
  const first = at ?? cleared.indexOf(false);
  return (
    <TrialPage name="trial-list" tally={`${cleared.filter(Boolean).length} of ${trials.length} cleared`} {...common}>
      <ol class="panel">
        {trials.map((trial, index) => {
          const steps = stepsOf(character, trial);
          const bridges = new Set(trial.bridges.map((place) => steps[place]?.name));
          const notes = [...bridges, trial.corner && 'Corner', `${trial.damage} damage`].filter(Boolean);
          const names = steps.map(({ name }) => name).join(', ');
          return (
            <li key={index}>
              <button
                type="button"
                aria-label={`Trial ${index + 1}${cleared[index] ? ', cleared' : ''}: ${names}`}
                data-first={index === first || undefined}
                onClick={() => onPlay(index)}
              >
                <i class={cleared[index] ? 'tick done' : 'tick'} />
                <b>{index + 1}</b>
                <span class="route">
                  {steps.map(({ input, name }, step) => (
                    <span key={step}>{input ? <InputGlyphs written={input} /> : name}</span>
                  ))}
                </span>
                <small>{notes.join(' · ')}</small>
              </button>
            </li>
          );
        })}
      </ol>
    </TrialPage>
  );
}
