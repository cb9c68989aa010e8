import type { VNode } from 'preact';
import { pageIcon } from '../../browser/page-icon.ts';
import { DEFAULT_TITLE } from '../../content/data-index.ts';
import { logoLines } from './logo-lines.ts';

function OwnTitle({ title }: { title: string }): VNode {
  const { parts, isStacked, width } = logoLines(title);
  return (
    <div class={isStacked ? 'own stacked' : 'own'} style={{ '--width': width }} dir="auto">
      {parts.map((part, index) => (
        <span key={index}>{part}</span>
      ))}
    </div>
  );
}

/** The page's icon, and the game's name. `title` is an author's own. */
export function Logo({ title }: { title: string | undefined }): VNode {
  return (
    <h1 class="logo" aria-label={title ?? DEFAULT_TITLE}>
      <img src={pageIcon()} alt="" draggable={false} />
      {title === undefined ? (
        <>
          <span>Phase</span>
          <span>break</span>
        </>
      ) : (
        <OwnTitle title={title} />
      )}
    </h1>
  );
}
