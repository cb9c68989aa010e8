import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Move } from '../../core/definitions/move.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { Seat } from '../../core/seat.ts';
import { otherSeat, playerOf, SEATS } from '../../core/seat.ts';
import { Portrait } from '../../ui/art/pictures.tsx';
import { MENU_DIRECTIONS } from '../../ui/navigation/neighbour.ts';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useScreenContext } from '../../ui/screen-context.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { ControlsCard } from '../../ui/widgets/controls-card.tsx';
import { InputGlyphs } from '../../ui/widgets/input-glyphs.tsx';
import { Scroller } from '../../ui/widgets/scroller.tsx';
import { Detail } from './detail.tsx';
import { keyOf, listNotes } from './effect-notes.ts';
import { type ListedMove, listMoves } from './listing.ts';
import { NoteLine, NoteRow } from './note-views.tsx';
import { Prices } from './prices.ts';
import { traitsOf } from './traits.ts';

function Inputs({ move, prices }: { move: Move; prices: Prices }): VNode {
  return (
    <span class="inputs">
      {move.inputs.map((written) => (
        <InputGlyphs key={written} written={written} />
      ))}
      {prices.tagsOf(move).map((tag) => (
        <span key={tag} class="cost">
          {tag}
        </span>
      ))}
    </span>
  );
}

function Row({ listed, prices, follows = false }: { listed: ListedMove; prices: Prices; follows?: boolean }): VNode {
  const { move, forms, notes, variants, followUps } = listed;
  const traitsIn = (each: Move): string[] => [...traitsOf(each, prices.character), ...prices.notesOf(each)];
  const traits = traitsIn(move);
  return (
    <li>
      <div class="move">
        <strong>
          {follows && <small>then</small>} {move.name} {forms.length > 0 && <small>{forms.join(', ')}</small>}
        </strong>
        <Inputs move={move} prices={prices} />
      </div>
      {move.detail && <Detail text={move.detail} />}
      {traits.length > 0 && <p class="detail traits">{traits.join(' ')}</p>}
      {notes.map((note) => (
        <NoteLine key={keyOf(note)} note={note} />
      ))}
      {variants.map((variant) => (
        <div key={variant.move.id} class="move variant">
          {variant.label} <Inputs move={variant.move} prices={prices} />
          {variant.move.detail !== move.detail && <Detail text={variant.move.detail} />}
          {traitsIn(variant.move)
            .filter((trait) => !traits.includes(trait))
            .map((trait) => (
              <p key={trait} class="detail traits">
                {trait}
              </p>
            ))}
          {variant.notes.map((note) => (
            <NoteLine key={keyOf(note)} note={note} />
          ))}
        </div>
      ))}
      {followUps.length > 0 && (
        <ul class="follow-ups" aria-label={`Follow-ups of ${move.name}`}>
          {followUps.map((next) => (
            <Row key={next.move.id} listed={next} prices={prices} follows />
          ))}
        </ul>
      )}
    </li>
  );
}

function Moves({ fighter: { character }, rules }: { fighter: LoadedCharacter; rules: Rules }): VNode {
  const prices = useMemo(() => new Prices(character, rules), [character, rules]);
  const sections = useMemo(() => listMoves(character), [character]);
  const noteSections = useMemo(() => listNotes(character), [character]);
  return (
    <>
      {sections.map(({ heading, moves }) => (
        <div key={heading}>
          <h2>{heading}</h2>
          <ul class="moves">
            {moves.map((listed) => (
              <Row key={listed.move.id} listed={listed} prices={prices} />
            ))}
          </ul>
        </div>
      ))}
      {noteSections.map(({ heading, notes }) => (
        <div key={heading}>
          <h2>{heading}</h2>
          <ul class="moves">
            {notes.map((note) => (
              <NoteRow key={keyOf(note)} note={note} />
            ))}
          </ul>
        </div>
      ))}
    </>
  );
}

interface MoveListProps {
  readonly lineup: Lineup;
  readonly first: Seat;
  readonly rules: Rules;
  readonly onBack: () => void;
}

export function MoveList({ lineup, first, rules, onBack }: MoveListProps): VNode {
  const { sound } = useScreenContext();
  const [seat, setSeat] = useState(first);
  const fighter = lineup.fighters[seat];
  return (
    <Screen
      name="move-list"
      label="Move list"
      onBack={onBack}
      onPress={({ action }) => {
        if (!MENU_DIRECTIONS[action]?.[0]) return false;
        sound.menu('move');
        setSeat(otherSeat(seat));
        return true;
      }}
    >
      <header>
        <h1>Move list</h1>
        <div class="tabs">
          {SEATS.map((each) => (
            <button key={each} type="button" data-aside aria-pressed={each === seat} onClick={() => setSeat(each)}>
              {each === 0 ? '◂' : ''} P{playerOf(each)} {lineup.fighters[each].character.name} {each === 1 ? '▸' : ''}
            </button>
          ))}
        </div>
      </header>
      <div class={`body seat${seat}`}>
        <div class="side">
          <Portrait fighter={fighter} palette={lineup.palettes[seat]} crop="bust" />
          <ControlsCard seat={seat} />
          <p>Arrows are for facing right. Hold back to block, or down-back against lows. Tap twice to dash.</p>
        </div>
        <Scroller key={seat} label={`${fighter.character.name}'s moves`}>
          <Moves fighter={fighter} rules={rules} />
        </Scroller>
      </div>
    </Screen>
  );
}
