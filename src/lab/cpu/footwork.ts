import { isCornered } from '../../core/body/walls.ts';
import { physiqueOf } from '../../core/match.ts';
import { directionBits } from '../../core/motion/buttons.ts';
import { State } from '../../core/state/fighter.ts';
import { CM, clamp } from '../../core/units.ts';
import { holdFor } from '../move-inputs.ts';
import type { DecisionContext } from './decision.ts';
import { commandThrowRange, pokeRange, roleOf } from './move-roles.ts';

// The ways to move or wait in neutral play, and how much each suits the moment.

export interface Footwork {
  readonly name: string;
  readonly weight: number;
  /** Numpad digits, each followed by how long it is held. */
  readonly steps: readonly number[];
  /** Whether it cannot be called off once it has begun. */
  readonly commits?: boolean;
}

/** How far outside the opponent's longest poke it likes to stand. */
const MARGIN = 12 * CM;
/** From this near, a step back makes a throw miss. */
const THROW_RANGE = 115 * CM;

export function footworkInputs({ steps }: Footwork, side: number): number[] {
  return steps.flatMap((digit, index) => (index % 2 ? [] : holdFor(directionBits(digit, side), steps[index + 1] ?? 0)));
}

/** Walks to just outside the opponent's reach, where a poke misses and can be punished, and waits there a moment. */
function spacing({ perception: { me }, level }: DecisionContext, gap: number, reach: number): Footwork {
  const { walk, walkBack } = physiqueOf(me);
  const error = gap - reach - MARGIN;
  const ticks = clamp(Math.ceil(Math.abs(error) / Math.max(1, error > 0 ? walk : walkBack)), 1, 18);
  const suits = level.spaces && Math.abs(error) < 60 * CM && (error > 0 || !isCornered(me));
  return { name: 'space', weight: suits ? 26 : 0, steps: [error > 0 ? 6 : 4, ticks, 1, 5] };
}

/** Whether the opponent is the likelier to strike first: it is free sooner, or is walking in. */
function isInDanger({ perception: { foe }, forecast }: DecisionContext, gap: number, reach: number): boolean {
  return gap < reach && (forecast.foeFreeIn < forecast.freeIn || foe.state === State.Walk || foe.state === State.Dash);
}

export function footworkOptions(context: DecisionContext, gap: number, isAhead: boolean): Footwork[] {
  const { perception, profiles, foeProfiles, level, random } = context;
  const { me, foe } = perception;
  const foeReach = pokeRange(foeProfiles, foe.form);
  const danger = foeReach + 25 * CM;
  const isDown = foe.state === State.Down;
  const isFar = gap > pokeRange(profiles, me.form);
  const isThreatened = gap < danger && !isDown;
  const hasRoom = !isCornered(me);
  const shots = profiles.filter((profile) => profile.move.forms & (1 << me.form) && roleOf(profile) === 'shot').length;
  const isZoner = shots > 4 && hasRoom;
  // Neither a block nor a break stops a command throw, so a good player does not wait within its reach.
  const mayBeThrown = level.spaces && !isDown && gap < commandThrowRange(foeProfiles, foe.form);
  const guardWeight = (isAhead ? 20 : isInDanger(context, gap, foeReach) ? 110 : 55) * (mayBeThrown ? 0.3 : 1);
  const time = 7 + random.below(12);
  const mayBait = level.spaces && isAhead && hasRoom && gap < THROW_RANGE;
  const jumpIn = gap > 140 * CM && gap < 320 * CM ? level.jumpWeight : 0.7;
  return [
    { name: 'guard', weight: ((isThreatened ? guardWeight : 3) * level.blockPercent) / 100, steps: [1, time] },
    {
      name: 'advance',
      weight: (isFar ? 36 : isThreatened && !isAhead ? 8 : 12) * (isZoner && isFar ? 0.4 : 1),
      steps: [6, time],
    },
    { name: 'retreat', weight: hasRoom ? (isThreatened ? 9 : 3) * (isZoner ? 2 : 1) : 0, steps: [4, time] },
    ...(isDown || isAhead ? [] : [spacing(context, gap, foeReach)]),
    { name: 'bait_break', weight: mayBait ? 25 : 0, steps: [4, 20] },
    {
      name: 'dash',
      weight: gap > danger + 50 * CM || isDown ? 12 : 1.5,
      steps: [5, 1, 6, 1, 5, 1, 6, 10],
      commits: true,
    },
    {
      name: 'backdash',
      weight: isThreatened && hasRoom ? (mayBeThrown ? 18 : 1.5) : 0,
      steps: [5, 1, 4, 1, 5, 1, 4, 2],
      commits: true,
    },
    { name: 'jump_in', weight: jumpIn, steps: [9, 6], commits: true },
    { name: 'jump_back', weight: isThreatened ? 0.7 : 0.2, steps: [7, 6], commits: true },
    { name: 'hop', weight: hasRoom ? 0.7 : 2, steps: [8, 6], commits: true },
  ];
}
