import { type ComponentChildren, render, type VNode } from 'preact';

/** Shows a modal dialog until it is closed, and gives the value that it was closed with. */
export function showModal(className: string, label: string, content: (close: () => void) => VNode): Promise<string> {
  const dialog = Object.assign(document.createElement('dialog'), { className, ariaLabel: label });
  document.body.append(dialog);
  render(
    content(() => dialog.close()),
    dialog,
  );
  dialog.showModal();
  return new Promise((resolve) =>
    dialog.addEventListener('close', () => {
      render(null, dialog);
      dialog.remove();
      resolve(dialog.returnValue);
    }),
  );
}

/** The answer chosen, or undefined for Cancel. */
export async function ask<const T extends string>(
  heading: string,
  body: ComponentChildren,
  answers: readonly T[],
): Promise<T | undefined> {
  const chosen = await showModal('question panel', heading, (close) => (
    <form method="dialog">
      <h2>{heading}</h2>
      <p>{body}</p>
      <div class="tools">
        {answers.map((answer) => (
          <button key={answer} type="submit" value={answer}>
            {answer}
          </button>
        ))}
        <button type="button" class="minor" onClick={close}>
          Cancel
        </button>
      </div>
    </form>
  ));
  return answers.find((answer) => answer === chosen);
}

/** `validate` says what is wrong with an answer, if anything. */
export async function askText(
  heading: string,
  label: string,
  initial: string,
  validate?: (text: string) => string | undefined,
): Promise<string | undefined> {
  let text = initial;
  const check = (input: HTMLInputElement): void => {
    text = input.value.trim();
    input.setCustomValidity(text === '' ? 'It cannot be empty.' : (validate?.(text) ?? ''));
  };
  const field = (
    <label>
      {label}
      <input
        defaultValue={initial}
        maxLength={60}
        spellcheck={false}
        onInput={({ currentTarget }) => check(currentTarget)}
        onFocus={({ currentTarget }) => {
          check(currentTarget);
          currentTarget.select();
        }}
      />
    </label>
  );
  return (await ask(heading, field, ['OK'])) && text;
}

/** Runs the game in an iframe over the page, so that the text, the cursor and the undo history survive the fight. */
export async function showFight(url: string, prepare: (frame: HTMLIFrameElement) => void): Promise<void> {
  await showModal('sparring', 'The game', (close) => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.repeat || (event.key !== 'F9' && !(event.key === 'Enter' && (event.ctrlKey || event.metaKey)))) return;
      event.preventDefault();
      event.stopImmediatePropagation();
      close();
    };
    const onLoad = ({ contentWindow }: HTMLIFrameElement): void => {
      // The game's own menu leads to the Workshop too.
      if (/workshop(\.html)?$/.test(contentWindow?.location.pathname ?? '')) close();
      contentWindow?.addEventListener('keydown', onKey, true);
      contentWindow?.focus();
    };
    return (
      <>
        <div class="tools">
          <button type="button" onKeyDown={onKey} onClick={close}>
            Back to the Workshop <kbd>F9</kbd>
          </button>
        </div>
        <iframe
          title="The game"
          src={url}
          allow="gamepad; autoplay; fullscreen"
          ref={(frame) => (frame ? prepare(frame) : undefined)}
          onLoad={({ currentTarget }) => onLoad(currentTarget)}
        />
      </>
    );
  });
}
