import { BUTTONS, DIRECTIONS } from '../../core/motion/buttons.ts';

/** What each player sends the other on every tick. Any one packet makes up for all that were lost before it. */
export interface InputPacket {
  /** Tells this match's packets from the last one's. */
  readonly matchId: number;
  /** The tick that the sender is showing. */
  readonly tick: number;
  /** How many of the receiver's inputs the sender has. */
  readonly acknowledged: number;
  /** How many ticks the sender thinks that it is ahead, for time sync. */
  readonly advantage: number;
  /** The sender's clock, and the receiver's clock as last heard plus the time since, in milliseconds modulo 65536. */
  readonly sentAt: number;
  readonly echo: number | undefined;
  /** How many running checks the sender has, and the last of them. */
  readonly checkCount: number;
  readonly check: number;
  /** The sender's input words that are not acknowledged, and how many came before them. */
  readonly inputsFrom: number;
  readonly inputs: readonly number[];
}

/** The most inputs in a packet. An honest player never has half as many unacknowledged. */
export const MOST_INPUTS = 128;

const HEADER_BYTES = 29;
/** Inputs are sent as runs: a 16-bit word, and for how many ticks it is held. */
const RUN_BYTES = 3;
const ADVANTAGE_STEPS = 64;
const LARGEST_ADVANTAGE = 100;

export function encodePacket(packet: InputPacket): Uint8Array<ArrayBuffer> {
  const runs: { word: number; ticks: number }[] = [];
  for (const word of packet.inputs) {
    const last = runs.at(-1);
    if (last?.word === word) last.ticks++;
    else runs.push({ word, ticks: 1 });
  }
  const view = new DataView(new ArrayBuffer(HEADER_BYTES + runs.length * RUN_BYTES));
  const advantage = Math.max(-LARGEST_ADVANTAGE, Math.min(LARGEST_ADVANTAGE, packet.advantage));
  view.setUint32(0, packet.matchId);
  view.setUint32(4, packet.tick);
  view.setUint32(8, packet.acknowledged);
  view.setUint32(12, packet.inputsFrom);
  view.setUint32(16, packet.check);
  view.setUint16(20, packet.checkCount);
  view.setInt16(22, Math.round(advantage * ADVANTAGE_STEPS));
  view.setUint16(24, packet.sentAt);
  view.setUint16(26, packet.echo ?? 0);
  view.setUint8(28, packet.echo === undefined ? 0 : 1);
  for (const [index, { word, ticks }] of runs.entries()) {
    view.setUint16(HEADER_BYTES + index * RUN_BYTES, word);
    view.setUint8(HEADER_BYTES + index * RUN_BYTES + 2, ticks);
  }
  return new Uint8Array(view.buffer);
}

/** Undefined for bytes that are not a packet. */
export function decodePacket(bytes: Uint8Array): InputPacket | undefined {
  if (bytes.length < HEADER_BYTES || (bytes.length - HEADER_BYTES) % RUN_BYTES !== 0) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const inputs: number[] = [];
  for (let offset = HEADER_BYTES; offset < bytes.length; offset += RUN_BYTES) {
    const [word, ticks] = [view.getUint16(offset), view.getUint8(offset + 2)];
    if (word & ~(BUTTONS | DIRECTIONS) || inputs.length + ticks > MOST_INPUTS) return undefined;
    for (let tick = 0; tick < ticks; tick++) inputs.push(word);
  }
  const advantage = view.getInt16(22) / ADVANTAGE_STEPS;
  if (Math.abs(advantage) > LARGEST_ADVANTAGE) return undefined;
  return {
    matchId: view.getUint32(0),
    tick: view.getUint32(4),
    acknowledged: view.getUint32(8),
    inputsFrom: view.getUint32(12),
    check: view.getUint32(16),
    checkCount: view.getUint16(20),
    advantage,
    sentAt: view.getUint16(24),
    echo: view.getUint8(28) === 0 ? undefined : view.getUint16(26),
    inputs,
  };
}
