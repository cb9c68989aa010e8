import { createMatch } from '../../core/create.ts';
import type { Match, MatchSetup } from '../../core/match.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { MatchStepper } from '../../lab/match-stepper.ts';
import { FIRST_CHECK, nextCheck } from '../../lab/replay/checksum.ts';
import { CHECK_EVERY } from '../../lab/replay/format.ts';

/** The match as far as both players' inputs are known. The replay, the result and the spectators all come from it. */
export class ConfirmedMatch {
  readonly match: Match;
  readonly stepper: MatchStepper;
  /** Each player's input word for every tick so far. */
  readonly inputs: readonly [number[], number[]] = [[], []];
  /** The replay's running check after every 60th tick. */
  readonly checks: number[] = [];
  private runningCheck = FIRST_CHECK;

  constructor(setup: MatchSetup) {
    this.match = createMatch(setup);
    this.stepper = new MatchStepper(this.match);
  }

  get isOver(): boolean {
    return this.match.round.phase === RoundPhase.MatchOver;
  }

  /** The running check after the latest tick. */
  get check(): number {
    return this.runningCheck >>> 0;
  }

  step(word1: number, word2: number): void {
    this.inputs[0].push(word1);
    this.inputs[1].push(word2);
    this.stepper.step(word1, word2);
    this.runningCheck = nextCheck(this.runningCheck, this.match);
    if (this.match.tick % CHECK_EVERY === 0) this.checks.push(this.check);
  }
}
