import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import { Headline } from '../../ui/art/headline.tsx';
import { Portrait } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useSkipGuard } from '../../ui/navigation/skip-guard.ts';
import { useScreenContext } from '../../ui/screen-context.ts';
import { rankOf } from '../../ui/screens/level-select.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import { ControlsCard } from '../../ui/widgets/controls-card.tsx';
import { Dialog } from '../../ui/widgets/dialog.tsx';
import { LifeBar } from '../../ui/widgets/life-bar.tsx';
import { ControlIcon, type Prompt } from '../../ui/widgets/prompts.tsx';
import { countWins, describeRecord, type SurvivalSession } from './session.ts';

interface NextOpponentProps {
  readonly session: SurvivalSession;
  readonly lineup: Lineup;
  readonly setupPrompts: readonly Prompt[];
  readonly onFight: () => void;
  readonly onQuit: () => void;
}

/** The versus card of a survival run. */
export function NextOpponent({ session, lineup, setupPrompts, onFight, onQuit }: NextOpponentProps): VNode {
  const { input } = useScreenContext();
  const isTooSoon = useSkipGuard();
  const [isAsking, ask] = useState(false);
  const { wins, fight, carried } = session.run;
  const { fighters, palettes, stage } = lineup;
  return (
    <>
      <Screen
        name="next-opponent"
        label={`Survival: opponent ${wins + 1}`}
        onBack={() => (wins > 0 ? ask(true) : onQuit())}
        // Players try their keys here, and two of the attack keys also mean "back".
        onPress={(press) =>
          (wins > 0 && isTooSoon(press)) ||
          (input.keyboardHalves.includes(press.device) && press.action === 'menu_back')
        }
        prompts={setupPrompts}
      >
        <div class="corner seat0">
          <div class="slab" />
          <Portrait fighter={fighters[0]} palette={palettes[0]} crop="full" />
          <p class="seat-tag">
            <b>P1</b>
            <span>{countWins(wins)}</span>
          </p>
          <div class="plate">
            <h2>
              <Headline text={fighters[0].character.name} />
            </h2>
            {wins === 0 ? <ControlsCard seat={0} /> : <LifeBar life={carried.life} />}
          </div>
        </div>
        <div class="corner seat1">
          <div class="slab" />
          <Portrait fighter={fighters[1]} palette={palettes[1]} crop="full" />
          <p class="seat-tag">
            <b>CPU {fight.level}</b>
            <span>{rankOf(fight.level)}</span>
          </p>
          <div class="plate">
            <h2>
              <Headline text={fighters[1].character.name} />
            </h2>
            <LifeBar life={{ share: fight.healthPercent / 100, regained: 0 }} />
          </div>
        </div>
        <div class="count">
          <h1>
            {fight.isBoss ? 'Boss fight' : 'Opponent'} <b>{wins + 1}</b>
          </h1>
          <p class="kicker">{describeRecord(session)}</p>
        </div>
        <div class="go">
          <p>{stage.name}</p>
          <button type="button" onClick={onFight}>
            <ControlIcon action="menu_confirm" /> Fight!
          </button>
        </div>
      </Screen>
      {isAsking && (
        <Dialog
          name="retire"
          heading={`Stop at ${countWins(wins)}?`}
          answers={[{ label: 'Stop', run: onQuit }]}
          cancel="Fight on"
          onCancel={() => ask(false)}
        />
      )}
    </>
  );
}
