import { expect, test } from 'vitest';
import { Bone } from '../../../content/look/skeleton.ts';
import { CM } from '../../../core/units.ts';
import { shippedRoster } from '../../../lab/testing/spar.ts';
import { Animator } from './animator.ts';
import { solveRig, tipOf } from './rig.ts';
import { rotateVictim } from './throw-victim.ts';

const animators = (await shippedRoster()).flatMap(({ look, character }) =>
  character.forms.map(({ physique }, form) => new Animator(look.puppets[form], physique)),
);

function heights(animator, y, angle) {
  const { puppet } = animator;
  const frames = solveRig(
    puppet,
    rotateVictim(puppet, animator.play('thrown', 1), { frame: 1, x: 0, y: y * CM, angle }),
  );
  return { hips: y - frames[Bone.Hips].y, brow: y - tipOf(puppet, frames, Bone.Head).y };
}

test('a flat slam brings the hips down to the floor, and a carried victim turns about them', () => {
  for (const animator of animators) {
    const upright = heights(animator, 0, 0).hips;
    // Half the width of its shoulders is as low as a broad body can lie.
    const { skeleton, size, girth } = animator.puppet;
    const lying = skeleton.shoulders[0] * size * girth + 30;
    for (const angle of [90, -90]) expect(heights(animator, 0, angle).hips).toBeLessThan(Math.min(lying, upright - 10));
    expect(heights(animator, 170, 90).hips).toBeCloseTo(170 + upright, 0);
  }
});

test('no angle puts a head through the floor', () => {
  for (const animator of animators)
    for (let angle = -360; angle <= 360; angle += 15) expect(heights(animator, 0, angle).brow).toBeGreaterThan(0);
});
