import type { ComponentChildren } from 'preact';
import type { AppContext } from '../../../app/context.ts';
import type { Device } from '../../../input/device.ts';
import type { Bindings } from '../../../input/setup/setup.ts';
import { OfferDialog } from './offer-dialog.tsx';
import { QuestionDialog } from './question-dialog.tsx';
import { Questionnaire } from './questionnaire.ts';
import { ReviewDialog } from './review-dialog.tsx';
import { HOLD_SECONDS } from './setup-requests.ts';
import './pad-setup.css';

/** Opens one step's dialog. Whatever `then` wraps closes it first. */
function showStep({ screens }: AppContext, draw: (then: (run?: () => void) => () => void) => ComponentChildren): void {
  const then = (run?: () => void) => (): void => {
    screen.close();
    run?.();
  };
  const screen = screens.open(() => draw(then), { isLive: screens.isLive });
}

function keep({ input, notify }: AppContext, device: Device, answers: Bindings): void {
  const { pad, setup } = device;
  if (!pad) return;
  // The pad's own bindings would hide the answers.
  const { bindings: _bindings, follows_model: _follows, ...settings } = setup;
  input.configure(device, settings);
  const bindings = Object.fromEntries(Object.entries(answers).map(([id, controls]) => [id, [...controls]]));
  input.configureModel(pad, { ...device.model, bindings });
  notify('The set-up is saved for every pad of this model.');
}

/** Asks for each of a pad's controls, and then whether to keep the answers. */
export function showSetup(app: AppContext, device: Device): void {
  const questionnaire = new Questionnaire(device);
  const review = (): void => {
    const bindings = questionnaire.bindings();
    showStep(app, (then) => (
      <ReviewDialog
        device={device}
        actions={questionnaire.questions}
        bindings={bindings}
        onKeep={then(() => keep(app, device, bindings))}
        onAgain={then(() => showSetup(app, device))}
        onCancel={then()}
      />
    ));
  };
  showStep(app, (then) => (
    <QuestionDialog device={device} questionnaire={questionnaire} onDone={then(review)} onCancel={then()} />
  ));
}

export function offerSetup(app: AppContext, device: Device): void {
  const decline = (): void => {
    if (!device.pad?.connected || device.model || !device.isUnknown) return;
    app.input.configureModel(device.pad, {});
    app.notify(`To set the pad up later, hold one of its buttons for ${HOLD_SECONDS} seconds at the title.`);
  };
  showStep(app, (then) => (
    <OfferDialog device={device} onAccept={then(() => showSetup(app, device))} onDecline={then(decline)} />
  ));
}
