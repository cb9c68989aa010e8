import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Headline } from '../../ui/art/headline.tsx';
import { Portrait, StagePicture } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useScreenContext } from '../../ui/screen-context.ts';
import { rankOf } from '../../ui/screens/level-select.tsx';
import { Face } from '../../ui/select/face.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import { listLoaded } from '../../ui/select/listed.ts';
import { ControlsCard } from '../../ui/widgets/controls-card.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import type { Prompt } from '../../ui/widgets/prompts.tsx';
import { ControlIcon } from '../../ui/widgets/prompts.tsx';
import type { ArcadeSession } from './session.ts';

interface LadderProps {
  readonly session: ArcadeSession;
  readonly lineup: Lineup;
  readonly onFight: () => void;
  readonly setupPrompts: readonly Prompt[];
  readonly onQuit: () => void;
}

function LadderList({ session: { run, lineups } }: { session: ArcadeSession }): VNode {
  return (
    <ol class="rungs">
      {run.fights.map((planned, index) => {
        const isNext = index === run.fightIndex;
        const { opponent, stage, level } = (isNext && run.currentFight) || planned;
        const lineup = lineups[index];
        const fighter = lineup ? listLoaded(lineup.fighters[1]) : opponent;
        const place = lineup?.stage ?? stage.value;
        const isSecret = !lineup && index === run.fights.length - 1;
        return (
          <li key={index} class={index < run.fightIndex ? 'beaten' : undefined} aria-current={isNext && 'step'}>
            {place && !isSecret && <StagePicture stage={place} />}
            {isSecret ? (
              <span class="portrait unknown">?</span>
            ) : (
              <Face fighter={fighter} palette={lineup?.palettes[1] ?? 0} />
            )}
            <p>
              <strong>{isSecret ? 'Final fight' : fighter.name}</strong>
              <small>{index < run.fightIndex ? 'Beaten' : `Level ${level} · ${rankOf(level)}`}</small>
            </p>
          </li>
        );
      })}
    </ol>
  );
}

/** The versus card of an arcade run, with the ladder between the fighters. */
export function Ladder({ session, lineup, onFight, setupPrompts, onQuit }: LadderProps): VNode {
  const { input } = useScreenContext();
  const { fighter, palette, run } = session;
  const [isAsking, ask] = useState(false);
  const opponent = lineup.fighters[1];
  const heading =
    run.fightIndex === run.fights.length - 1 ? 'Final fight' : `Fight ${run.fightIndex + 1} of ${run.fights.length}`;
  return (
    <>
      <Screen
        name="ladder"
        label="Arcade ladder"
        onBack={() => (run.fightIndex > 0 ? ask(true) : onQuit())}
        // Players try their keys here, and two of the attack keys also mean "back".
        onPress={({ action, device }) => input.keyboardHalves.includes(device) && action === 'menu_back'}
        prompts={setupPrompts}
      >
        <div class="corner seat0">
          <div class="slab" />
          <Portrait fighter={fighter} palette={palette} crop="full" />
          <p class="seat-tag">
            <b>P1</b>
            <span>Score {run.score.toLocaleString('en')}</span>
          </p>
          <div class="plate">
            <h2>
              <Headline text={fighter.character.name} />
            </h2>
            {run.fightIndex === 0 && <ControlsCard seat={0} />}
          </div>
        </div>
        <div class="corner seat1">
          <div class="slab" />
          <Portrait fighter={opponent} palette={lineup.palettes[1]} crop="full" />
          <p class="seat-tag">
            <b>CPU</b>
            <span>{lineup.stage.name}</span>
          </p>
          <div class="plate">
            <h2>
              <Headline text={opponent.character.name} />
            </h2>
            <p class="epithet">{opponent.id === fighter.id ? 'Your own reflection' : opponent.title}</p>
          </div>
        </div>
        <h1>{heading}</h1>
        <LadderList session={session} />
        <div class="go">
          <button type="button" onClick={onFight}>
            <ControlIcon action="menu_confirm" /> Fight!
          </button>
        </div>
      </Screen>
      {isAsking && (
        <Dialog
          name="give-up"
          heading="Give up this run?"
          answers={[{ label: 'Give up', run: onQuit }]}
          cancel="Fight on"
          onCancel={() => ask(false)}
        />
      )}
    </>
  );
}
