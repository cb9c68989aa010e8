import { at } from '../../util/lists.ts';
import { type Attack, AttackKind } from '../definitions/attack.ts';
import { type Action, type Condition, type Expression, Flow, NO_SCRIPT, type Script } from '../definitions/script.ts';
import { failedTechRoll } from '../effect/rolls.ts';
import type { Body, Side } from '../match.ts';
import { teamOf } from '../match.ts';
import { Pool } from '../pool.ts';
import { LIMITS } from '../state/limits.ts';
import type { Thread } from '../state/match.ts';
import { NONE } from '../units.ts';
import { bodyOf, referTo } from './body-references.ts';
import { reportLimit } from './report-limit.ts';

/** Something a script does to a body. It must read and write that body alone. */
export type BodyOperation = (body: Body, a: number, b: number, c: number, by: Side) => void;

class DeferredOperation {
  operation!: BodyOperation;
  body!: Body;
  a = 0;
  b = 0;
  c = 0;
  place = '';
}

/** Damage that a script has asked for. It becomes a contact once both players' scripts have run. */
export class DamageRequest {
  /** One of the script's own side's bodies. */
  attacker!: Body;
  victim!: Body;
  attack!: Attack;
  /** The move that caused it, or NONE. */
  move = NONE;
  kind: AttackKind = AttackKind.Strike;
  amount = 0;
  /** In place of the attack's posture damage, unless NONE. */
  posture = NONE;
  damageType = 0;
  /** Knockback points away from here. */
  fromX = 0;
  /** Whether the script's fighter is its source, whose stats then apply. */
  usesAttackerStats = true;
  /** Set for damage from a status, or from a hit that has already landed. */
  ignoresInvincibility = false;
}

const droppedRequest = new DamageRequest();
const MAX_DAMAGE = 1_000_000;

/**
 * The interpreter for one player's scripts, and the context that an action gets. Neither player's scripts go first:
 * they read a snapshot of the other player's bodies, and operations on those bodies are deferred until both players
 * have run.
 */
export class ScriptRunner {
  readonly side: Side;
  /** The copy of the other player's side that scripts read. */
  readonly opponentSnapshot: Side;
  readonly deferred = new Pool(() => new DeferredOperation());
  readonly damageRequests = new Pool(() => new DamageRequest());
  thread: Thread;
  self: Body;
  target: Body | undefined;
  /** `file:line:column` of the action being performed; empty outside any script. */
  place = '';
  /** The move that started the script, or NONE, and its instance. Nested scripts and spawned entities inherit both. */
  move = NONE;
  moveSerial = 0;
  /** The TRIGGERS bits that set off the effect being fired; 0 outside one. */
  firedBy = 0;
  private steps = 0;

  constructor(side: Side, opponentSnapshot: Side) {
    this.side = side;
    this.opponentSnapshot = opponentSnapshot;
    this.thread = at(side.threads, 0);
    this.self = side.fighter;
  }

  /** The body to read from: the real one if it is this side's, otherwise its copy in the snapshot. */
  viewOf(body: Body): Body {
    if (body.owner === this.side) return body;
    return body.isFighter ? this.opponentSnapshot.fighter : at(this.opponentSnapshot.entities, body.slot);
  }

  affect(body: Body | undefined, operation: BodyOperation, a = 0, b = 0, c = 0): void {
    if (!body) return;
    if (body.owner === this.side) operation(body, a, b, c, this.side);
    else if (!failedTechRoll(this.side.fighter, this)) this.defer(body, operation, a, b, c);
  }

  /** Queues an operation on one of the other side's bodies, to be applied once both players have run. */
  defer(body: Body, operation: BodyOperation, a = 0, b = 0, c = 0): void {
    const deferred = this.deferred.take();
    deferred.place = this.place;
    deferred.operation = operation;
    deferred.body = body;
    deferred.a = a;
    deferred.b = b;
    deferred.c = c;
  }

  /** Queues damage, to be judged with the tick's other contacts. The caller may still adjust the returned request. */
  requestDamage(attacker: Body, victim: Body, attack: Attack, amount: number, fromX: number): DamageRequest {
    if (this.damageRequests.count === LIMITS.damageRequests - 1) reportLimit(this.side.fighter, 'damageRequests');
    const isDropped =
      this.damageRequests.count === LIMITS.damageRequests ||
      (victim.owner !== this.side && failedTechRoll(this.side.fighter, this));
    const request = isDropped ? droppedRequest : this.damageRequests.take();
    request.attacker = attacker.owner === this.side ? attacker : this.side.fighter;
    request.victim = victim;
    request.attack = attack;
    request.move = this.move;
    request.kind = attacker.isFighter ? AttackKind.Strike : AttackKind.Projectile;
    request.amount = Math.max(0, Math.min(amount, MAX_DAMAGE));
    request.posture = NONE;
    request.damageType = attack.damageType;
    request.fromX = fromX;
    request.usesAttackerStats = true;
    request.ignoresInvincibility = false;
    return request;
  }

  /** Whether the script is that of a free move which began on this tick. */
  get isStartingFreeMove(): boolean {
    return this.move !== NONE && this.moveSerial === this.freeMoveSerial;
  }

  /** A free move does not advance the fighter's `moveSerial`, so its instance is identified by the tick. */
  private get freeMoveSerial(): number {
    return -1 - this.side.match.tick;
  }

  /** The side that the script works for: the other one, when `self` is a shot of this side's that was reflected. */
  get team(): Side {
    return this.self.owner === this.side ? teamOf(this.self) : this.side;
  }

  /** Tests a condition outside any script. */
  holds(condition: Condition | undefined, self?: Body, target?: Body): boolean {
    return !condition || this.evaluate(condition, self, target) !== 0;
  }

  /** Works out an expression outside any script. */
  evaluate(expression: Expression, self: Body = this.side.fighter, target: Body = this.side.other.fighter): number {
    const { self: callerSelf, target: callerTarget } = this;
    this.self = self;
    this.target = target;
    const result = expression(this);
    this.self = callerSelf;
    this.target = callerTarget;
    return result;
  }

  /** Starts a top-level script, on behalf of `move` if that is not NONE. */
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

  /** Runs a script at once, as far as its first wait. Its steps count towards the caller's limit. */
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
    this.execute(thread, self);
    this.thread = caller;
    this.self = callerSelf;
    this.target = callerTarget;
    this.place = place;
  }

  /** Carries on a script that was waiting. */
  resume(thread: Thread): void {
    const self = bodyOf(this.side, thread.self);
    const moveIsOver =
      self && (self.moveSerial !== thread.moveSerial || (self.isFighter ? self.move === NONE : !self.performing));
    this.steps = 0;
    this.move = thread.move;
    this.moveSerial = thread.moveSerial;
    if (!self || (thread.endsWithMove && moveIsOver)) thread.words.fill(0);
    else if (!self.frozen && thread.ranAt !== this.side.match.tick) this.execute(thread, self);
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
    const instance = this.moveSerial + 1;
    if (action.once !== NONE && variables[action.once] === instance) return false;
    if (action.condition && action.condition(this) === 0) return false;
    if (action.once !== NONE) variables[action.once] = instance;
    return true;
  }

  private execute(thread: Thread, self: Body): void {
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
