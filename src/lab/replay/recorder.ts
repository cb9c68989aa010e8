import type { Rules } from '../../core/definitions/rules.ts';
import type { Match } from '../../core/match.ts';
import type { Seat } from '../../core/seat.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { TICKS_PER_SECOND } from '../../core/units.ts';
import { FIRST_CHECK, nextCheck } from './checksum.ts';
import { CHECK_EVERY, FORMAT, KIND, MAX_TICKS, type MatchFiles, type RecordedPlayer, type Replay } from './format.ts';
import { type Fighters, fingerprintOf } from './match-files.ts';

/** A replay's metadata: everything but the inputs and checksums. */
interface MatchInfo {
  readonly fighters: Fighters;
  readonly palettes: readonly [number, number];
  readonly content: MatchFiles;
  readonly stage: string;
  readonly mode: string;
  /** In ISO 8601, UTC. */
  readonly playedAt: string;
}

type Words = readonly [number, number];

/** One player's inputs, run-length encoded. */
class InputTrack {
  readonly words: number[] = [];
  readonly holds: number[] = [];
  wins = 0;

  add(word: number, wins: number): void {
    this.wins = wins;
    if (this.words.at(-1) === word) {
      this.holds.push((this.holds.pop() ?? 0) + 1);
    } else {
      this.words.push(word);
      this.holds.push(1);
    }
  }
}

/** The rules that options and modes may change, in the words of rules.yaml. */
function roundsOf({ rounds }: Rules): Record<string, number> {
  const { toWin, time, tieBreaks, entrance, announce, finish, result } = rounds;
  return { to_win: toWin, seconds: time / TICKS_PER_SECOND, tie_breaks: tieBreaks, entrance, announce, finish, result };
}

/** Records a match from its first tick. It stops at the end, after an hour, or when the match jumps in time. */
export class Recorder {
  ticks = 0;
  /** Whether the first round's intro is over. */
  hasFought = false;
  private readonly match: Match;
  private readonly info: MatchInfo;
  private readonly tracks = [new InputTrack(), new InputTrack()] as const;
  private readonly checks: number[] = [];
  private check = FIRST_CHECK;
  private finished = false;
  private isStopped = false;

  constructor(match: Match, info: MatchInfo) {
    this.match = match;
    this.info = info;
  }

  /** Call after every tick, with the words that it was stepped with. */
  record(words: Words): void {
    const { match, tracks } = this;
    this.isStopped ||= !this.isNext;
    if (this.isStopped) return;
    tracks[0].add(words[0], match.fighters[0].wins);
    tracks[1].add(words[1], match.fighters[1].wins);
    this.check = nextCheck(this.check, match);
    if (++this.ticks % CHECK_EVERY === 0) this.checks.push(this.check >>> 0);
    this.hasFought ||= match.round.phase === RoundPhase.Fight;
    this.finished = match.round.phase === RoundPhase.MatchOver;
    this.isStopped = this.finished || this.ticks === MAX_TICKS;
  }

  /** The replay so far. After a crash, pass the last inputs, so that the tick that failed is included. */
  replay(lastWords?: Words): Replay {
    const { match, ticks, info } = this;
    const { content } = info;
    const hasFailed = lastWords && !this.isStopped && this.isNext;
    return {
      content,
      recording: {
        kind: KIND,
        format: FORMAT,
        played_at: info.playedAt,
        mode: info.mode,
        stage: info.stage,
        seed: match.setup.seed,
        rules: { edition: match.rules.edition, rounds: roundsOf(match.rules) },
        players: [this.player(0), this.player(1)],
        ticks,
        finished: this.finished,
        checks: ticks % CHECK_EVERY === 0 ? [...this.checks] : [...this.checks, this.check >>> 0],
        ...(hasFailed && { failed_on: [...lastWords] }),
        fingerprint: fingerprintOf(content),
      },
    };
  }

  private get isNext(): boolean {
    return this.match.tick === this.ticks + 1;
  }

  private player(seat: Seat): RecordedPlayer {
    const { id, character } = this.info.fighters[seat];
    const { words, holds, wins } = this.tracks[seat];
    const start = this.match.setup.starts?.[seat];
    return {
      id,
      name: character.name,
      palette: this.info.palettes[seat],
      wins,
      ...(start && { start: { ...start, mission: start.mission && [...start.mission] } }),
      words: [...words],
      holds: [...holds],
    };
  }
}
