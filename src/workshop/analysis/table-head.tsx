import type { ComponentChildren, VNode } from 'preact';

/** `children` go after the first heading. */
export function TableHead({
  headings,
  children,
}: {
  headings: readonly string[];
  children?: ComponentChildren;
}): VNode {
  return (
    <thead>
      <tr>
        {headings.map((heading, column) => (
          <th key={heading} scope="col">
            {heading}
            {column === 0 && children}
          </th>
        ))}
      </tr>
    </thead>
  );
}
