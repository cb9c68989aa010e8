import type { PlayerRecords } from '../player-records.ts';

/** The most opponents that a fighter has beaten in one run. */
export function mostWins({ survival }: PlayerRecords, id: string): number {
  return survival.find(({ fighter }) => fighter === id)?.wins ?? 0;
}

/** The records after a run has reached `wins`. Fields that a later release has added are kept. */
export function withWins(records: PlayerRecords, id: string, wins: number): PlayerRecords {
  const own = records.survival.find(({ fighter }) => fighter === id);
  const record = { ...own, fighter: id, wins: Math.max(wins, own?.wins ?? 0) };
  return { ...records, survival: [...records.survival.filter((other) => other !== own), record] };
}
