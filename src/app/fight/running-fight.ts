import { createMatch } from '../../core/create.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import type { Match } from '../../core/match.ts';
import { restore, type Snapshot } from '../../core/snapshot.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { MatchStepper } from '../../lab/match-stepper.ts';
import type { MatchFiles } from '../../lab/replay/format.ts';
import { matchFilesOf } from '../../lab/replay/match-files.ts';
import type { Lineup } from '../../ui/select/lineup.ts';
import type { Fight, MatchController, MatchFeed } from './controller.ts';
import type { MatchPresenter } from './match-presenter.ts';

/** Runs one match at the speed that its controller asks for, stepping each tick and then presenting it. */
export class RunningFight implements Fight {
  readonly match: Match;
  readonly lineup: Lineup;
  readonly controller: MatchController;
  readonly stepper: MatchStepper;
  readonly presenter: MatchPresenter;
  readonly files: MatchFiles | undefined;
  readonly feed: MatchFeed | undefined;
  private speed = 1;
  /** How much of the next tick has gone by, in slow motion. */
  private partialTick = 0;

  constructor(rules: Rules, lineup: Lineup, controller: MatchController, presenter: MatchPresenter) {
    const characters = [lineup.fighters[0].character, lineup.fighters[1].character] as const;
    this.match = createMatch({ rules, characters, seed: Math.floor(Math.random() * 2 ** 31), ...controller.setup });
    this.lineup = lineup;
    this.controller = controller;
    this.files = controller.files ?? matchFilesOf(lineup.fighters);
    this.feed = 'advance' in controller.inputs ? controller.inputs : undefined;
    this.stepper = this.feed?.stepper ?? new MatchStepper(this.match);
    this.presenter = presenter;
    // A rematch keeps the view, but not what the last controller asked of it.
    presenter.view.options.boxes = false;
    presenter.view.tick(this.match);
    controller.onStart?.(this);
  }

  /** What the loop multiplies its tick rate by. */
  get pace(): number {
    return this.feed?.pace(this.match) ?? this.presenter.view.pace;
  }

  get isOver(): boolean {
    return this.match.round.phase === RoundPhase.MatchOver;
  }

  /** One tick of the loop, which is as many of the match's as the controller's speed makes it. */
  tick(): void {
    if (this.feed) {
      this.followFeed(this.feed);
      return;
    }
    this.speed = this.controller.speed?.(this) ?? 1;
    const wasOver = this.isOver;
    this.partialTick += this.speed;
    for (; this.partialTick >= 1 && this.isOver === wasOver; this.partialTick--) this.step();
    this.partialTick %= 1;
  }

  step(): void {
    const { match, controller } = this;
    if ('advance' in controller.inputs) return;
    const wasOver = this.isOver;
    this.stepper.step(controller.inputs[0](match), controller.inputs[1](match));
    this.presenter.present(match);
    controller.afterTick?.(this);
    if (this.isOver && !wasOver) controller.onEnd?.(this);
  }

  jump(snapshot?: Snapshot): void {
    if (snapshot) restore(this.match, snapshot);
    this.match.events.count = 0;
    this.presenter.cut(this.match);
  }

  /** `blend` is how far the loop is through its own tick. A held match is drawn exactly as it stands. */
  draw(blend: number): void {
    const { speed, partialTick } = this;
    const slowed = speed < 1 ? Math.min(1, partialTick + blend * speed) : blend;
    this.presenter.view.draw(this.match, speed === 0 ? 1 : slowed);
  }

  private followFeed(feed: MatchFeed): void {
    const ticks = feed.advance(this);
    this.speed = Math.min(ticks, 1);
    if (ticks === 1) this.presenter.present(this.match);
    else if (ticks > 1) this.jump();
    this.controller.afterTick?.(this);
  }
}
