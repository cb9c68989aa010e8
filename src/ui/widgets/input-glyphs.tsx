import type { VNode } from 'preact';
import { parseNotation } from '../../content/character/notation.ts';
import { Arrow, Buttons, FullCircle } from '../art/glyphs.tsx';

const CIRCLES = new Map([
  ['360', 1],
  ['720', 2],
]);

/** An input in numpad notation, as arrows and buttons for a fighter who faces right. */
export function InputGlyphs({ written }: { written: string }): VNode {
  const parsed = parseNotation(written);
  if (!parsed.ok) return <span class="input">{written}</span>;
  const notation = parsed.value;
  const [motion] = notation.motions;
  const circles = CIRCLES.get(notation.text.replace(/\D/g, ''));
  const steps = motion?.steps ?? (notation.direction === 5 ? [] : [notation.direction]);
  return (
    <span class="input">
      {notation.air && <small>air</small>}
      {motion?.charge && <small>hold</small>}
      {circles
        ? Array.from({ length: circles }, (_, turn) => <FullCircle key={turn} />)
        : steps.map((digit, step) => <Arrow key={step} digit={digit} />)}
      <Buttons bits={notation.buttons} />
    </span>
  );
}
