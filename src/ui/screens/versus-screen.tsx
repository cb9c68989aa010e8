import type { VNode } from 'preact';
import { playerOf, SEATS } from '../../core/seat.ts';
import { Headline } from '../art/headline.tsx';
import { Portrait } from '../art/pictures.tsx';
import { Screen } from '../navigation/screen.tsx';
import { useScreenContext } from '../screen-context.ts';
import type { Lineup } from '../select/lineup.ts';
import { SeatTag } from '../select/player-panel.tsx';
import { ControlsCard } from '../widgets/controls-card.tsx';
import type { Prompt } from '../widgets/prompts.tsx';
import { ControlIcon } from '../widgets/prompts.tsx';

interface VersusScreenProps {
  readonly lineup: Lineup;
  readonly onFight: () => void;
  readonly setupPrompts: readonly Prompt[];
  readonly onBack: () => void;
}

/** Shown before a fight: who fights, and with which controls. */
export function VersusScreen({ lineup, onFight, setupPrompts, onBack }: VersusScreenProps): VNode {
  const { input } = useScreenContext();
  const { seats } = input;
  return (
    <Screen
      name="briefing"
      label="Before the fight"
      onBack={onBack}
      // Players try their keys here, and two of the attack keys also mean "back".
      onPress={({ action, device }) => input.keyboardHalves.includes(device) && action === 'menu_back'}
      prompts={[
        ...(seats.isTwoPlayer ? [{ action: 'menu_swap' as const, label: 'Swap sides', run: () => seats.swap() }] : []),
        ...setupPrompts,
      ]}
    >
      {SEATS.map((seat) => (
        <div key={seat} class={`corner seat${seat}`} data-seat={playerOf(seat)}>
          <div class="slab" />
          <Portrait fighter={lineup.fighters[seat]} palette={lineup.palettes[seat]} crop="full" />
          <SeatTag seat={seat} />
          <div class="plate">
            <h2>
              <Headline text={lineup.fighters[seat].character.name} />
            </h2>
            {seats.played.includes(seat) && <ControlsCard seat={seat} />}
          </div>
        </div>
      ))}
      <h1 aria-label="Versus">VS</h1>
      <div class="go">
        <p>{lineup.stage.name}</p>
        <button type="button" onClick={onFight}>
          <ControlIcon action="menu_confirm" /> Fight!
        </button>
      </div>
    </Screen>
  );
}
