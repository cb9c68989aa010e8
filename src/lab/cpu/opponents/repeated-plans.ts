import type { Character } from '../../../core/definitions/character.ts';
import type { Command } from '../../../core/definitions/move.ts';
import { type Fighter, isAirborne, physiqueOf } from '../../../core/match.ts';
import { directionBits } from '../../../core/motion/buttons.ts';
import { seatOf } from '../../../core/seat.ts';
import { CM } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import type { MakeDriver } from '../../duel.ts';
import { commandInputs, holdFor, isCharge } from '../../move-inputs.ts';
import { SeededRandom } from '../../seeded-random.ts';
import { type MoveProfile, profileMoves } from '../move-profiles.ts';

// Players who do one thing over and over. The plans come from a fighter's inputs, so every fighter has its own.

export type PlanStyle = 'in place' | 'walking in' | 'holding back' | 'jumping in';

export interface RepeatedPlan {
  readonly name: string;
  /** Left out for a player who only crouches and blocks. */
  readonly action?: { readonly style: PlanStyle; readonly move: number; readonly command: Command };
}

const GROUND_STYLES: readonly PlanStyle[] = ['in place', 'walking in', 'holding back'];
/** The ticks between presses, from a turbo button to a slow thumb. Each match has one of them, give or take a tick. */
const RESTS = [1, 4, 8];
const JUMP_RANGE = 300 * CM;

/** Every plan of one action, for each of the fighter's inputs in any form. Throws are among the inputs. */
export function repeatedPlansOf({ forms, moves }: Character): RepeatedPlan[] {
  const byInput = new Map<string, RepeatedPlan[]>();
  for (const { move, command } of forms.flatMap(({ routes, freeRoutes }) => [...routes.all, ...freeRoutes.all])) {
    if (!command) continue;
    const key = [command.air, isCharge(command), commandInputs(command, 1)].join();
    const label = `${at(moves, move).id}${command.motions.length > 0 ? ' by its motion' : ''}`;
    const styles = command.air ? (['jumping in'] as const) : GROUND_STYLES;
    const plans = styles.map((style) => ({ name: `${label}, ${style}`, action: { style, move, command } }));
    if (!byInput.has(key)) byInput.set(key, plans);
  }
  return [...[...byInput.values()].flat(), { name: 'crouching and blocking' }];
}

/** Whether a jumper should press now: late for a strike, and at the top for a move that dives or shoots. */
function isTimeToStrike(me: Fighter, { move, startup }: MoveProfile): boolean {
  if (me.vy > 0) return false;
  const ticks = startup + 8;
  return move.special || me.y + me.vy * ticks - (physiqueOf(me).gravity * ticks * ticks) / 2 <= 0;
}

/** Plays a plan. It judges distance without any delay, which no person could. */
export function repeating({ action }: RepeatedPlan): MakeDriver {
  return ({ rules, fighters, setup }, player) => {
    const me = at(fighters, seatOf(player));
    const hold = (digit: number, ticks = 1): number[] => holdFor(directionBits(digit, me.side), ticks);
    if (!action) return () => directionBits(1, me.side);
    const { style, command } = action;
    const profile = at(profileMoves(rules, me.character, me.opponent.character), action.move);
    const random = new SeededRandom(setup.seed);
    const rest = at(RESTS, setup.seed % RESTS.length);
    const next = (): number[] => {
      const gap = Math.abs(me.opponent.x - me.x);
      const isInReach = gap <= (profile.reach || JUMP_RANGE);
      const press = [...hold(1, isCharge(command) ? rules.input.charge + 1 : 0), ...commandInputs(command, me.side)];
      const pause = rest + random.below(2);
      // Back is held for long enough that holding it again is no backdash.
      if (style === 'holding back') return isInReach ? [...press, ...hold(4, rules.input.dashTap + pause)] : hold(4);
      if (style === 'in place' || (style === 'walking in' && isInReach)) return [...press, ...hold(5, pause)];
      if (style === 'walking in') return hold(6);
      if (!isAirborne(me)) return hold(gap > JUMP_RANGE ? 6 : 9);
      return isTimeToStrike(me, profile) ? [...press, ...hold(5, pause)] : hold(5);
    };
    let words: number[] = [];
    return () => {
      if (words.length === 0) words = next();
      return words.shift() ?? 0;
    };
  };
}
