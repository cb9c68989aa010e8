import type { VNode } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { Portrait } from '../../ui/art/pictures.tsx';
import { Screen } from '../../ui/navigation/screen.tsx';
import { useSkipGuard } from '../../ui/navigation/skip-guard.ts';
import { useScreenContext, useTick } from '../../ui/screen-context.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import { Menu } from '../../ui/widgets/menu.tsx';
import { CHOOSE } from '../../ui/widgets/prompts.tsx';
import type { ArcadeSession } from './session.ts';

interface ContinueProps {
  readonly run: ArcadeSession['run'];
  /** Of the fight that was lost. */
  readonly lineup: Lineup;
  /** What the winner says. */
  readonly quote: string;
  readonly onContinue: () => void;
  readonly onQuit: () => void;
}

const SECONDS = 10;

/** The countdown after a lost fight, and then the end of the run. */
export function Continue({ run, lineup, quote, onContinue, onQuit }: ContinueProps): VNode {
  const { sound } = useScreenContext();
  const [left, show] = useState(SECONDS);
  const age = useRef(0);
  const isTooSoon = useSkipGuard();
  useTick(() => {
    if (left === 0 || ++age.current % TICKS_PER_SECOND !== 0) return;
    sound.menu(left === 1 ? 'deny' : 'move');
    show(left - 1);
  });
  const isOver = left === 0;
  const entries = isOver
    ? [{ label: 'Main menu', run: onQuit }]
    : [
        { label: 'Continue', run: onContinue },
        { label: 'Give up', run: () => show(0) },
      ];
  const name = isOver ? 'game-over' : 'continue';
  const heading = isOver ? 'Game over' : 'Continue?';
  return (
    <Screen key={name} name={name} label={heading} prompts={[CHOOSE]} onPress={isTooSoon}>
      <div class="corner seat1">
        <div class="slab" />
        <Portrait fighter={lineup.fighters[1]} palette={lineup.palettes[1]} crop="victory" />
        <blockquote class="quote">{quote}</blockquote>
      </div>
      <div class="sheet">
        <h1>{heading}</h1>
        {!isOver && (
          <div class="countdown" role="timer" style={{ '--left': left / SECONDS }}>
            <b key={left}>{left}</b>
          </div>
        )}
        <p class="panel">
          {run.fightIndex} of {run.fights.length} beaten, for {run.score.toLocaleString('en')} points.
          {!isOver && ' A continue costs half of them. Lose twice to one opponent, and they ease off.'}
        </p>
        <Menu entries={entries} />
      </div>
    </Screen>
  );
}
