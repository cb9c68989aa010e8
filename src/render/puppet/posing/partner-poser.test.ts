import { expect, test } from 'vitest';
import { BONE_NAMES } from '../../../content/look/skeleton.ts';
import { hitboxesAt } from '../../../core/definitions/attack.ts';
import { spawn } from '../../../core/entity/lifecycle.ts';
import { startPartnerMove } from '../../../core/entity/partner.ts';
import { createMatch } from '../../../core/create.ts';
import { CM } from '../../../core/units.ts';
import { frames, load, ruleset } from '../../../lab/testing/spar.ts';
import { Animator } from './animator.ts';
import { PartnerPoser } from './partner-poser.ts';
import { tipIn } from './rig.ts';

const arc = {
  ...frames(8, 10, 20),
  animation: 'straight',
  hitbox: { x: [70, 95], y: [70, 90], to: { x: [40, 65], y: [160, 180] } },
};
const { character, look } = await load({
  'a.yaml': {
    format: 1,
    name: 'Probe',
    moves: { arc: { ...arc, input: '5L' } },
    entities: { pal: { body: { height: 160 }, moves: { pal_arc: { ...arc, input: '2H' } } } },
  },
});
const [{ puppets: [puppet], physique }] = look.partners;

function posed() {
  const match = createMatch({ rules: ruleset.rules, characters: [character, character], seed: 1, sparring: true });
  const partner = spawn(match.fighters[0], character.entities[0], 0, 0, 1);
  const animator = new Animator(puppet, physique);
  return { partner, animator, poser: new PartnerPoser(animator, partner) };
}

const isInside = ({ x, y }, [box]) =>
  x * CM >= box.back && x * CM <= box.front && -y * CM >= box.bottom && -y * CM <= box.top;

test.each([2, -1.5, 5])('at %d cm a tick, a foot on the floor stays where it is', (speed) => {
  const { partner, poser } = posed();
  const toes = Array.from({ length: 90 }, () => {
    partner.previousX = partner.x;
    partner.x += speed * CM;
    poser.advance(partner, false);
    const { x, y } = tipIn(puppet, poser.poseAt(1), BONE_NAMES.indexOf('far_foot'));
    return { x: x + partner.x / CM, y };
  }).slice(10);
  const floor = Math.max(...toes.map(({ y }) => y));
  const slides = toes.slice(1).map(({ x }, index) => Math.abs(x - toes[index].x));
  const planted = slides.filter((_, index) => Math.min(toes[index].y, toes[index + 1].y) > floor - 0.01);
  expect(planted.length).toBeGreaterThan(10);
  expect(planted.toSorted((a, b) => a - b)[Math.floor(planted.length * 0.8)]).toBeLessThan(0.1);
});

test("a partner's strike follows a hitbox that moves", () => {
  const { partner, animator, poser } = posed();
  const move = character.moves.find(({ id }) => id === 'pal_arc');
  const [hit] = move.hits;
  const bone = animator.moveAnimation(move).strikes.get(hit);
  startPartnerMove(partner, move);
  const inside = [];
  for (partner.moveFrame = 1; partner.moveFrame <= hit.to; partner.moveFrame++) {
    poser.advance(partner, false);
    if (partner.moveFrame >= hit.from)
      inside.push(isInside(tipIn(puppet, poser.poseAt(1), bone), hitboxesAt(hit, partner.moveFrame)));
  }
  expect(inside).toEqual(Array(10).fill(true));
});

test("so does a fighter's, and it recovers from where the hitbox ended", () => {
  const [move] = character.moves;
  const [hit] = move.hits;
  const animation = new Animator(look.puppets[0], character.forms[0].physique).moveAnimation(move);
  const tipAt = (frame) => tipIn(look.puppets[0], animation.poseAt(frame), animation.strikes.get(hit));
  for (let frame = hit.from; frame <= hit.to; frame++) expect(isInside(tipAt(frame), hitboxesAt(hit, frame))).toBe(true);
  expect(-tipAt(hit.to + 4).y).toBeGreaterThan(140);
});
