import type { VNode } from 'preact';
import { Headline } from '../../ui/art/headline.tsx';
import { Portrait, StagePicture } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Menu } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';

/** Announces the ladder's last opponent, on their stage. */
export function Challenger({ lineup, onDone }: { lineup: Lineup; onDone: () => void }): VNode {
  const { fighters, palettes, stage } = lineup;
  const [own, opponent] = fighters;
  const { name } = opponent.character;
  const isMirror = own.id === opponent.id;
  const text = isMirror ? `Only one fighter is left who knows every move of ${name}'s.` : opponent.bio;
  return (
    <Screen name="challenger" label={`The last opponent: ${name}`} prompts={[CHOOSE]}>
      <StagePicture stage={stage} />
      <div class="band" />
      <Portrait fighter={opponent} palette={palettes[1]} crop="full" />
      <div class="sheet">
        <p class="kicker">The last opponent · {stage.name}</p>
        <h1>
          <Headline text={name} room={8} />
        </h1>
        {(isMirror || opponent.title) && <p class="epithet">{isMirror ? 'Your own reflection' : opponent.title}</p>}
        {text && <p class="about">{text}</p>}
        <Menu entries={[{ label: 'Step up', run: onDone }]} />
      </div>
    </Screen>
  );
}
