import type { VNode } from 'preact';
import { Detail } from './detail.tsx';
import type { Note } from './notes.ts';

/** An effect, a status or a marker as an entry of its own. */
export function NoteRow({ note: { name, detail, forms, color } }: { note: Note }): VNode {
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

/** An effect of a move, as one paragraph under the move. */
export function NoteLine({ note: { name, detail, forms } }: { note: Note }): VNode {
  const label = forms.length > 0 ? `${name} (${forms.join(', ')})` : name;
  return <Detail label={label && detail ? `${label}: ` : label} text={detail} />;
}
