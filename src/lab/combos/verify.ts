import { writeInputs } from '../../content/scenario/inputs.ts';
import type { ScenarioData } from '../../content/scenario/schema.ts';
import { isComboHit } from '../../core/events.ts';
import type { MatchSetup } from '../../core/match.ts';
import { CM } from '../../core/units.ts';
import { playScenario } from '../scenario.ts';

export interface VerifiedCombo {
  readonly hits: number;
  readonly damage: number;
  /** What `sim` plays, and checks, once it is saved to a file. */
  readonly scenario: ScenarioData;
}

const SETTLING_TICKS = 180;

/** Replays the inputs as a scenario, and records the result as that scenario's expectations. */
export function verifyCombo(setup: MatchSetup, words: readonly number[], reference: string): VerifiedCombo {
  const ticks = words.length + SETTLING_TICKS;
  const { events, p2 } = playScenario({ setup, inputs: [words, []], cpu: [undefined, undefined], ticks, expect: {} });
  const hitEvents = events.filter(({ type, player }) => player === 1 && isComboHit(type));
  const hits = Math.max(0, ...hitEvents.map(({ combo }) => combo ?? 0));
  const last = hitEvents.find(({ combo }) => combo === hits);
  // A summon may go on hitting after the combo has ended; the scenario stops before that.
  const stray = hitEvents.find(({ tick, combo }) => tick > (last?.tick ?? 0) && combo === 1);
  const length = stray ? stray.tick - 1 : ticks;
  const { health } = stray
    ? playScenario({ setup, inputs: [words, []], cpu: [undefined, undefined], ticks: length, expect: {} }).p2
    : p2;
  const [one, two] = setup.starts ?? [];
  const gauges = one?.gauges && Object.keys(one.gauges).length > 0 && { gauges: one.gauges };
  const start = { x: (one?.x ?? 0) / CM, meter: one?.meter ?? 0, ...gauges };
  return {
    hits,
    damage: setup.characters[1].health - health,
    scenario: {
      p1: { character: reference, ...start, inputs: writeInputs(words, 1) },
      p2: { character: 'dummy', x: (two?.x ?? 0) / CM },
      ticks: length,
      seed: setup.seed,
      expect: { p2: { health }, events: [{ type: last?.type ?? 'hit', combo: hits }] },
    },
  };
}
