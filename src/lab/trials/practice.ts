import { isFree } from '../../core/action/states.ts';
import type { Match } from '../../core/match.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { Attempt } from './attempt.ts';
import { demonstrationOf, type Trial } from './trial.ts';

/** Ticks of stillness before a demonstration, and after a try before the fighters go back to their places. */
const PAUSE = 40;

/** Try after try at one trial, on a match made from its `setupOf`. Step it with `input`, then call `watch`. */
export class Practice {
  readonly trial: Trial;
  attempt: Attempt;
  /** Set while the demonstration plays. */
  private script: readonly number[] | undefined;
  private readonly match: Match;
  private readonly opening: Snapshot;
  private readonly onCut: () => void;
  private stillness = 0;
  private held = 0;
  private hasTried = false;

  /** `onCut` is called whenever the fighters are put back in place. */
  constructor(match: Match, trial: Trial, onCut: () => void) {
    this.match = match;
    this.trial = trial;
    this.onCut = onCut;
    this.opening = save(match);
    this.attempt = new Attempt(match.fighters[0].character, trial.moves);
  }

  get isDemonstrating(): boolean {
    return this.script !== undefined;
  }

  /** Whether the player, not the demonstration, has just landed it all. */
  get isCleared(): boolean {
    return this.attempt.isDone && !this.isDemonstrating;
  }

  /** Whether the last try is over and both fighters have been still for a moment. */
  get hasSettled(): boolean {
    return this.stillness >= PAUSE;
  }

  reset(): void {
    restore(this.match, this.opening);
    this.attempt = new Attempt(this.match.fighters[0].character, this.trial.moves);
    this.script = undefined;
    this.stillness = this.held = 0;
    this.hasTried = false;
    this.onCut();
  }

  demonstrate(): void {
    this.reset();
    this.script = demonstrationOf(this.trial);
    this.held = PAUSE;
  }

  /** Ask on each tick of the clock: 0 while the match should be held. */
  speed(): number {
    if (this.held === 0) return 1;
    this.held--;
    return 0;
  }

  /** Player 1's input, given what the player holds. */
  input(word: number): number {
    return this.script ? (this.script[this.match.tick] ?? 0) : word;
  }

  watch(): void {
    const { match, attempt, script } = this;
    const [me, dummy] = match.fighters;
    attempt.watch(match);
    if (isFree(dummy)) dummy.health = dummy.character.health;
    this.hasTried ||= dummy.combo.hits > 0 || me.meter < this.trial.meter;
    const isStill = dummy.combo.hits === 0 && isFree(me) && (me.controls.held === 0 || attempt.isDone);
    this.stillness = this.hasTried && (isStill || dummy.health === 0) ? this.stillness + 1 : 0;
    if (this.isCleared || !this.hasSettled || match.tick < (script?.length ?? 0)) return;
    const { droppedAt } = attempt;
    this.reset();
    if (!script) this.attempt.droppedAt = droppedAt;
  }
}
