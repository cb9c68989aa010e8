import type { VNode } from 'preact';
import type { Received } from '../../app/received/received-fighters.ts';
import { Headline } from '../../ui/art/headline.tsx';
import { Portrait } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { Menu, type MenuEntry } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';

interface FighterScreenProps {
  readonly received: Received;
  /** The main offers, and the lesser ones under them. */
  readonly offers: readonly MenuEntry[];
  readonly others: readonly MenuEntry[];
  readonly onBack: () => void;
}

function whereItIs({ isStored, entry }: Received): string {
  if (!isStored) return "This browser's storage is full or blocked, so it lasts only until the page closes.";
  return entry.has_rules
    ? 'It brings its own rules, which both fighters play by. It is kept under Shared in the main menu.'
    : 'It is on your character select now, and is kept under Shared in the main menu.';
}

/** Shows a fighter that was shared, and what can be done with it. */
export function FighterScreen({ received, offers, others, onBack }: FighterScreenProps): VNode {
  const { fighter } = received;
  const { name } = fighter.character;
  return (
    <Screen name="shared-fighter" label={`${name}, a shared fighter`} prompts={[CHOOSE]} onBack={onBack}>
      <div class="corner seat1">
        <div class="slab" />
        <Portrait fighter={fighter} palette={0} crop="full" />
      </div>
      <div class="sheet">
        <p class="kicker">Shared with you</p>
        <h1>
          <Headline text={name} room={12} />
        </h1>
        {fighter.title && <p class="epithet">{fighter.title}</p>}
        {fighter.author && <p class="author">By {fighter.author}</p>}
        {fighter.bio && <p class="about">{fighter.bio}</p>}
        <Menu entries={offers} />
        <div class="buttons">
          {others.map(({ label, run }) => (
            <button key={label} type="button" onClick={run}>
              {label}
            </button>
          ))}
        </div>
        <p class="kept">{whereItIs(received)}</p>
      </div>
    </Screen>
  );
}
