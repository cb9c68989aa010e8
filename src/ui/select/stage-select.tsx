import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { Stage } from '../../content/stage/load.ts';
import type { NonEmpty } from '../../util/lists.ts';
import { StagePicture } from '../art/pictures.tsx';
import { Screen } from '../navigation/screen.tsx';
import { CHOOSE } from '../widgets/prompts.tsx';
import { randomStage } from './lineup.ts';

interface StageSelectProps {
  readonly stages: NonEmpty<Stage>;
  readonly onDone: (stage: Stage) => void;
  readonly onBack: () => void;
}

export function StageSelect({ stages, onDone, onBack }: StageSelectProps): VNode {
  const [shown, show] = useState<Stage | undefined>(stages[0]);
  return (
    <Screen name="stage-select" label="Choose a stage" onBack={onBack} prompts={[CHOOSE]}>
      {shown && <StagePicture stage={shown} />}
      <h1>Choose a stage</h1>
      <h2>{shown?.name ?? 'Random'}</h2>
      <div class="stages">
        {[...stages, undefined].map((stage) => (
          <button
            key={stage?.id ?? ''}
            type="button"
            aria-label={stage?.name ?? 'Random'}
            onFocus={() => show(stage)}
            onClick={() => onDone(stage ?? randomStage(stages))}
          >
            {stage ? <StagePicture stage={stage} /> : <span class="unknown">?</span>}
          </button>
        ))}
      </div>
    </Screen>
  );
}
