import { isFree, isInHitReaction } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import type { Gauge } from '../../core/definitions/gauge.ts';
import { ButtonTrigger, type Command, type Move, Window } from '../../core/definitions/move.ts';
import { isAtRest } from '../../core/entity/partner.ts';
import { isComboHit } from '../../core/events.ts';
import { gaugeValue } from '../../core/gauge/gauges.ts';
import { type Fighter, type Match, type MatchSetup, moveOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { at } from '../../util/lists.ts';
import { isCalledByScript, isCharge } from '../move-inputs.ts';
import type { ComboNode } from './node.ts';
import { spentGauges } from './resources.ts';

/** One way to type a move. */
export interface Attempt {
  readonly move: Move;
  readonly command: Command;
  readonly typed: readonly number[];
}

const LONGEST_WAIT = 240;

/** Plays inputs from a combo's node in the real simulation, and measures what they lead to. */
export class ComboPlayer {
  readonly match: Match;
  readonly me: Fighter;
  readonly victim: Fighter;
  readonly root: ComboNode;
  /** Whether the attacker has a charge move. */
  readonly charges: boolean;
  /** Ticks of input tried so far. */
  ticks = 0;
  private readonly spent: readonly Gauge[];
  /** The ids of the partners' moves that only a script can start. */
  private readonly calledMoves: ReadonlySet<string>;
  /** Most attempts begin with a wait, so the states that waits from one node lead to are kept, by word and length. */
  private readonly waits = new Map<number, Snapshot[]>();
  private readonly spareSnapshots: Snapshot[] = [];
  private waitsFrom: ComboNode | undefined;

  constructor(setup: MatchSetup) {
    this.match = createMatch(setup);
    [this.me, this.victim] = this.match.fighters;
    const { character } = this.me;
    this.charges = character.forms.some(({ routes }) => routes.all.some(({ command }) => command && isCharge(command)));
    this.spent = spentGauges(character);
    this.calledMoves = new Set(character.moves.filter(isCalledByScript).map(({ id }) => id));
    const start = { parent: undefined, move: undefined, isBridge: false, words: [], snapshot: save(this.match) };
    const nothing = { depth: 0, damage: 0, lastHitIn: 0, hitsLater: false, gap: 0, potential: 0, gaugesLeft: 0 };
    this.root = { ...start, ...nothing, freeIn: 1, comboWindow: LONGEST_WAIT };
  }

  /** What the attacker holds between moves. */
  get rest(): number {
    return this.charges ? directionBits(1, this.me.side) : 0;
  }

  goTo({ snapshot }: ComboNode): void {
    restore(this.match, snapshot);
  }

  play(word: number): void {
    step(this.match, word, 0);
    this.ticks++;
  }

  /** Whether the tick just played added to the combo, or with `isFirst` began it. */
  private connected(isFirst: boolean, ids?: readonly string[]): boolean {
    for (let index = 0; index < this.match.events.count; index++) {
      const event = this.match.events.at(index);
      const lands = event.player === 1 && isComboHit(event.type);
      if (lands && (isFirst || event.combo > 1) && (ids?.includes(event.move) ?? true)) return true;
    }
    return false;
  }

  /** A victim can get free and be hit again on one tick, so being in hitstun does not show that the combo held. */
  private isNewCombo(since: number): boolean {
    return this.victim.combo.hits > 0 && this.victim.combo.since !== since;
  }

  private began(move: Move): boolean {
    const { me, match } = this;
    if (move.activation !== 'free') return me.frame === 1 && moveOf(me) === move && !me.frozen;
    return [...match.events].some((event) => event.type === 'move' && event.player === 1 && event.move === move.id);
  }

  private hasMissed(move: Move): boolean {
    const { me } = this;
    const isOnlyHitboxes = move.shots.length === 0 && move.script === 0 && !move.grab && moveOf(me) === move;
    return isOnlyHitboxes && me.frame > move.ends[Window.Active];
  }

  /** Adds the moves that a partner was told to do on this tick, whose hits count for the move that told it. */
  private addCalledMoves(ids: string[]): void {
    if (this.calledMoves.size === 0) return;
    for (const { type, player, move } of this.match.events)
      if (type === 'move' && player === 1 && this.calledMoves.has(move)) ids.push(move);
  }

  private evaluate(parent: ComboNode, move: Move | undefined, words: readonly number[], isBridge: boolean): ComboNode {
    const { me, victim } = this;
    const snapshot = save(this.match);
    const potential = victim.combo.damageScale * 0.3 + me.meter * 0.3 - victim.combo.juggle * 10;
    const gaugesLeft = this.spent.reduce((sum, gauge) => sum + gaugeValue(me, gauge) / gauge.max, 0);
    let [freeIn, comboWindow, lastHitIn, gap] = [Number.POSITIVE_INFINITY, 0, 0, Number.POSITIVE_INFINITY];
    const { since } = victim.combo;
    let { health } = victim;
    let hitsLater = false;
    const hitsDowned = me.character.attacks.some((attack) => attack.hitsDowned && attack.flinches);
    for (let tick = 1; tick <= LONGEST_WAIT && isInHitReaction(victim); tick++) {
      this.play(0);
      if (this.isNewCombo(since)) break;
      health = victim.health;
      if (isFree(me) && tick < freeIn) [freeIn, gap] = [tick, Math.hypot(victim.x - me.x, victim.y - me.y)];
      if (this.connected(false)) lastHitIn = tick;
      hitsLater ||= lastHitIn === tick && this.connected(false, [move?.id ?? '']);
      // A victim on the floor can get up from `riseFrom` on, so nothing later is sure.
      if (victim.state === State.Down && (!hitsDowned || victim.frame >= victim.fall.riseFrom)) break;
      if (isInHitReaction(victim)) comboWindow = tick;
    }
    const measured = { damage: victim.character.health - health, freeIn, comboWindow, lastHitIn, gap };
    const depth = parent.depth + Number(!isBridge);
    return { parent, move, isBridge, words, snapshot, depth, ...measured, hitsLater, potential, gaugesLeft };
  }

  /** Goes to the end of the wait that `typed` begins with, and returns its length. */
  private skipWait(node: ComboNode, typed: readonly number[]): number {
    if (this.waitsFrom !== node) {
      for (const states of this.waits.values()) this.spareSnapshots.push(...states.filter(Boolean));
      this.waits.clear();
      this.waitsFrom = node;
    }
    this.goTo(node);
    const [word = 0] = typed;
    const longest = word === 0 || word === this.rest ? Math.min(typed.length - 2, node.comboWindow - 1) : 0;
    let length = 0;
    while (length < longest && typed[length] === word) length++;
    if (length === 0) return 0;

    const states = this.waits.get(word) ?? [];
    this.waits.set(word, states);
    let known = length;
    while (known > 0 && !states[known]) known--;
    restore(this.match, states[known] ?? node.snapshot);
    for (; known < length; known++) step(this.match, word, 0);
    states[length] ??= save(this.match, this.spareSnapshots.pop());
    this.ticks += length;
    return length;
  }

  /** Plays an attempt until its move connects, or for a bridge until it begins. Undefined if it does not. */
  attempt(parent: ComboNode, { move, command, typed }: Attempt, isBridge = false): ComboNode | undefined {
    const { me, victim } = this;
    this.goTo(parent);
    const { rest } = this;
    const { since } = victim.combo;
    const words = typed.slice(0, this.skipWait(parent, typed));
    // Hitstop does not count towards a hold, so the button stays down until the move comes out.
    const untilStarted = command.trigger & ButtonTrigger.Hold ? (typed.at(-1) ?? rest) : rest;
    const ids = [move.id];
    let started = false;
    let frozen = 0;
    let patience = typed.length + 1;
    for (let tick = words.length; tick - frozen < parent.comboWindow || me.state === State.Throwing; tick++) {
      words.push(typed[tick] ?? (started ? rest : untilStarted));
      this.play(at(words, tick));
      if (parent.depth > 0 && this.isNewCombo(since)) break;
      if (started && me.frozen) frozen++;
      if (me.frozen && command.hold > 0) patience++;
      started ||= tick >= typed.length - 2 && this.began(move);
      if (started && isBridge) return isInHitReaction(victim) ? this.evaluate(parent, move, words, true) : undefined;
      if (started) this.addCalledMoves(ids);
      if (started && this.connected(parent.depth === 0, ids)) {
        const child = this.evaluate(parent, move, words, false);
        // The hit may belong to the previous use of this move, as when its projectile is still hitting.
        const before = parent.isBridge && parent.move !== move ? parent.parent : parent;
        return move === before?.move && parent.lastHitIn > 0 && child.damage <= parent.damage ? undefined : child;
      }
      const isOver = started
        ? (isFree(me) && me.freeMove === 0 && isAtRest(me.owner)) || (parent.isBridge && this.hasMissed(move))
        : tick > patience && !me.frozen && me.hitstop === 0 && tick > parent.lastHitIn;
      if (isOver || (parent.depth > 0 && !isInHitReaction(victim))) break;
    }
    return undefined;
  }

  /** Plays the last step of another player's combo from `parent`. Undefined if it does not connect here. */
  repeat(parent: ComboNode, { move, words }: ComboNode): ComboNode | undefined {
    this.goTo(parent);
    for (const word of words) this.play(word);
    return this.connected(parent.depth === 0) ? this.evaluate(parent, move, words, false) : undefined;
  }
}
