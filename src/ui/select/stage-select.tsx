import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Stage } from '../../content/stage/load.ts';
import type { NonEmpty } from '../../util/lists.ts';
import { StagePicture } from '../art/pictures.tsx';
import { Screen } from '../navigation/screen.tsx';
import { CHOOSE } from '../widgets/prompts.tsx';
import type { Listed } from './listed.ts';
import { useLoadWhenSeen } from './use-load.ts';

/** Undefined stands for a random stage. */
type Choice = Listed<Stage> | undefined;

interface StageSelectProps {
  readonly stages: NonEmpty<Listed<Stage>>;
  readonly onDone: (stage: Choice) => void;
  readonly onBack: () => void;
}

function StageButton({ stage, onFocus, onClick }: { stage: Choice; onFocus: () => void; onClick: () => void }): VNode {
  const ref = useLoadWhenSeen<HTMLButtonElement>(stage);
  return (
    <button
      ref={ref}
      type="button"
      aria-label={stage?.name ?? 'Random'}
      aria-disabled={stage?.isBroken}
      onFocus={onFocus}
      onClick={onClick}
    >
      {stage?.value && <StagePicture stage={stage.value} />}
      {!stage && <span class="unknown">?</span>}
    </button>
  );
}

export function StageSelect({ stages, onDone, onBack }: StageSelectProps): VNode {
  const [shown, show] = useState<Choice>(stages[0]);
  return (
    <Screen name="stage-select" label="Choose a stage" onBack={onBack} prompts={[CHOOSE]}>
      {shown?.value && <StagePicture stage={shown.value} />}
      <h1>Choose a stage</h1>
      <h2>{shown?.name ?? 'Random'}</h2>
      <div class="stages">
        {[...stages, undefined].map((stage) => (
          <StageButton key={stage?.id ?? ''} stage={stage} onFocus={() => show(stage)} onClick={() => onDone(stage)} />
        ))}
      </div>
    </Screen>
  );
}
