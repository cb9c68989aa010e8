import type { Game } from '../game.tsx';
import type { Bout, InputSource } from './mode.ts';

const idle: InputSource = () => 0;

/** The fight behind the title. */
export function attractBout(game: Game): Bout {
  const { rules } = game.content;
  return {
    inputs: [idle, idle],
    setup: { rules: { ...rules, rounds: { ...rules.rounds, time: 0 } } },
    onEnd: () => game.attract(),
  };
}
