import type { VNode } from 'preact';
import { Detail } from './detail.tsx';
import type { EffectNote } from './effect-notes.ts';

/** An effect, a status or a marker as an entry of its own. */
export function NoteRow({ note: { name, detail, forms, color } }: { note: EffectNote }): VNode {
  return (
    <li>
      {(name !== '' || forms.length > 0) && (
        <div class="move">
          <strong>
            {color && (
              <span aria-hidden="true" style={{ color }}>
                ◆{' '}
              </span>
            )}
            {name} {forms.length > 0 && <small>{forms.join(', ')}</small>}
          </strong>
        </div>
      )}
      {detail && <Detail text={detail} />}
    </li>
  );
}

/** An effect of a move, indented under the move as its follow-ups are. */
export function NoteLine({ note: { name, detail, forms } }: { note: EffectNote }): VNode {
  return (
    <div class="follow-ups">
      <strong>
        {name} {forms.length > 0 && <small>{forms.join(', ')}</small>}
      </strong>
      {detail && <Detail text={detail} />}
    </div>
  );
}
