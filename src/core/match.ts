import { at } from '../util/lists.ts';
import type { Contact } from './combat/contact.ts';
import type { Attack } from './definitions/attack.ts';
import type { Character, EntityKind, Form, Physique } from './definitions/character.ts';
import type { Move } from './definitions/move.ts';
import type { Rules } from './definitions/rules.ts';
import type { EventLog, EventType, MatchEvent, Opening } from './events.ts';
import type { Pool } from './pool.ts';
import type { ScriptRunner } from './script/runner.ts';
import type { PlayerNumber } from './seat.ts';
import type { EntityState } from './state/entity.ts';
import type { FighterState } from './state/fighter.ts';
import { State } from './state/fighter.ts';
import type { MatchState, SideState } from './state/match.ts';
import { NONE } from './units.ts';

export interface MatchSetup {
  readonly rules: Rules;
  readonly characters: readonly [Character, Character];
  readonly seed: number;
  /** One endless round with no intro or timer, as scenarios and training play it. */
  readonly sparring?: boolean;
  /** Replaces a fighter's usual start in the first round. */
  readonly starts?: readonly [Start, Start];
  /** For training: forces a counter or punish on a fighter who is in no move. It must not change the match. */
  readonly forcedOpening?: (defender: Fighter) => Opening;
}

export interface Start {
  readonly x?: number;
  readonly health?: number;
  readonly meter?: number;
  /** By id. */
  readonly gauges?: Readonly<Record<string, number>> | undefined;
  /** Once-per-mission uses already spent in an arcade run or a series of rematches, from `missionOf`. */
  readonly mission?: readonly number[];
}

// The references below are not state: they are the same for the whole match.

export interface Fighter extends FighterState {
  readonly isFighter: true;
  readonly owner: Side;
  readonly character: Character;
  readonly opponent: Fighter;
  /** How far any of its pushboxes reaches, and how far from the centre it is sure to be clear of the corners. */
  readonly pushReach: number;
  readonly openFloor: number;
}

export interface Entity extends EntityState {
  readonly isFighter: false;
  readonly owner: Side;
  readonly slot: number;
}

export type Body = Fighter | Entity;

export interface Side extends SideState {
  readonly player: PlayerNumber;
  readonly match: Match;
  readonly character: Character;
  readonly other: Side;
  readonly fighter: Fighter;
  readonly entities: readonly Entity[];
  readonly runner: ScriptRunner;
}

export interface Match extends MatchState {
  readonly setup: MatchSetup;
  readonly rules: Rules;
  readonly sides: readonly [Side, Side];
  readonly fighters: readonly [Fighter, Fighter];
  readonly events: EventLog;
  /** Scratch space for the tick being stepped. */
  readonly contacts: Pool<Contact>;
}

export function formOf(fighter: Fighter): Form {
  return fighter.character.forms[fighter.form] as Form;
}

export function physiqueOf(fighter: Fighter): Physique {
  return formOf(fighter).physique;
}

/** The move a fighter is doing or throwing with, or the author's state it is in. */
export function moveOf(fighter: Fighter): Move | undefined {
  if (fighter.move === NONE) return undefined;
  return (fighter.inOpponentState ? fighter.opponent : fighter).character.moves[fighter.move];
}

export function kindOf(entity: Entity): EntityKind {
  return at(entity.owner.character.entities, entity.kind);
}

/** The move that a partner is doing. */
export function partnerMoveOf(entity: Entity): Move | undefined {
  return entity.performing ? entity.owner.character.moves[entity.move] : undefined;
}

/** The move whose frames a fighter or a partner is playing. */
export function performedMoveOf(body: Body): Move | undefined {
  if (!body.isFighter) return partnerMoveOf(body);
  return body.state === State.Move ? moveOf(body) : undefined;
}

export function moveFrameOf(body: Body): number {
  return body.isFighter ? body.frame : body.moveFrame;
}

/** The side that a body fights for: its owner's, unless it is a reflected projectile. */
export function teamOf(body: Body): Side {
  return !body.isFighter && body.reflected ? body.owner.other : body.owner;
}

/** The fighter that a body fights against. */
export function enemyOf(body: Body): Fighter {
  return teamOf(body).other.fighter;
}

/** An attack as one integer. A reflected one is in the other character's table, and has a code below NONE. */
export function attackCode(attack: Attack, isReflected: boolean): number {
  return isReflected ? NONE - 1 - attack.index : attack.index;
}

/** The attack that `attacker` landed with this `attackCode`. */
export function attackByCode(attacker: Side, code: number): Attack | undefined {
  if (code === NONE) return undefined;
  return code < NONE ? attacker.other.character.attacks[NONE - 1 - code] : attacker.character.attacks[code];
}

export function hasEntities({ sides }: Match): boolean {
  return sides[0].entityCount + sides[1].entityCount > 0;
}

/** A side's entity, or for NONE its fighter. */
export function bodyAt(side: Side, slot: number): Body {
  return slot === NONE ? side.fighter : at(side.entities, slot);
}

export function isAirborne(body: Body): boolean {
  return body.y > 0 || body.vy > 0;
}

/** Logs an event for `body`'s player, at its position. */
export function emit(body: Body, type: EventType): MatchEvent {
  const { match, player } = body.owner;
  const event = match.events.add(match.tick, type, player);
  event.x = body.x;
  event.y = body.y;
  event.direction = body.facing;
  return event;
}
