import { expect, test } from 'vitest';
import { BONE_NAMES, NEAR_ARM } from '../../../content/look/skeleton.ts';
import { load } from '../../../lab/testing/spar.ts';
import { distance } from '../../../util/transform.ts';
import { Pose } from './pose.ts';
import { steer } from './reach.ts';
import { tipIn } from './rig.ts';

test('steering a long weapon at something near never leaves its tip farther off than it began', async () => {
  const [bare] = (await load({ 'a.yaml': { format: 1, name: 'Probe' } })).look.puppets;
  const still = { x: 0, y: 0, angle: 0, layer: 0, upright: false, loose: 0, flutter: 0, lag: 0 };
  const puppet = {
    ...bare,
    bones: [...bare.bones, { ...still, name: 'spear', parent: NEAR_ARM.bone + 2, length: 140 }],
  };
  const spear = BONE_NAMES.length + bare.bones.length;
  for (let x = 40; x <= 180; x += 20) {
    for (const y of [-60, -110, -160]) {
      const pose = Pose.named(puppet, 'stand')
        .set(NEAR_ARM.channel, 95)
        .set(NEAR_ARM.channel + 1, 0);
      const miss = () => distance(tipIn(puppet, pose, spear), { x, y });
      const before = miss();
      steer(puppet, pose, NEAR_ARM, spear, { x, y });
      expect(miss()).toBeLessThanOrEqual(before);
    }
  }
});
