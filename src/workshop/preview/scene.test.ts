import { expect, test } from 'vitest';
import { opened } from '../../content/edit/testing/edited.ts';
import { solveRig } from '../../render/puppet/posing/rig.ts';
import { distance } from '../../util/transform.ts';
import { jointsOf, keysBetween, pointOf, solveJoint } from './joints.ts';
import { Scene } from './scene.ts';
import { targetAt } from './target.ts';

const MOVES = `moves:
  jab: { input: 5L, frames: { startup: 9, active: 3, recovery: 20 }, hitbox: { x: [20, 95], y: [105, 150] }, travel: { x: 20 } }
  poke: { input: 6L, frames: { startup: 9, active: 3, recovery: 20 }, hitbox: { x: [20, 95], y: [105, 150] } }
  kick: { like: poke, input: 5H, animation: roundhouse }
  toss: { like: poke, input: L+M, type: throw }
  shot: { input: 5S, frames: { startup: 5, active: 1, recovery: 9 }, shoot: { entity: orb, x: 50, y: 100 } }
entities:
  orb: { speed: 8, hitbox: { x: [-5, 5], y: [-5, 5] } }
`;

function sceneOf({ editable }, path) {
  return new Scene(editable, targetAt(path.split('.'), editable));
}

function placeOf(scene, frame, name) {
  const pose = scene.keyedPoseAt(scene.keyOn(frame)?.time ?? frame);
  const joint = jointsOf(scene.puppet).find((one) => one.name === name);
  return { pose, joint, point: pointOf(scene.puppet, solveRig(scene.puppet, pose), joint) };
}

/** Drags a joint, writes the change, loads the text again, and says how far the joint is from where it was let go. */
async function dragged(mine, path, frame, name, [x, y]) {
  const scene = sceneOf(mine, path);
  const { pose, joint, point } = placeOf(scene, frame, name);
  const goal = { x: point.x + x, y: point.y + y };
  const { before, ...spot } = scene.spotOn(frame);
  const after = await mine.after(
    scene.write(spot, keysBetween(scene.puppet, before, solveJoint(scene.puppet, pose, joint, goal)), {}),
  );
  const again = sceneOf(after, path);
  const others = ['head', 'near_foot'].map((other) =>
    distance(placeOf(scene, frame, other).point, placeOf(again, frame, other).point),
  );
  return {
    after,
    miss: distance(placeOf(again, frame, name).point, goal),
    drift: Math.max(...others),
    added: again.keys.length - scene.keys.length,
  };
}

test.each([
  ['moves.jab', 5, 0],
  ['moves.jab', 20, 1],
  ['moves.kick', 2, 1],
  ['moves.toss.throw', 32, 1],
  ['animations.win', 7, 1],
  ['look.poses.crouch', 1, 0],
])('in %s on frame %i, a hand stays where it is let go, and the rest stays put', async (path, frame, keys) => {
  const { miss, drift, added } = await dragged(await opened(MOVES), path, frame, 'near_hand', [-6, -6]);
  expect([miss < 1.5, drift < 2, added], `missed by ${miss}, drifted by ${drift}`).toEqual([true, true, keys]);
});

test('a move gets an animation of its own once, and other moves keep the stock one', async () => {
  const first = await dragged(await opened(MOVES), 'moves.jab', 5, 'hips', [-9, 9]);
  expect(first.after.text).toContain('animation: jab_2');
  expect(first.after.editable.loaded.look.puppets[0].moves.slice(0, 3)).toEqual(['jab_2', 'jab', 'roundhouse']);
  const second = await dragged(first.after, 'moves.jab', 5, 'hips', [0, 9]);
  const lines = first.after.text.split('\n');
  expect(second.after.text.split('\n').filter((line, index) => line !== lines[index])).toEqual([
    expect.stringContaining('at: startup 0.6'),
  ]);
  expect(second.miss).toBeLessThan(1);
});

test('a foot stops at the floor, and a hand at the end of its reach', async () => {
  const scene = sceneOf(await opened(MOVES), 'look.poses.stand');
  const written = (name, goal) => {
    const { pose, joint } = placeOf(scene, 1, name);
    return keysBetween(scene.puppet, pose, solveJoint(scene.puppet, pose, joint, goal))[name];
  };
  expect(written('far_foot', { x: 10, y: 90 })[1]).toBe(0);
  expect(Math.hypot(...written('far_hand', { x: 900, y: -140 }).slice(0, 2))).toBeCloseTo(100, -1);
});

test('travel and shots are played on the core', async () => {
  const mine = await opened(MOVES);
  expect(sceneOf(mine, 'moves.jab').snapshotAt(31).x).toBeCloseTo(20);
  const shot = sceneOf(mine, 'moves.shot');
  expect(shot.snapshotAt(4).entities).toEqual([]);
  expect(shot.snapshotAt(9).entities[0].x - shot.snapshotAt(8).entities[0].x).toBe(8);
});
