import { isFree, isInHitReaction, queueMove } from '../../core/action/states.ts';
import { createMatch } from '../../core/create.ts';
import { type Attack, Height } from '../../core/definitions/attack.ts';
import type { Character } from '../../core/definitions/character.ts';
import type { Move } from '../../core/definitions/move.ts';
import type { Rules } from '../../core/definitions/rules.ts';
import { spawn } from '../../core/entity/lifecycle.ts';
import { firstOfKind, isAtRest } from '../../core/entity/partner.ts';
import { type Fighter, kindOf, type Match, moveOf, partnerMoveOf, physiqueOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { restore, type Snapshot, save } from '../../core/snapshot.ts';
import { State } from '../../core/state/fighter.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import { CM, NONE } from '../../core/units.ts';
import { at } from '../../util/lists.ts';

// Loading sets `advantage` by what is measured here, so a change to the figures needs a new edition.

/** Where the attacker and the dummy start. A fighter above the floor is held there until contact. */
export interface StartPositions {
  readonly distance: number;
  readonly attackerY: number;
  readonly dummyY: number;
}

export interface SimulationResult {
  /** The attacker's frame on which the move first touched the dummy. */
  readonly contact: number | undefined;
  readonly wasHit: boolean;
  readonly knockdown: boolean;
  /** The dummy was launched, and its hitstun ran out before it came down. */
  readonly recoveredInAir: boolean;
  /** The last attack that reached the dummy. */
  readonly attack: Attack | undefined;
  readonly damage: number;
  readonly advantage: number | null;
}

/** How long after its written end a move may still be going before it counts as endless. */
const OVERRUN_LIMIT = 900;
const SEARCH_STEP = 25 * CM;
const AIR_HEIGHTS = [60, 140, 20, 240].map((cm) => cm * CM);
const START = -300 * CM;
/** How often a gradual simulation yields. */
const TICKS_A_SLICE = 16;

/** Whether the next thing to reach the dummy must be blocked low. */
function isLowComing(attacker: Fighter): boolean {
  const entity = attacker.owner.entities.find((each) => each.alive && !kindOf(each).isPartner);
  const striker = attacker.owner.entities.find(({ performing }) => performing) ?? attacker;
  const move = striker.isFighter ? moveOf(striker) : partnerMoveOf(striker);
  const hit = move?.hits.find((_, index) => (striker.spentHits & (1 << index)) === 0);
  return (hit?.attack ?? (entity && kindOf(entity).attack))?.height === Height.Low;
}

/** Plays one character's moves, one at a time, against a dummy. */
export class MoveSimulator {
  /** The total number of ticks simulated. */
  ticks = 0;
  private readonly match: Match;
  private readonly start: Snapshot;

  constructor(rules: Rules, character: Character, dummy: Character) {
    this.match = createMatch({ rules, characters: [character, dummy], seed: 1, sparring: true });
    this.start = save(this.match);
  }

  /** Resets the match and queues the move as a script transition, which bypasses its input and condition. */
  private setUp(move: Move, positions: StartPositions): void {
    const { match } = this;
    const [attacker, dummy] = match.fighters;
    restore(match, this.start);
    attacker.x = Math.max(START, -match.rules.arena.wall / 2);
    attacker.y = positions.attackerY;
    dummy.x = attacker.x + positions.distance;
    dummy.y = positions.dummyY;
    attacker.meter = match.rules.meter.max;
    attacker.form = Math.max(
      0,
      attacker.character.forms.findIndex((_, form) => move.forms & (1 << form)),
    );
    queueMove(attacker, move);
    if (move.performer !== NONE) this.placePartner(move);
  }

  /** A partner's move is measured from where its fighter stands. */
  private placePartner({ performer }: Move): void {
    const [attacker] = this.match.fighters;
    const kind = at(attacker.character.entities, performer);
    const partner = firstOfKind(attacker.owner, performer) ?? spawn(attacker, kind, attacker.x, 0);
    // Its own script would start a move of its choosing.
    if (partner) Object.assign(partner, { x: attacker.x, scriptDue: 0, performing: 0 });
  }

  /** Plays the move as a whiff. Returns its length in frames, or null if it never ends. */
  whiff(move: Move, watch: (fighter: Fighter, frame: number) => void): number | null {
    const { match } = this;
    const [attacker] = match.fighters;
    const height = move.stance === 'air' ? Math.trunc(match.rules.arena.ceiling * 0.8) : 0;
    this.setUp(move, { distance: match.rules.arena.maxDistance, attackerY: height, dummyY: 0 });
    // Nothing connects once a round is over.
    match.round.phase = RoundPhase.Finish;
    for (let frame = 0; frame < move.duration + OVERRUN_LIMIT; ) {
      // An air move is measured clear of the floor, which would cut it short.
      if (height > 0 && frame < move.duration) attacker.y = height;
      this.step();
      if (attacker.frozen) continue;
      // How long an air move then waits to land depends on the jump, so its frames end with the written ones.
      const isWaiting = height > 0 && moveOf(attacker) === move && attacker.frame > move.duration;
      if (isFree(attacker) || isWaiting) return frame;
      watch(attacker, ++frame);
    }
    return null;
  }

  touchingDistance(move: Move): number {
    const [attacker, dummy] = this.match.fighters;
    this.setUp(move, { distance: 0, attackerY: 0, dummyY: 0 });
    return physiqueOf(attacker).pushboxes.stand.halfWidth + physiqueOf(dummy).pushboxes.stand.halfWidth;
  }

  /** Whether the move connects from these positions within `deadline` ticks. */
  *touchesGradually(move: Move, positions: StartPositions, deadline: number): Generator<void, boolean> {
    const { match } = this;
    const [attacker, dummy] = match.fighters;
    this.setUp(move, positions);
    for (let tick = 0; tick < deadline + move.freeze; tick++) {
      this.holdInAir(move, positions);
      this.step();
      if (this.ticks % TICKS_A_SLICE === 0) yield;
      if (dummy.health < dummy.character.health || isInHitReaction(dummy)) return true;
      if (isFree(attacker) && isAtRest(attacker.owner)) break;
    }
    return false;
  }

  /** The closest positions from which the move connects soonest, with the dummy on the floor if possible. */
  findPositions(move: Move, startup: number): StartPositions {
    const touching = this.touchingDistance(move);
    const attackerHeights = move.stance === 'air' ? AIR_HEIGHTS : [0];
    const canTouch = move.hits.length > 0 || move.shots.length > 0 || move.script !== 0;
    for (const dummyY of canTouch ? [0, ...AIR_HEIGHTS] : []) {
      let best: { positions: StartPositions; contact: number } | undefined;
      for (const attackerY of attackerHeights) {
        for (let distance = touching; distance <= this.match.rules.arena.maxDistance; distance += SEARCH_STEP) {
          const positions = { distance, attackerY, dummyY };
          const { contact } = this.play(move, positions, false, best?.contact);
          if (contact !== undefined && contact <= startup) return positions;
          if (contact !== undefined && (!best || contact < best.contact)) best = { positions, contact };
        }
      }
      if (best) return best.positions;
    }
    return { distance: touching, attackerY: attackerHeights[0] ?? 0, dummyY: 0 };
  }

  /**
   * Plays until both fighters can act and the move's entities and scripts have ended, or `deadline` passes without
   * contact.
   */
  play(
    move: Move,
    positions: StartPositions,
    blocking: boolean,
    deadline = Number.POSITIVE_INFINITY,
  ): SimulationResult {
    const job = this.playGradually(move, positions, blocking, deadline);
    for (let next = job.next(); ; next = job.next()) if (next.done) return next.value;
  }

  /** As `play`, yielding every few ticks. Simulate nothing else until it has ended. */
  *playGradually(
    move: Move,
    positions: StartPositions,
    blocking: boolean,
    deadline = Number.POSITIVE_INFINITY,
  ): Generator<void, SimulationResult> {
    const { match } = this;
    const [attacker, dummy] = match.fighters;
    this.setUp(move, positions);
    let contact: number | undefined;
    let wasHit = false;
    let knockdown = false;
    let recoveredInAir = false;
    let frame = 0;
    const busyUntil = [0, 0];

    while (frame < move.duration + OVERRUN_LIMIT && (contact !== undefined || frame < deadline)) {
      if (contact === undefined) this.holdInAir(move, positions);
      this.step(blocking ? directionBits(isLowComing(attacker) ? 1 : 4, dummy.side) : 0);
      if (this.ticks % TICKS_A_SLICE === 0) yield;
      if (!attacker.frozen) frame++;
      for (const { type, player } of match.events) {
        if (player === 1 && (type === 'hit' || type === 'throw' || type === 'block')) contact ??= frame;
        wasHit ||= type === 'hit' || type === 'throw';
        knockdown ||= type === 'knockdown';
        recoveredInAir ||= type === 'air_recovery';
      }
      for (const [index, fighter] of match.fighters.entries()) {
        if (!isFree(fighter) || fighter.state === State.Jump) busyUntil[index] = match.tick;
      }
      const isOver = isFree(attacker) && isAtRest(attacker.owner);
      if (isOver && (contact === undefined || !busyUntil.includes(match.tick))) break;
    }
    const [attackerDone = 0, dummyDone = 0] = busyUntil;
    // A trap or a summon that lands after its move is over has no advantage of its own.
    const applies = !busyUntil.includes(match.tick) && (contact ?? 0) <= attackerDone;
    const advantage = applies ? dummyDone - attackerDone : null;
    const attack = attacker.character.attacks[attacker.given];
    const damage = dummy.character.health - dummy.health;
    return { contact, wasHit, knockdown, recoveredInAir, attack, damage, advantage };
  }

  private step(dummyInput = 0): void {
    this.ticks++;
    step(this.match, 0, dummyInput);
  }

  private holdInAir(move: Move, positions: StartPositions): void {
    const [attacker, dummy] = this.match.fighters;
    if (positions.dummyY > 0) {
      dummy.y = positions.dummyY;
      dummy.vy = 0;
    }
    if (positions.attackerY > 0 && move.leaps.length === 0 && (attacker.nextMove !== 0 || moveOf(attacker) === move)) {
      attacker.y = positions.attackerY;
      attacker.vy = 0;
    }
  }
}
