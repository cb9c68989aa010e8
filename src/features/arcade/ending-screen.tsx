import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { Headline } from '../../ui/art/headline.tsx';
import { Portrait, StagePicture } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { endingOf } from '../../ui/select/story.ts';
import { Menu } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import type { Climb } from './arcade-attempt.ts';

interface EndingProps {
  readonly climb: Climb;
  /** The best score before this run. */
  readonly best: number | undefined;
  readonly onDone: () => void;
}

function Honours({ climb: { fighter, palettes, run }, best }: Omit<EndingProps, 'onDone'>): VNode {
  const seconds = Math.round(run.ticks / TICKS_PER_SECOND);
  const figures = {
    Time: `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, '0')}`,
    Continues: run.continues,
    Perfects: run.perfects,
    'Best combo': run.longestCombo,
  };
  return (
    <>
      <p class="kicker">{run.continues === 0 ? 'Undefeated champion' : 'Champion of the harbour'}</p>
      <h1>
        <Headline text={fighter.character.name} room={10} />
      </h1>
      <div class="panel honours">
        <p class="score">
          <b>{run.score.toLocaleString('en')}</b>
          <small>{run.score > (best ?? 0) ? 'A new best score' : `Best: ${best?.toLocaleString('en')}`}</small>
        </p>
        <div class="fallen">
          {run.rungs.map(({ opponent }, index) => (
            <Portrait key={index} fighter={opponent} palette={palettes[index] ?? 0} crop="face" />
          ))}
        </div>
        <dl>
          {Object.entries(figures).map(([label, value]) => (
            <div key={label}>
              <dt>
                <small>{label}</small>
              </dt>
              <dd>{value}</dd>
            </div>
          ))}
        </dl>
      </div>
    </>
  );
}

/** The fighter's story, a paragraph to a picture, and then the run's honours. */
export function Ending({ climb, best, onDone }: EndingProps): VNode {
  const { fighter, palette, run } = climb;
  const [page, turnTo] = useState(0);
  const story = endingOf(fighter);
  const text = story[page];
  const stage = run.rungs[page % run.rungs.length]?.stage;
  const isTold = text === undefined;
  return (
    <Screen
      key={isTold}
      name={isTold ? 'champion' : 'ending'}
      label={`The ending of ${fighter.character.name}`}
      onBack={page > 0 ? () => turnTo(page - 1) : undefined}
      prompts={[CHOOSE]}
    >
      {stage && <StagePicture key={page} stage={stage} />}
      {isTold && <img class="halo" src="./icon.svg" alt="" />}
      <div class={page % 2 === 1 && !isTold ? 'hero near' : 'hero'}>
        <Portrait fighter={fighter} palette={palette} crop={isTold || page === story.length - 1 ? 'victory' : 'full'} />
      </div>
      {isTold ? (
        <div class="sheet">
          <Honours climb={climb} best={best} />
          <Menu entries={[{ label: 'Main menu', run: onDone }]} />
        </div>
      ) : (
        <div class="sheet">
          <h1>
            <Headline text={fighter.title || fighter.character.name} room={18} />
          </h1>
          <p class="story" aria-live="polite">
            {text}
          </p>
          <Menu entries={[{ label: 'Next', run: () => turnTo(page + 1) }]} />
        </div>
      )}
    </Screen>
  );
}
