import { isFree, isInHitReaction } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import { isAtRest } from '../../core/entity/partner.ts';
import { isComboHit } from '../../core/events.ts';
import { type Fighter, isAirborne, type Match, type MatchSetup, moveOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { at } from '../../util/lists.ts';
import { type CommandRoute, cancelRoutes, commandInputs, holdFor, isCharge, neutralRoutes } from '../move-inputs.ts';

/** A combo so far, stopped on the tick its last move first connected. */
export interface ComboNode {
  readonly parent: ComboNode | undefined;
  readonly move: Move | undefined;
  /** The inputs since its parent. */
  readonly words: readonly number[];
  readonly snapshot: Snapshot;
  readonly depth: number;
  /**
   * With no further input: the total damage, and the ticks until the attacker is free, the victim can no longer be
   * comboed and the last hit lands.
   */
  readonly damage: number;
  readonly freeIn: number;
  readonly comboWindow: number;
  readonly lastHitIn: number;
  /** A heuristic estimate of the damage that extensions could add, used to rank the beam. */
  readonly potential: number;
}

const LONGEST_WAIT = 240;
const JUGGLE_DELAYS = [0, 6, 13, 22];
const JUMP_WAITS = [9, 13, 18];
const JUMP_IN_WAITS = [27, 31, 35];
const CHARGE_TICKS = 31;
const DASH = [5, 6, 5, 6];

function canTouch(move: Move): boolean {
  return move.hits.length > 0 || move.shots.length > 0 || move.script !== 0;
}

/** Finds every way to add one move to a combo, by playing its inputs in the real simulation. */
export class ComboExplorer {
  readonly match: Match;
  readonly root: ComboNode;
  /** Ticks simulated so far. */
  ticks = 0;
  private readonly me: Fighter;
  private readonly victim: Fighter;
  private readonly charges: boolean;

  constructor(setup: MatchSetup) {
    this.match = createMatch(setup);
    [this.me, this.victim] = this.match.fighters;
    this.charges = this.me.character.forms.some(({ routes }) =>
      routes.all.some(({ command }) => command && isCharge(command)),
    );
    const nothing = { parent: undefined, move: undefined, words: [], depth: 0, damage: 0, lastHitIn: 0, potential: 0 };
    this.root = { ...nothing, snapshot: save(this.match), freeIn: 1, comboWindow: LONGEST_WAIT };
  }

  play(word: number): void {
    step(this.match, word, 0);
    this.ticks++;
  }

  /** Whether the tick just played added to the combo, or with `isFirst` began it. */
  connected(isFirst: boolean, move?: Move): boolean {
    for (let index = 0; index < this.match.events.count; index++) {
      const event = this.match.events.at(index);
      const lands = event.player === 1 && isComboHit(event.type);
      if (lands && (isFirst || event.combo > 1) && event.move === (move?.id ?? event.move)) return true;
    }
    return false;
  }

  private evaluate(parent: ComboNode, move: Move, words: readonly number[]): ComboNode {
    const { me, victim } = this;
    const snapshot = save(this.match);
    const potential = victim.combo.damageScale * 0.3 + me.meter * 0.3 - victim.combo.juggle * 10;
    let [freeIn, comboWindow, lastHitIn] = [Number.POSITIVE_INFINITY, 0, 0];
    const hitsDowned = me.character.attacks.some((attack) => attack.hitsDowned && attack.flinches);
    for (let tick = 1; tick <= LONGEST_WAIT && isInHitReaction(victim); tick++) {
      this.play(0);
      if (isFree(me)) freeIn = Math.min(freeIn, tick);
      if (this.connected(false)) lastHitIn = tick;
      // A victim on the floor can get up from `riseFrom` on, so nothing later is sure.
      if (victim.state === State.Down && (!hitsDowned || victim.frame >= victim.fall.riseFrom)) break;
      if (isInHitReaction(victim)) comboWindow = tick;
    }
    const damage = victim.character.health - victim.health;
    return {
      parent,
      move,
      words,
      snapshot,
      depth: parent.depth + 1,
      damage,
      freeIn,
      comboWindow,
      lastHitIn,
      potential,
    };
  }

  private attempt(parent: ComboNode, move: Move, typed: readonly number[]): ComboNode | undefined {
    const { me, match } = this;
    restore(match, parent.snapshot);
    const words: number[] = [];
    const rest = this.charges ? directionBits(1, me.side) : 0;
    let started = false;
    let frozen = 0;
    for (let tick = 0; tick - frozen < parent.comboWindow || me.state === State.Throwing; tick++) {
      words.push(typed[tick] ?? rest);
      this.play(at(words, tick));
      if (started && me.frozen) frozen++;
      started ||= tick >= typed.length - 2 && me.frame === 1 && moveOf(me) === move && !me.frozen;
      if (started && this.connected(parent.depth === 0, move)) {
        const child = this.evaluate(parent, move, words);
        // The hit may belong to the previous use of this move, as when its projectile is still hitting.
        return move === parent.move && parent.lastHitIn > 0 && child.damage <= parent.damage ? undefined : child;
      }
      const isOver = started
        ? isFree(me) && isAtRest(me.owner)
        : tick > typed.length + 1 && !me.frozen && me.hitstop === 0 && tick > parent.lastHitIn;
      if (isOver || (parent.depth > 0 && !isInHitReaction(this.victim))) break;
    }
    return undefined;
  }

  /** `lead` and then the route's input, timed so that its button falls on tick `when` if there is time. */
  private inputsFor(route: CommandRoute, when: number, lead: readonly number[] = []): number[] {
    const { me } = this;
    const moveInputs = commandInputs(route.command, me.side);
    const mustLetGo = lead.length === 0 && moveInputs.length === 1 && (me.controls.held & route.command.buttons) !== 0;
    const rest = this.charges ? directionBits(1, me.side) : 0;
    return [
      ...lead,
      ...holdFor(rest, Math.max(when - lead.length - moveInputs.length, Number(mustLetGo))),
      ...moveInputs,
    ];
  }

  private openers(route: CommandRoute): number[][] {
    if (route.command.air) return JUMP_IN_WAITS.map((wait) => this.inputsFor(route, wait, [directionBits(8, 1)]));
    return [this.inputsFor(route, this.charges ? CHARGE_TICKS + 1 : 1)];
  }

  /** Input sequences for a move once the attacker is free, or out of a jump, while it can still combo. */
  private links(node: ComboNode, route: CommandRoute, move: Move): number[][] {
    const { me, victim } = this;
    const stick = (digit: number, ticks: number): number[] => holdFor(directionBits(digit, me.side), ticks);
    const slack = node.comboWindow - node.freeIn - move.ends[Window.Commit];
    if (route.command.air && !isAirborne(me)) {
      if (!isAirborne(victim)) return [];
      const jumpsAt = moveOf(me)?.jumpCancels.length ? me.hitstop + 1 : node.freeIn;
      const waits = JUMP_WAITS.filter((wait) => jumpsAt + wait + move.ends[Window.Commit] <= node.comboWindow);
      return waits.map((wait) => this.inputsFor(route, jumpsAt + wait, [...holdFor(0, jumpsAt - 1), ...stick(9, 2)]));
    }
    if (slack < 0) return [];
    const delays = isAirborne(victim) || isAirborne(me) ? JUGGLE_DELAYS.filter((delay) => delay <= slack) : [0];
    // A landing's recovery is not part of `freeIn`.
    const lands = isAirborne(me) && !route.command.air ? [3, 9].filter((delay) => delay <= slack) : [];
    const ways = [...delays, ...lands].map((delay) => this.inputsFor(route, node.freeIn + delay));
    if (route.command.air || slack < 2) return ways;
    const walked = Math.min(slack, 24);
    ways.push(
      this.inputsFor(route, node.freeIn + walked, [
        ...holdFor(0, node.freeIn - 1),
        ...stick(6, walked - (route.command.motions[0]?.steps.length ?? 0)),
      ]),
    );
    const { dash } = at(me.character.forms, me.form).physique;
    const dashing = [...holdFor(0, node.freeIn - DASH.length), ...DASH.flatMap((digit) => stick(digit, 1))];
    return slack >= dash.ticks ? [...ways, this.inputsFor(route, node.freeIn + dash.ticks, dashing)] : ways;
  }

  /** One child for each move that can follow, or for each of `only`. */
  expand(node: ComboNode, only?: ReadonlySet<Move>): ComboNode[] {
    const { me } = this;
    restore(this.match, node.snapshot);
    const ways = new Map<Move, number[][]>();
    const offer = (route: CommandRoute, sequences: (move: Move) => number[][]): void => {
      const move = at(me.character.moves, route.move);
      if (!canTouch(move) || move.cost > me.meter + this.match.rules.meter.max / 4 || only?.has(move) === false) return;
      ways.set(move, [...(ways.get(move) ?? []), ...sequences(move)]);
    };
    // A move of several hits is cancelled after its last if it can be, else at once.
    const cancelTimes = node.lastHitIn > 0 ? [node.lastHitIn + 2, 0] : [0];
    for (const route of cancelRoutes(me)) offer(route, () => cancelTimes.map((when) => this.inputsFor(route, when)));
    for (const route of neutralRoutes(me))
      offer(route, (move) => (node.depth === 0 ? this.openers(route) : this.links(node, route, move)));

    return [...ways].flatMap(([move, sequences]) => {
      for (const typed of sequences) {
        const child = this.attempt(node, move, typed);
        if (child) return child;
      }
      return [];
    });
  }
}

/** The nodes of a combo, from its first move to its last. */
export function pathOf(node: ComboNode): ComboNode[] {
  return node.parent ? [...pathOf(node.parent), node] : [];
}
