import type { VNode } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { copyText } from '../../browser/clipboard.ts';
import { Dialog } from '../../ui/widgets/dialog.tsx';

async function copy(text: string): Promise<string> {
  return (await copyText(text))
    ? 'Copied. Whoever opens it sees this match.'
    : 'The browser would not copy it. Select it and copy it by hand.';
}

export function LinkDialog({ link, onClose }: { link: string; onClose: () => void }): VNode {
  const [status, setStatus] = useState('');
  useLayoutEffect(() => void copy(link).then(setStatus), [link]);
  return (
    <Dialog name="replay-link" heading="Link to this replay" cancel="Close" onCancel={onClose}>
      <input
        class="link-field"
        type="text"
        aria-label="Link"
        readOnly
        value={link}
        onFocus={({ currentTarget }) => currentTarget.select()}
      />
      <p class="remark" aria-live="polite">
        {status}
      </p>
    </Dialog>
  );
}
