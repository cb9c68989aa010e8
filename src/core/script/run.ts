import { at } from '../../util/lists.ts';
import { type Attack, AttackKind } from '../definitions/attack.ts';
import { type Action, type Condition, type Expression, Flow, NO_SCRIPT, type Script } from '../definitions/script.ts';
import { isFoiled } from '../effect/rolls.ts';
import type { Body, Side } from '../match.ts';
import { Pool } from '../pool.ts';
import { LIMITS } from '../state/limits.ts';
import type { Thread } from '../state/match.ts';
import { NONE } from '../units.ts';
import { bodyOf, referTo } from './bodies.ts';
import { reportLimit } from './report.ts';

/** Something a script does to a body. It must read and write that body alone. */
export type Verb = (body: Body, a: number, b: number, c: number, by: Side) => void;

class Order {
  verb!: Verb;
  body!: Body;
  a = 0;
  b = 0;
  c = 0;
  place = '';
}

/** Damage that a script has asked for, on its way to the judge. */
export class Blow {
  /** One of the script's own side's bodies. */
  attacker!: Body;
  victim!: Body;
  attack!: Attack;
  /** The move whose doing it is, or NONE. */
  move = NONE;
  kind: AttackKind = AttackKind.Strike;
  amount = 0;
  /** In place of the attack's posture damage, unless NONE. */
  posture = NONE;
  damageType = 0;
  /** Knockback points away from here. */
  fromX = 0;
  /** Whether the script's fighter is its source, whose stats then apply. */
  isOwn = true;
  /** Whether it comes from a status or a hit that has already landed, so that invincibility is no help. */
  isInner = false;
}

const dropped = new Blow();
const MOST_DAMAGE = 1_000_000;

/**
 * The interpreter for one player's scripts, and what an action sees while it runs.
 *
 * Neither player's scripts go first: they see the other player's bodies as they were when the step
 * began, and what they do to them is delivered once both players have run.
 */
export class Run {
  readonly side: Side;
  /** The copy of the other player's side that scripts read. */
  readonly seen: Side;
  readonly orders = new Pool(() => new Order());
  readonly blows = new Pool(() => new Blow());
  thread: Thread;
  self: Body;
  target: Body | undefined;
  /** `file:line:column` of the action being performed; empty outside any script. */
  place = '';
  /** The move whose doing the script is, or NONE, and which run of it. What the script starts or makes inherits them. */
  move = NONE;
  moveSerial = 0;
  /** The TRIGGERS bits that set off the effect being fired; 0 outside one. */
  firedBy = 0;
  private steps = 0;

  constructor(side: Side, seen: Side) {
    this.side = side;
    this.seen = seen;
    this.thread = at(side.threads, 0);
    this.self = side.fighter;
  }

  /** The body to read from. */
  see(body: Body): Body {
    if (body.owner === this.side) return body;
    return body.isFighter ? this.seen.fighter : at(this.seen.entities, body.slot);
  }

  affect(body: Body | undefined, verb: Verb, a = 0, b = 0, c = 0): void {
    if (!body) return;
    if (body.owner === this.side) verb(body, a, b, c, this.side);
    else if (!isFoiled(this.side.fighter, this)) this.post(body, verb, a, b, c);
  }

  /** Orders something done to one of the other side's bodies, once both players have run. */
  post(body: Body, verb: Verb, a = 0, b = 0, c = 0): void {
    const order = this.orders.take();
    order.place = this.place;
    order.verb = verb;
    order.body = body;
    order.a = a;
    order.b = b;
    order.c = c;
  }

  /** Asks for damage. It is judged with the tick's other contacts; the caller may adjust the blow first. */
  strike(attacker: Body, victim: Body, attack: Attack, amount: number, fromX: number): Blow {
    if (this.blows.count === LIMITS.blows - 1) reportLimit(this.side.fighter, 'blows');
    const isLost =
      this.blows.count === LIMITS.blows || (victim.owner !== this.side && isFoiled(this.side.fighter, this));
    const blow = isLost ? dropped : this.blows.take();
    blow.attacker = attacker.owner === this.side ? attacker : this.side.fighter;
    blow.victim = victim;
    blow.attack = attack;
    blow.move = this.move;
    blow.kind = attacker.isFighter ? AttackKind.Strike : AttackKind.Projectile;
    blow.amount = Math.max(0, Math.min(amount, MOST_DAMAGE));
    blow.posture = NONE;
    blow.damageType = attack.damageType;
    blow.fromX = fromX;
    blow.isOwn = true;
    blow.isInner = false;
    return blow;
  }

  /** Whether the script is that of a free move which began on this tick. */
  get isStartingFreeMove(): boolean {
    return this.move !== NONE && this.moveSerial === this.freeMoveSerial;
  }

  /** A free move runs beside the fighter's own, so the tick tells its runs apart. */
  private get freeMoveSerial(): number {
    return -1 - this.side.match.tick;
  }

  /** Tests a condition outside any script. */
  holds(
    condition: Condition | undefined,
    self: Body = this.side.fighter,
    target: Body = this.side.other.fighter,
  ): boolean {
    if (!condition) return true;
    const { self: callerSelf, target: callerTarget } = this;
    this.self = self;
    this.target = target;
    const result = condition(this) !== 0;
    this.self = callerSelf;
    this.target = callerTarget;
    return result;
  }

  /** Starts a script from outside any other, as the doing of `move` if that is not NONE. */
  begin(script: Script, self: Body, target: Body | undefined, move: number, endsWithMove = false): void {
    if (script === NO_SCRIPT) return;
    const isFree = self.isFighter && move !== NONE && at(this.side.character.moves, move).activation === 'free';
    this.steps = 0;
    this.move = move;
    this.moveSerial = isFree ? this.freeMoveSerial : self.moveSerial;
    this.start(script, self, target, endsWithMove);
    this.move = NONE;
  }

  /** Starts one of the current action's nested lists, with the same `self`. */
  branch(script: Script, target: Body | undefined = this.target): void {
    this.start(script, this.self, target, this.thread.endsWithMove === 1);
  }

  /** Runs a script at once, as far as its first wait, on the caller's allowance of steps. */
  start(script: Script, self: Body, target: Body | undefined, endsWithMove = false): void {
    if (script === NO_SCRIPT || this.steps > LIMITS.scriptSteps) return;
    const thread = this.freeThread();
    if (!thread) {
      reportLimit(this.side.fighter, 'scripts', at(this.side.character.code, script).place);
      return;
    }
    thread.position = script;
    thread.self = referTo(this.side, self);
    thread.target = referTo(this.side, target);
    thread.move = this.move;
    thread.moveSerial = this.moveSerial;
    thread.endsWithMove = endsWithMove ? 1 : 0;
    const { thread: caller, self: callerSelf, target: callerTarget, place } = this;
    this.play(thread, self);
    this.thread = caller;
    this.self = callerSelf;
    this.target = callerTarget;
    this.place = place;
  }

  /** Carries on a script that was waiting. */
  resume(thread: Thread): void {
    const self = bodyOf(this.side, thread.self);
    const moveIsOver = self?.isFighter && (self.moveSerial !== thread.moveSerial || self.move === NONE);
    this.steps = 0;
    this.move = thread.move;
    this.moveSerial = thread.moveSerial;
    if (!self || (thread.endsWithMove && moveIsOver)) thread.words.fill(0);
    else if (!self.frozen && thread.ranAt !== this.side.match.tick) this.play(thread, self);
    this.move = NONE;
    this.place = '';
  }

  /** For a timer action. Its length is worked out once, as it starts, so dice are rolled once. */
  isTimeUp(maxTime: Expression): boolean {
    const { thread } = this;
    if (thread.timer === 0) thread.time = maxTime(this);
    return thread.timer >= thread.time;
  }

  /** Goes to a named script and comes back after the current action. */
  call(script: Script): Flow {
    const { thread } = this;
    if (thread.depth === LIMITS.callDepth) {
      reportLimit(this.side.fighter, 'callDepth');
      thread.depth = 0;
      return Flow.Return;
    }
    thread.returns[thread.depth++] = thread.position + 1;
    thread.position = script;
    return Flow.Jumped;
  }

  private freeThread(): Thread | undefined {
    const { side } = this;
    for (let slot = 0; slot < side.threadCount; slot++)
      if (at(side.threads, slot).position === 0) return side.threads[slot];
    return side.threadCount < LIMITS.scripts ? side.threads[side.threadCount++] : undefined;
  }

  private isDue(action: Action): boolean {
    const { variables } = this.side;
    const run = this.moveSerial + 1;
    if (action.once !== NONE && variables[action.once] === run) return false;
    if (action.condition && action.condition(this) === 0) return false;
    if (action.once !== NONE) variables[action.once] = run;
    return true;
  }

  private play(thread: Thread, self: Body): void {
    this.thread = thread;
    this.self = self;
    this.target = bodyOf(this.side, thread.target);
    thread.ranAt = this.side.match.tick;
    while (this.steps++ < LIMITS.scriptSteps) {
      const action = at(this.side.character.code, thread.position);
      this.place = action.place;
      const flow = thread.timer > 0 || this.isDue(action) ? action.perform(this) : Flow.Next;
      if (flow === Flow.Wait) {
        thread.timer++;
        return;
      }
      if (thread.time !== 0) thread.memory.fill(0);
      thread.timer = thread.time = 0;
      if (flow === Flow.Next) thread.position++;
      else if (flow === Flow.Return && thread.depth > 0) thread.position = at(thread.returns, --thread.depth);
      else if (flow === Flow.Return) {
        thread.words.fill(0);
        return;
      }
    }
    // Only the script that took the last step is reported; its callers stop with it.
    if (this.steps === LIMITS.scriptSteps + 1) reportLimit(this.side.fighter, 'scriptSteps');
    thread.words.fill(0);
  }
}
