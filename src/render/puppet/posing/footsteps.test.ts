import { expect, test } from 'vitest';
import { FAR_LEG, LimbChannel, NEAR_LEG } from '../../../content/look/skeleton.ts';
import { createMatch } from '../../../core/create.ts';
import { State } from '../../../core/state/fighter.ts';
import { ruleset, shippedRoster } from '../../../lab/testing/spar.ts';
import { Animator } from './animator.ts';

const roster = await shippedRoster();

test.each(roster)('$id’s footsteps sound as each foot comes down', ({ look, character }) => {
  const [fighter] = createMatch({ rules: ruleset.rules, characters: [character, character], seed: 1 }).fighters;
  const animator = new Animator(look.puppets[0], character.forms[0].physique);
  const at = (state, frame, frozen = 0) => Object.assign(fighter, { state, frame, frozen });
  const frames = Array.from({ length: 90 }, (_, index) => index + 1);
  for (const state of [State.Walk, State.WalkBack]) {
    const isDown = (frame, { channel }) => animator.poseOf(at(state, frame)).get(channel + LimbChannel.Y) < 1e-6;
    const lands = (frame) => [FAR_LEG, NEAR_LEG].some((leg) => isDown(frame, leg) && !isDown(frame - 1, leg));
    const heard = frames.filter((frame) => animator.footfallOf(at(state, frame)));
    expect(heard.length).toBeGreaterThan(3);
    const landings = frames.filter(lands);
    for (const [step, frame] of heard.entries()) expect(Math.abs(frame - landings[step])).toBeLessThanOrEqual(1);
    expect(heard.slice(0, 3).map((frame) => animator.footfallOf(at(state, frame)))).toEqual(['left', 'right', 'left']);
    expect(animator.footfallOf(at(state, heard[0], 1))).toBeUndefined();
  }
  expect(frames.filter((frame) => animator.footfallOf(at(State.Stand, frame)))).toEqual([]);
});
