import type { VNode } from 'preact';
import { BUTTON_NAMES, buttonBit } from '../../core/motion/buttons.ts';

/** By numpad digit: its name, and how far the forward arrow is turned. */
const DIRECTIONS: readonly (readonly [string, number] | undefined)[] = [
  undefined,
  ['down-back', 135],
  ['down', 90],
  ['down-forward', 45],
  ['back', 180],
  undefined,
  ['forward', 0],
  ['up-back', 225],
  ['up', 270],
  ['up-forward', 315],
];

export function Arrow({ digit }: { digit: number }): VNode {
  const [name, turn] = DIRECTIONS[digit] ?? ['neutral', undefined];
  return (
    <svg class="glyph arrow" viewBox="-12 -12 24 24" role="img" aria-label={name}>
      {turn === undefined ? (
        <circle r="4" />
      ) : (
        <path d="M-10-3.5H0V-9.5L10.5 0 0 9.5V3.5H-10Z" transform={`rotate(${turn})`} />
      )}
    </svg>
  );
}

export function FullCircle(): VNode {
  return (
    <svg class="glyph arrow" viewBox="-12 -12 24 24" role="img" aria-label="full circle">
      <path d="M10.5 1A10.5 10.5 0 1 1 1-10V-13L9-7.5 1-2V-5A5.5 5.5 0 1 0 5.5 1Z" />
    </svg>
  );
}

type ButtonName = (typeof BUTTON_NAMES)[number];

/** What is on a button: its letter, or for Phase the wheel of 24 segments. */
export function ButtonFace({ name }: { name: ButtonName }): VNode {
  if (name !== 'Z') return <>{name}</>;
  return (
    <svg class="wheel-face" viewBox="-12 -12 24 24" role="img" aria-label="Phase">
      <circle r="8.4" pathLength="24" />
      <circle r="3" />
    </svg>
  );
}

/** The buttons in an input word. */
export function Buttons({ bits }: { bits: number }): VNode {
  return (
    <span class="chord">
      {BUTTON_NAMES.filter((_, index) => bits & buttonBit(index)).map((name) => (
        <b key={name} class={`glyph button button-${name}`}>
          <ButtonFace name={name} />
        </b>
      ))}
    </span>
  );
}
