import type { Room } from '../../lab/training/room.ts';
import type { Transport } from '../../lab/training/transport.ts';

/** In the order of their keys, 1 to 0. */
export const TOOLS = ['reset', 'record', 'play', 'save', 'load', 'hold', 'rewind', 'step', 'slow', 'menu'] as const;
export type Tool = (typeof TOOLS)[number];

/** The tool's action in the controls file. */
export function actionOf(tool: Tool): string {
  return `training_${tool}`;
}

/** What training's screens work on. */
export interface Bench {
  readonly room: Room;
  readonly transport: Transport;
  /** Tools that a finger or the mouse is holding down. */
  readonly gripped: Set<Tool>;
  /** What the last tool had to say, for a moment. */
  readonly answer: string;
  use(tool: Tool): void;
}
