/** A run of `detail` text in one style. A line break is a "\n" in `text`. */
export interface DetailRun {
  readonly text: string;
  readonly bold: boolean;
  readonly italic: boolean;
}

/** Only <b>, <i> and <br> are markup. Anything else, tags included, stays text. */
export function parseDetail(detail: string): DetailRun[] {
  const style = { bold: false, italic: false };
  return detail.split(/(<\/?[bi]>|<br\s*\/?>)/i).flatMap((part, index) => {
    if (index % 2 === 0) return part === '' ? [] : { text: part, ...style };
    const tag = part.toLowerCase();
    if (tag.startsWith('<br')) return { text: '\n', ...style };
    style[tag.includes('b') ? 'bold' : 'italic'] = !tag.includes('/');
    return [];
  });
}
