import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { pageIcon } from '../../browser/page-icon.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { Headline } from '../../ui/art/headline.tsx';
import { Portrait, StagePicture } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { endingOf } from '../../ui/select/quotes-and-endings.ts';
import { Menu } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import type { ArcadeSession } from './session.ts';

interface EndingProps {
  readonly session: ArcadeSession;
  /** The best score before this run. */
  readonly best: number | undefined;
  readonly onDone: () => void;
}

function RunSummary({ session: { fighter, lineups, run }, best }: Omit<EndingProps, 'onDone'>): VNode {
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
          {lineups.map(({ fighters, palettes }, index) => (
            <Portrait key={index} fighter={fighters[1]} palette={palettes[1]} crop="face" />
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

/** The fighter's story, one paragraph a page, and then a summary of the run. */
export function Ending({ session, best, onDone }: EndingProps): VNode {
  const { fighter, palette, lineups } = session;
  const [page, turnTo] = useState(0);
  const story = endingOf(fighter);
  const text = story[page];
  const stage = lineups.at(-1 - (page % lineups.length))?.stage;
  const isStoryOver = text === undefined;
  return (
    <Screen
      key={isStoryOver}
      name={isStoryOver ? 'champion' : 'ending'}
      label={`The ending of ${fighter.character.name}`}
      onBack={page > 0 ? () => turnTo(page - 1) : undefined}
      prompts={[CHOOSE]}
    >
      {stage && <StagePicture key={page} stage={stage} />}
      {isStoryOver && <img class="halo" src={pageIcon()} alt="" />}
      <div class={page % 2 === 1 && !isStoryOver ? 'hero near' : 'hero'}>
        <Portrait
          fighter={fighter}
          palette={palette}
          crop={isStoryOver || page === story.length - 1 ? 'victory' : 'full'}
        />
      </div>
      {isStoryOver ? (
        <div class="sheet">
          <RunSummary session={session} best={best} />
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
