import type { Sound } from '../../audio/sound.ts';
import { createMatch } from '../../core/create.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { Match } from '../../core/match.ts';
import { restore, type Snapshot } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import type { Input } from '../../input/input.ts';
import type { FightView } from '../../render/fight-view.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { Bout } from '../mode.ts';
import { rumble } from './rumble.ts';
import { Tally } from './match-totals.ts';

/** How a fight is heard and felt. The one behind the title is only seen. */
interface Senses {
  readonly sound: Sound;
  readonly input: Input;
}

/** A match that is on screen. */
export class Fight {
  readonly match: Match;
  readonly lineup: Lineup;
  readonly bout: Bout;
  readonly view: FightView;
  readonly tally = new Tally();
  /** The input words of the last tick. */
  readonly words: [number, number] = [0, 0];
  /** Hears of each tick first, before anything that draws it can fail. */
  onStep: (() => void) | undefined;
  private readonly senses: Senses | undefined;
  private speed = 1;
  /** How much of the next tick has gone by. */
  private owed = 0;

  constructor(rules: Rules, lineup: Lineup, bout: Bout, view: FightView, senses: Senses | undefined) {
    const characters = [lineup.fighters[0].character, lineup.fighters[1].character] as const;
    this.match = createMatch({ rules, characters, seed: Math.floor(Math.random() * 2 ** 31), ...bout.setup });
    this.lineup = lineup;
    this.bout = bout;
    this.view = view;
    this.senses = senses;
    // A rematch keeps the view, but not what the last bout asked of it.
    view.options.boxes = false;
    view.tick(this.match);
    bout.onStart?.(this);
  }

  get isOver(): boolean {
    return this.match.round.phase === RoundPhase.MatchOver;
  }

  /** One tick of the loop, which is as many of the match's as the bout's speed makes it. */
  tick(): void {
    this.speed = this.bout.speed?.(this) ?? 1;
    const wasOver = this.isOver;
    for (this.owed += this.speed; this.owed >= 1 && this.isOver === wasOver; this.owed--) this.step();
    this.owed %= 1;
  }

  /** Plays one tick of the match, to be seen and heard. */
  step(): void {
    const { match, bout, words, senses } = this;
    const wasOver = this.isOver;
    words[0] = bout.inputs[0](match);
    words[1] = bout.inputs[1](match);
    step(match, words[0], words[1]);
    this.onStep?.();
    this.view.tick(match);
    this.tally.count(match);
    senses?.sound.hear(match, this.view.footfallOf);
    if (senses) rumble(match, senses.input);
    bout.afterTick?.(this);
    if (this.isOver && !wasOver) bout.onEnd(this);
  }

  /** Cuts to `snapshot`, or with none to wherever the match has been taken unseen. */
  jump(snapshot?: Snapshot): void {
    if (snapshot) restore(this.match, snapshot);
    this.match.events.count = 0;
    this.view.cut(this.match);
    this.senses?.sound.forget();
  }

  /** `blend` is how far the loop is through its own tick. A held match is drawn exactly as it stands. */
  draw(blend: number): void {
    const { speed, owed } = this;
    this.view.draw(this.match, speed === 0 ? 1 : speed < 1 ? Math.min(1, owed + blend * speed) : blend);
  }
}
