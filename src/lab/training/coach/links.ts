import { isFree } from '../../../core/action/states.ts';
import { type Fighter, moveOf } from '../../../core/match.ts';
import { buttonBit } from '../../../core/motion/buttons.ts';
import { State } from '../../../core/state/fighter.ts';
import { buttonsText, nameOf, type Remark, ticks } from './wording.ts';

/** Further out than this, it was not an attempt at a link. */
const NEAR = 12;

/** What has happened since a fighter's last blow. */
export interface Pressure {
  readonly stun: 'hit' | 'block';
  /** Ticks for which the victim has been out of stun. */
  readonly gap: number;
  /** Ticks on which the attacker was free and started nothing. */
  readonly waited: number;
}

const STUNS: readonly State[] = [State.Hitstun, State.Juggle, State.Blockstun];

function blowBy({ owner }: Fighter): { type: string; move: string; combo: number } | undefined {
  return [...owner.match.events].find(
    ({ type, player }) => player === owner.player && (type === 'hit' || type === 'block'),
  );
}

export function followPressure(last: Pressure | undefined, attacker: Fighter): Pressure | undefined {
  const { opponent } = attacker;
  const blow = blowBy(attacker);
  if (blow) return { stun: blow.type === 'hit' ? 'hit' : 'block', gap: 0, waited: 0 };
  if (!last || opponent.state === State.Down || last.gap >= NEAR) return undefined;
  const gap = last.gap + Number(!opponent.frozen && !STUNS.includes(opponent.state));
  return { ...last, gap, waited: last.waited + Number(!attacker.frozen && isFree(attacker)) };
}

/** For a blow that came after its victim had recovered from the last. `was` is that victim a tick ago. */
export function explainLate(last: Pressure | undefined, attacker: Fighter, was: Fighter): Remark[] {
  const blow = blowBy(attacker);
  if (!last || !blow || blow.combo > 1) return [];
  const isStillStunned = STUNS.includes(was.state) && (was.frame < was.duration || attacker.opponent.frozen);
  const late = last.gap + 1;
  if (isStillStunned || late > NEAR) return [];
  const name = nameOf(attacker, blow.move);
  if (last.stun === 'block')
    return [{ topic: 'timing', heading: `Gap of ${ticks(late)}`, text: `The blocker could act before ${name}.` }];
  const heading = `Link missed by ${ticks(late)}`;
  if (late <= last.waited) return [{ topic: 'timing', heading, text: `${name} came ${ticks(late)} late.` }];
  const text = `Even at the earliest, ${name} is ${ticks(late - last.waited)} too slow to combo here.`;
  return [{ topic: 'timing', heading: 'No link', text }];
}

const WAITS: Partial<Record<State, string>> = {
  [State.Blockstun]: 'blockstun',
  [State.Hitstun]: 'hitstun',
  [State.Rising]: 'getting up',
  [State.Land]: 'the landing',
  [State.Dash]: 'the dash',
  [State.Backdash]: 'the backdash',
};

/** On the tick that a fighter comes free: a press that ran out just before. `was` is the fighter a tick ago. */
export function explainEarly(fighter: Fighter, was: Fighter): Remark[] {
  const wait = moveOf(was)?.name ?? WAITS[was.state];
  if (!isFree(fighter) || wait === undefined) return [];
  const { presses, clock } = fighter.controls;
  // A press that was used has no expiry left.
  const latest = Math.max(...presses.map(({ expires }) => expires));
  const early = clock - latest;
  if (latest === 0 || early < 1 || early > NEAR) return [];
  const buttons = presses.reduce((bits, { expires }, index) => bits | (expires === latest ? buttonBit(index) : 0), 0);
  const heading = fighter.opponent.combo.hits > 0 ? `Link missed by ${ticks(early)}` : 'Too early';
  return [{ topic: 'timing', heading, text: `${buttonsText(buttons)} came ${ticks(early)} early, during ${wait}.` }];
}
