import { isFree, isReeling } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import { type Move, Window } from '../../core/definitions/move.ts';
import { isComboHit } from '../../core/events.ts';
import { type Fighter, isAirborne, type Match, type MatchSetup, moveOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { State } from '../../core/state/fighter.ts';
import { step } from '../../core/step.ts';
import { at } from '../../util/lists.ts';
import { cancelRoutes, held, isCharge, neutralRoutes, recipeOf, type TypedRoute } from '../recipes.ts';

/** A combo so far, stopped on the tick its last move first connected. */
export interface Branch {
  readonly parent: Branch | undefined;
  readonly move: Move | undefined;
  /** The inputs since its parent. */
  readonly words: readonly number[];
  readonly snapshot: Snapshot;
  readonly depth: number;
  /** If nothing more is done: the damage, and the ticks until the attacker is free, the victim is out of reach and the last hit lands. */
  readonly damage: number;
  readonly freeIn: number;
  readonly window: number;
  readonly lastHitIn: number;
  /** How much more might come of it, in damage. */
  readonly promise: number;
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

/** Finds every way to add one move to a combo, by typing it into the real simulation. */
export class Explorer {
  readonly match: Match;
  readonly root: Branch;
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
    const nothing = { parent: undefined, move: undefined, words: [], depth: 0, damage: 0, lastHitIn: 0, promise: 0 };
    this.root = { ...nothing, snapshot: save(this.match), freeIn: 1, window: LONGEST_WAIT };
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

  private settle(parent: Branch, move: Move, words: readonly number[]): Branch {
    const { me, victim } = this;
    const snapshot = save(this.match);
    const promise = victim.combo.damageScale * 0.3 + me.meter * 0.3 - victim.combo.juggle * 10;
    let [freeIn, window, lastHitIn] = [Number.POSITIVE_INFINITY, 0, 0];
    const hitsDowned = me.character.attacks.some((attack) => attack.hitsDowned && attack.flinches);
    for (let tick = 1; tick <= LONGEST_WAIT && isReeling(victim); tick++) {
      this.play(0);
      if (isFree(me)) freeIn = Math.min(freeIn, tick);
      if (this.connected(false)) lastHitIn = tick;
      // A victim on the floor can get up from `riseFrom` on, so nothing later is sure.
      if (victim.state === State.Down && (!hitsDowned || victim.frame >= victim.fall.riseFrom)) break;
      if (isReeling(victim)) window = tick;
    }
    const damage = victim.character.health - victim.health;
    return { parent, move, words, snapshot, depth: parent.depth + 1, damage, freeIn, window, lastHitIn, promise };
  }

  private attempt(parent: Branch, move: Move, typed: readonly number[]): Branch | undefined {
    const { me, match } = this;
    restore(match, parent.snapshot);
    const words: number[] = [];
    const rest = this.charges ? directionBits(1, me.side) : 0;
    let started = false;
    let frozen = 0;
    for (let tick = 0; tick - frozen < parent.window || me.state === State.Throwing; tick++) {
      words.push(typed[tick] ?? rest);
      this.play(at(words, tick));
      if (started && me.frozen) frozen++;
      started ||= tick >= typed.length - 2 && me.frame === 1 && moveOf(me) === move && !me.frozen;
      if (started && this.connected(parent.depth === 0, move)) {
        const child = this.settle(parent, move, words);
        // The hit may have been the last use's, as when its projectile is still hitting.
        return move === parent.move && parent.lastHitIn > 0 && child.damage <= parent.damage ? undefined : child;
      }
      const isOver = started
        ? isFree(me) && me.owner.entityCount + me.owner.threadCount === 0
        : tick > typed.length + 1 && !me.frozen && me.hitstop === 0 && tick > parent.lastHitIn;
      if (isOver || (parent.depth > 0 && !isReeling(this.victim))) break;
    }
    return undefined;
  }

  /** `lead` and then the route's input, timed so that its button falls on tick `when` if there is time. */
  private typing(route: TypedRoute, when: number, lead: readonly number[] = []): number[] {
    const { me } = this;
    const recipe = recipeOf(route.command, me.side);
    const mustLetGo = lead.length === 0 && recipe.length === 1 && (me.controls.held & route.command.buttons) !== 0;
    const rest = this.charges ? directionBits(1, me.side) : 0;
    return [...lead, ...held(rest, Math.max(when - lead.length - recipe.length, Number(mustLetGo))), ...recipe];
  }

  private openers(route: TypedRoute): number[][] {
    if (route.command.air) return JUMP_IN_WAITS.map((wait) => this.typing(route, wait, [directionBits(8, 1)]));
    return [this.typing(route, this.charges ? CHARGE_TICKS + 1 : 1)];
  }

  /** Ways to type a move once the attacker is free, or out of a jump, while there is still time for it. */
  private links(branch: Branch, route: TypedRoute, move: Move): number[][] {
    const { me, victim } = this;
    const stick = (digit: number, ticks: number): number[] => held(directionBits(digit, me.side), ticks);
    const slack = branch.window - branch.freeIn - move.ends[Window.Commit];
    if (route.command.air && !isAirborne(me)) {
      if (!isAirborne(victim)) return [];
      const jumpsAt = moveOf(me)?.jumpCancels.length ? me.hitstop + 1 : branch.freeIn;
      const waits = JUMP_WAITS.filter((wait) => jumpsAt + wait + move.ends[Window.Commit] <= branch.window);
      return waits.map((wait) => this.typing(route, jumpsAt + wait, [...held(0, jumpsAt - 1), ...stick(9, 2)]));
    }
    if (slack < 0) return [];
    const delays = isAirborne(victim) || isAirborne(me) ? JUGGLE_DELAYS.filter((delay) => delay <= slack) : [0];
    // A landing's recovery is not part of `freeIn`.
    const lands = isAirborne(me) && !route.command.air ? [3, 9].filter((delay) => delay <= slack) : [];
    const ways = [...delays, ...lands].map((delay) => this.typing(route, branch.freeIn + delay));
    if (route.command.air || slack < 2) return ways;
    const walked = Math.min(slack, 24);
    ways.push(
      this.typing(route, branch.freeIn + walked, [
        ...held(0, branch.freeIn - 1),
        ...stick(6, walked - (route.command.motions[0]?.steps.length ?? 0)),
      ]),
    );
    const { dash } = at(me.character.forms, me.form).physique;
    const dashing = [...held(0, branch.freeIn - DASH.length), ...DASH.flatMap((digit) => stick(digit, 1))];
    return slack >= dash.ticks ? [...ways, this.typing(route, branch.freeIn + dash.ticks, dashing)] : ways;
  }

  /** One child for each move that can follow, or for each of `only`. */
  expand(branch: Branch, only?: ReadonlySet<Move>): Branch[] {
    const { me } = this;
    restore(this.match, branch.snapshot);
    const ways = new Map<Move, number[][]>();
    const offer = (route: TypedRoute, typings: (move: Move) => number[][]): void => {
      const move = at(me.character.moves, route.move);
      if (!canTouch(move) || move.cost > me.meter + this.match.rules.meter.max / 4 || only?.has(move) === false) return;
      ways.set(move, [...(ways.get(move) ?? []), ...typings(move)]);
    };
    // A move of several hits is cancelled after its last if it can be, else at once.
    const cancelTimes = branch.lastHitIn > 0 ? [branch.lastHitIn + 2, 0] : [0];
    for (const route of cancelRoutes(me)) offer(route, () => cancelTimes.map((when) => this.typing(route, when)));
    for (const route of neutralRoutes(me))
      offer(route, (move) => (branch.depth === 0 ? this.openers(route) : this.links(branch, route, move)));

    return [...ways].flatMap(([move, typings]) => {
      for (const typed of typings) {
        const child = this.attempt(branch, move, typed);
        if (child) return child;
      }
      return [];
    });
  }
}

/** From the first move to the last. */
export function pathOf(branch: Branch): Branch[] {
  return branch.parent ? [...pathOf(branch.parent), branch] : [];
}
