import { isFree } from '../../core/action/states.ts';
import type { Match } from '../../core/match.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { ComboTracker } from './combo-tracker.ts';
import { demonstrationOf, type Trial } from './trial.ts';

/** Ticks to wait before a demonstration, and after a try before the positions reset. */
const PAUSE = 40;

/** Repeated tries at one trial, on a match made from `setupOf`. Step it with `input`, then call `afterTick`. */
export class TrialSession {
  readonly trial: Trial;
  tracker: ComboTracker;
  /** Set while the demonstration plays. */
  private script: readonly number[] | undefined;
  private readonly match: Match;
  private readonly startSnapshot: Snapshot;
  private readonly onJump: () => void;
  private idleTicks = 0;
  private pauseTicks = 0;
  private hasTried = false;

  /** `onJump` is called whenever the fighters' positions are reset. */
  constructor(match: Match, trial: Trial, onJump: () => void) {
    this.match = match;
    this.trial = trial;
    this.onJump = onJump;
    this.startSnapshot = save(match);
    this.tracker = this.newTracker();
  }

  get isDemonstrating(): boolean {
    return this.script !== undefined;
  }

  /** Whether the player, not the demonstration, has just landed it all. */
  get isCleared(): boolean {
    return this.tracker.isDone && !this.isDemonstrating;
  }

  /** Whether the last try is over and both fighters have been still for a moment. */
  get hasSettled(): boolean {
    return this.idleTicks >= PAUSE;
  }

  private newTracker(): ComboTracker {
    return new ComboTracker(this.match.fighters[0].character, this.trial.moves, this.trial.bridges);
  }

  reset(): void {
    restore(this.match, this.startSnapshot);
    this.tracker = this.newTracker();
    this.script = undefined;
    this.idleTicks = this.pauseTicks = 0;
    this.hasTried = false;
    this.onJump();
  }

  demonstrate(): void {
    this.reset();
    this.script = demonstrationOf(this.trial);
    this.pauseTicks = PAUSE;
  }

  /** Call on each tick of the game loop. Returns 0 while the match should be paused. */
  speed(): number {
    if (this.pauseTicks === 0) return 1;
    this.pauseTicks--;
    return 0;
  }

  /** Player 1's input, given what the player holds. */
  input(word: number): number {
    return this.script ? (this.script[this.match.tick] ?? 0) : word;
  }

  private spentGauge(): boolean {
    const { moves } = this.match.fighters[0].character;
    for (const { type, player, move } of this.match.events)
      if (type === 'move' && player === 1 && moves.some(({ id, spend }) => id === move && spend.length > 0))
        return true;
    return false;
  }

  afterTick(): void {
    const { match, tracker, script } = this;
    const [me, dummy] = match.fighters;
    tracker.afterTick(match);
    if (isFree(dummy)) dummy.health = dummy.character.health;
    this.hasTried ||= dummy.combo.hits > 0 || me.meter < this.trial.meter || this.spentGauge();
    const isStill = dummy.combo.hits === 0 && isFree(me) && (me.controls.held === 0 || tracker.isDone);
    this.idleTicks = this.hasTried && (isStill || dummy.health === 0) ? this.idleTicks + 1 : 0;
    if (this.isCleared || !this.hasSettled || match.tick < (script?.length ?? 0)) return;
    const { droppedAt } = tracker;
    this.reset();
    if (!script) this.tracker.droppedAt = droppedAt;
  }
}
