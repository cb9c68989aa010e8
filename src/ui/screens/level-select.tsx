import type { VNode } from 'preact';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { LEVELS } from '../../lab/cpu/levels.ts';
import { Screen } from '../navigation/screen.tsx';
import { CHOOSE } from '../widgets/prompts.tsx';

const RANKS = [
  ['Deckhand', 'Slow, and seldom blocks. Good for a first fight.'],
  ['Docker', 'Jumps in a lot. Block standing, or knock it down.'],
  ['Bosun', 'Uses specials, and punishes a repeated move.'],
  ['Captain', 'Punishes mistakes and learns your habits.'],
  ['Storm', 'Spaces, breaks throws and takes every opening.'],
] as const;

export function rankOf(level: number): string {
  return RANKS[level - 1]?.[0] ?? '';
}

interface LevelSelectProps {
  /** Where the cursor starts. */
  readonly level: number;
  readonly onDone: (level: number) => void;
  readonly onBack: () => void;
}

export function LevelSelect({ level, onDone, onBack }: LevelSelectProps): VNode {
  return (
    <Screen name="level-select" label="CPU level" onBack={onBack} prompts={[CHOOSE]}>
      <header>
        <h1>CPU level</h1>
      </header>
      <div class="body">
        {LEVELS.map(({ reaction }, index) => (
          <button
            key={reaction}
            type="button"
            style={{ '--level': index }}
            aria-label={`Level ${index + 1}: ${rankOf(index + 1)}`}
            data-first={index + 1 === level || undefined}
            onClick={() => onDone(index + 1)}
          >
            <b>{index + 1}</b>
            <strong>{rankOf(index + 1)}</strong>
            <span>{RANKS[index]?.[1]}</span>
            <small>Reacts in {(reaction / TICKS_PER_SECOND).toFixed(2)} s</small>
          </button>
        ))}
      </div>
    </Screen>
  );
}
