import type { MatchEvent } from '../../core/events.ts';
import { type Fighter, moveOf } from '../../core/match.ts';
import { NONE } from '../../core/units.ts';
import { assertNever } from '../../util/assert-never.ts';
import { shownOpeningOf } from '../effects/shown-opening.ts';
import type { CutIn } from './banners.ts';
import { GaugeChanges } from './gauge-changes.ts';
import { MOST_NOTICE_ROWS } from './layout.ts';

export type CallOut = 'COUNTER' | 'PUNISH' | 'GUARD BREAK' | 'THROW ESCAPE' | 'ARMOR' | 'CLASH' | 'REFLECT';

/** A call-out, the name of an effect that fired, or a dice roll; and the tick it showed from. */
export interface Notice {
  readonly kind: 'call' | 'effect' | 'roll';
  readonly text: string;
  /** A script's call-out has a colour of its own. */
  readonly color?: string;
  readonly ticks: number;
  /** The tick of its event, which is before `from` if it had to wait. */
  readonly raised: number;
  from: number;
}

const NOTICE_TICKS = 75;
const ROLL_TICKS = 140;
export const COMBO_TICKS = 80;
const TRAIL_WAIT = 30;
/** The fraction of a full health bar that the damage trail drains in each tick. */
const TRAIL_SPEED = 0.009;
const MOST_NOTICES = 64;

function callOutOf(event: Readonly<MatchEvent>, player: number): CallOut | undefined {
  if (event.type === 'armor') return event.player === player ? undefined : 'ARMOR';
  if (event.player !== player) return undefined;
  switch (event.type) {
    case 'guard_break':
      return 'GUARD BREAK';
    case 'tech':
      return 'THROW ESCAPE';
    case 'clash':
      // Shots cancel each other all the time, and the spark says so.
      return event.slot === NONE ? 'CLASH' : undefined;
    case 'reflect':
      return 'REFLECT';
    case 'hit':
    case 'throw':
      if (shownOpeningOf(event) === 'none') return undefined;
      return event.opening === 'counter' ? 'COUNTER' : 'PUNISH';
    case 'move':
    case 'swing':
    case 'super':
    case 'block':
    case 'slam':
    case 'damage':
    case 'ko':
    case 'jump':
    case 'land':
    case 'dash':
    case 'knockdown':
    case 'ground_bounce':
    case 'wall_bounce':
    case 'air_recovery':
    case 'rise':
    case 'spawn':
    case 'vanish':
    case 'ricochet':
    case 'sound':
    case 'particle':
    case 'animation':
    case 'parry':
    case 'visual':
    case 'debug':
    case 'limit':
    case 'effect':
    case 'status':
    case 'status_end':
    case 'form':
    case 'heal':
    case 'overshield':
    case 'roll':
    case 'round':
    case 'fight':
    case 'time_up':
    case 'round_end':
    case 'match_end':
      return undefined;
    default:
      return assertNever(event.type);
  }
}

function noticeOf(event: Readonly<MatchEvent>, player: number): Notice | undefined {
  const { type, value, against, visual, tick } = event;
  const time = { ticks: NOTICE_TICKS, raised: tick, from: tick };
  const call = callOutOf(event, player);
  if (call) return { kind: 'call', text: call, ...time };
  if (event.player !== player) return undefined;
  // A passive effect is no news.
  if (type === 'effect') return value === 0 ? { kind: 'effect', text: event.name.toUpperCase(), ...time } : undefined;
  if (type === 'visual' && visual?.kind === 'callout') {
    const { text, color, ticks, after } = visual;
    return { kind: 'call', text: text.toUpperCase(), color, ticks, raised: tick, from: tick + after };
  }
  if (type !== 'roll') return undefined;
  const check = against === 0 ? '' : ` vs ${against}  ${value >= against ? 'PASS' : 'FAIL'}`;
  return { kind: 'roll', text: `${event.name}:  ${value}${check}`, ...time, ticks: ROLL_TICKS };
}

/** One player's HUD state that the match does not hold: damage trail, combo counter, notices and super cut-in. */
export class PlayerHudState {
  /** The health value at the end of the orange recent-damage trail. */
  trail = 0;
  /** This player's last combo: `from` is the tick of its latest hit, and `until` the last tick it was still going. */
  combo: { hits: number; damage: number; from: number; until: number } | undefined;
  notices: Notice[] = [];
  /** How many notices there is room for. The others are queued, so that every roll is seen. */
  noticeRows = MOST_NOTICE_ROWS;
  cutIn: CutIn | undefined;
  readonly gaugeChanges = new GaugeChanges();
  /** Call-outs with an `after`. They stay until their time is up, so that a rollback shows them again. */
  private delayed: Notice[] = [];
  private health = 0;
  private hurtAt = 0;

  /** Forgets whatever happened from `tick` on. */
  rewind(fighter: Fighter, tick: number): void {
    this.trail = this.health = fighter.health;
    this.hurtAt = 0;
    this.notices = this.notices.filter((notice) => notice.from < tick);
    this.delayed = this.delayed.filter((notice) => notice.raised < tick);
    this.gaugeChanges.rewind(tick);
    if (this.combo && this.combo.from >= tick) this.combo = undefined;
    if (this.cutIn && this.cutIn.from >= tick) this.cutIn = undefined;
  }

  tick(fighter: Fighter): void {
    const { tick } = fighter.owner.match;
    if (fighter.health < this.health || (fighter.combo.hits > 0 && fighter.health > 0)) this.hurtAt = tick;
    this.health = fighter.health;
    const drained = tick - this.hurtAt > TRAIL_WAIT ? fighter.character.health * TRAIL_SPEED : 0;
    this.trail = Math.max(fighter.health, this.trail - drained);

    const { hits, damage } = fighter.opponent.combo;
    const isSame = this.combo?.hits === hits && this.combo.damage === damage;
    if (hits > 1 && !isSame) this.combo = { hits, damage, from: tick, until: tick };
    else if (this.combo && isSame && fighter.opponent.health > 0) this.combo.until = tick;
    else if (this.combo && !isSame && tick > this.combo.until + COMBO_TICKS) this.combo = undefined;

    this.gaugeChanges.tick(fighter);
    this.takeNotices(fighter);
  }

  private takeNotices(fighter: Fighter): void {
    const { match, player } = fighter.owner;
    const { tick } = match;
    for (const waiting of this.notices.slice(this.noticeRows)) waiting.from = tick;
    this.notices = this.notices.filter(({ from, ticks }) => tick - from < ticks);
    this.delayed = this.delayed.filter(({ from, ticks }) => tick - from < ticks);
    for (const notice of this.delayed) if (notice.from === tick) this.show({ ...notice });
    for (const event of match.events) {
      if (event.type === 'super' && event.player === player) {
        this.cutIn = { name: moveOf(fighter)?.name ?? event.move, from: tick, ticks: event.value };
      }
      const notice = noticeOf(event, player);
      if (!notice) continue;
      if (notice.from === notice.raised) this.show(notice);
      else if (this.delayed.length < MOST_NOTICES) this.delayed.push(notice);
    }
  }

  private show(notice: Notice): void {
    const repeated = this.notices.findIndex(({ kind, text }) => kind !== 'roll' && text === notice.text);
    if (repeated >= 0) this.notices[repeated] = notice;
    else if (this.notices.length < MOST_NOTICES) this.notices.push(notice);
  }
}
