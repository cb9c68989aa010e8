import { Fragment, type VNode } from 'preact';
import { type Notation, parseNotation } from '../../content/character/notation.ts';
import { Arrow, Buttons, FullCircle } from '../art/glyphs.tsx';

const CIRCLES = new Map([
  ['360', 1],
  ['720', 2],
]);

/** A motion or a direction, and then its buttons. */
function Press({ notation }: { notation: Notation }): VNode {
  const { text, motions, direction, buttons, edge } = notation;
  const [motion] = motions;
  const circles = CIRCLES.get(text.replace(/\D/g, ''));
  const steps = motion?.steps ?? (direction === 5 ? [] : [direction]);
  return (
    <>
      {motion?.charge && <small>hold</small>}
      {circles
        ? Array.from({ length: circles }, (_, turn) => <FullCircle key={turn} />)
        : steps.map((digit, step) => <Arrow key={step} digit={digit} />)}
      {edge !== 'press' && <small>{edge}</small>}
      {buttons !== 0 && <Buttons bits={buttons} />}
    </>
  );
}

/** An input in numpad notation, as arrows and buttons for a fighter who faces right. */
export function InputGlyphs({ written }: { written: string }): VNode {
  const parsed = parseNotation(written);
  if (!parsed.ok) return <span class="input">{written}</span>;
  const { air, before, text } = parsed.value;
  const parts = before.length > 0 ? text.split(',').map((part) => parseNotation(part)) : [parsed];
  return (
    <span class="input">
      {air && <small>air</small>}
      {before.length === 0 && parsed.value.buttons === 0 && parsed.value.motions.length === 0 && <small>tap</small>}
      {parts.map((part, index) => (
        <Fragment key={index}>
          {index > 0 && (
            <b class="then" role="img" aria-label="then">
              ›
            </b>
          )}
          {part.ok && <Press notation={part.value} />}
        </Fragment>
      ))}
    </span>
  );
}
