import type { VNode } from 'preact';
import { useState } from 'preact/hooks';
import type { ControlAction } from '../../../content/controls/load.ts';
import { Input } from '../../../core/motion/buttons.ts';
import type { Device } from '../../../input/device.ts';
import { padLabel } from '../../../input/labels.ts';
import { isFightAction } from '../../../input/setup/bindings.ts';
import { useScreenContext } from '../../../ui/screen-context.ts';
import { Dialog } from '../../../ui/widgets/dialog.tsx';
import { useCapture } from '../capture.ts';
import { isDirection, type Questionnaire } from './questionnaire.ts';

/** A control by its number, since the pad's layout is what is in question. */
export function plainLabel(control: string): string {
  return padLabel(control, { id: '', isStandard: false });
}

/** A direction goes by where it points, since it is for the menus too. */
export function questionName(action: ControlAction): string {
  const [direction] = Object.entries(Input).find(([, bit]) => bit === action.bits) ?? [];
  return (isDirection(action) && direction) || action.name;
}

function hintFor(action: ControlAction): string {
  if (isDirection(action)) return 'Use the d-pad, lever or stick that you play with.';
  if (action.id === 'pause') return 'This is usually Start or Options.';
  return isFightAction(action)
    ? 'This is for the fight.'
    : 'This is for the menus, so it can be a button of the fight.';
}

interface QuestionDialogProps {
  readonly device: Device;
  readonly questionnaire: Questionnaire;
  readonly onDone: () => void;
  readonly onCancel: () => void;
}

/** Asks each of the set-up's questions in turn. */
export function QuestionDialog({ device, questionnaire, onDone, onCancel }: QuestionDialogProps): VNode | null {
  const { sound } = useScreenContext();
  const [, setStep] = useState(0);
  const [remark, setRemark] = useState('');
  const next = (said: string): void => {
    setRemark(said);
    setStep(questionnaire.step);
    if (!questionnaire.question) onDone();
  };
  const skip = (): void => {
    const { question } = questionnaire;
    if (!question) return;
    questionnaire.skip();
    next(`${questionName(question)} was skipped.`);
  };
  const onControl = (control: string): void => {
    const { question } = questionnaire;
    if (!question) return;
    const rival = questionnaire.answer(control);
    sound.menu(rival ? 'deny' : 'confirm');
    const label = plainLabel(control);
    next(
      rival ? `${label} is already ${questionName(rival)}. Press another.` : `${questionName(question)} is ${label}.`,
    );
  };
  const { question, step, questions } = questionnaire;
  const seconds = useCapture({
    device,
    seconds: 6,
    step,
    takesPause: true,
    onControl,
    onConfirm: skip,
    onIdle: skip,
    onCancel,
  });
  if (!question) return null;
  return (
    <Dialog
      name="pad-question"
      heading={`Press ${isDirection(question) ? '' : 'a button for '}${questionName(question)}`}
      answers={[{ label: 'Skip', run: skip }]}
      onCancel={onCancel}
    >
      <p>{hintFor(question)}</p>
      <p>
        {step + 1} of {questions.length}. If your pad lacks it, wait. Skipped in {seconds}…
      </p>
      <p class="remark" role="status">
        {remark}
      </p>
    </Dialog>
  );
}
