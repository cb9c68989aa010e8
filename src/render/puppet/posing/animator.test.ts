import { describe, expect, test } from 'vitest';
import { BONE_NAMES, Bone, Channel } from '../../../content/look/skeleton.ts';
import { STATE_ANIMATIONS } from '../../../content/look/state-animations.ts';
import { anyWithin, hitboxesOf, hurtboxesOf } from '../../../core/body/boxes.ts';
import { createMatch } from '../../../core/create.ts';
import { moveOf } from '../../../core/match.ts';
import { Input } from '../../../core/motion/buttons.ts';
import { State } from '../../../core/state/fighter.ts';
import { step } from '../../../core/step.ts';
import { CM, NONE } from '../../../core/units.ts';
import { masher } from '../../../lab/masher.ts';
import { frames, jab, load, ruleset, shippedRoster } from '../../../lab/testing/spar.ts';
import { transformPoint } from '../../../util/transform.ts';
import { Animator } from './animator.ts';
import { solveRig, tipIn } from './rig.ts';

const roster = await shippedRoster();
const probe = (more) => load({ 'a.yaml': { format: 1, name: 'Probe', ...more } });
const animatorOf = ({ look, character }, form = 0) => new Animator(look.puppets[form], character.forms[form].physique);
const bone = (name) => BONE_NAMES.indexOf(name);
const tip = ({ puppet }, pose, index) => tipIn(puppet, pose, index);
const spar = ({ character }) =>
  createMatch({ rules: ruleset.rules, characters: [character, character], seed: 1, sparring: true });

/** Centimetres from a drawn point to the nearest of some boxes. */
function gap({ x, y }, boxes) {
  const to = (box) =>
    Math.hypot(Math.max(0, box.back / CM - x, x - box.front / CM), Math.max(0, box.bottom / CM + y, -y - box.top / CM));
  return Math.min(...boxes.map(to));
}

/** The moves that a form can start or cancel into. Those that only scripts start are put with the first form. */
function movesOf({ forms, moves }, form) {
  const targets = (routes) => routes.all.map(({ move }) => moves[move]);
  const starters = forms.map(({ routes, freeRoutes }) => [...targets(routes), ...targets(freeRoutes)]);
  const isFollowUp = (move) => !starters.flat().includes(move);
  const reached = starters.map((own) => {
    const found = new Set(own);
    for (const { cancels } of found) for (const move of targets(cancels).filter(isFollowUp)) found.add(move);
    return found;
  });
  return moves.filter((move) => reached[form].has(move) || (form === 0 && !reached.some((found) => found.has(move))));
}

/** A system's move may strike with the whole body, as a burst does. */
function missesOf(animator, moves) {
  return moves.flatMap((move) =>
    move.hits.flatMap((hit) => {
      const moveAnimation = animator.moveAnimation(move);
      const strike = moveAnimation.strikes.get(hit);
      if (strike === NONE) return move.isSystem ? [] : `${move.id} has no "strike"`;
      const miss = gap(tip(animator, moveAnimation.poseAt(hit.from), strike), hit.boxes);
      return miss > 0 ? `${move.id} misses by ${miss.toFixed(1)} cm on frame ${hit.from}` : [];
    }),
  );
}

test("each strike of the roster's partners, and of a stock one, is inside its hitbox", async () => {
  const assist = await probe({ entities: { pal: { body: { height: 160 }, moves: { jab } } } });
  const misses = [assist, ...roster].flatMap(({ character, look }) =>
    look.partners.flatMap((partner) =>
      (partner?.puppets ?? [])
        .filter(({ isSheet }) => !isSheet)
        .flatMap((puppet) =>
          missesOf(
            new Animator(puppet, partner.physique),
            character.moves.filter(({ index }) => puppet.moves[index]),
          ),
        ),
    ),
  );
  expect(misses).toEqual([]);
});

const bodies = roster.flatMap((loaded) =>
  loaded.character.forms.map(({ id, physique }, form) => ({
    title: `${loaded.id} (${id})`,
    animator: animatorOf(loaded, form),
    moves: movesOf(loaded.character, form).filter(({ performer }) => performer === NONE),
    physique,
  })),
);

describe.each(bodies.filter(({ animator }) => !animator.puppet.isSheet))('$title', ({ animator, moves, physique }) => {
  const { puppet } = animator;
  const height = puppet.skeleton.height * puppet.size;

  test('each strike is inside its hitbox on its first active frame', () => {
    expect(moves.some(({ hits }) => hits.length > 0)).toBe(true);
    expect(missesOf(animator, moves)).toEqual([]);
  });

  test.each([
    ['idle', 'stand'],
    ['walk', 'stand'],
    ['walk_back', 'stand'],
    ['crouch', 'crouch'],
  ])('in %s it is as tall as its hurtbox', (name, stance) => {
    const top = Math.max(...physique.hurtboxes[stance].map((box) => box.top)) / CM;
    for (const progress of [0, 0.25, 0.5, 0.75]) {
      const crown = transformPoint(
        solveRig(puppet, animator.play(name, progress))[Bone.Head],
        0,
        -puppet.skeleton.head,
      );
      expect(Math.abs(-crown.y - top)).toBeLessThan(height * 0.1);
    }
  });

  test('its hips, chest and neck stay near its hurtboxes through every move', () => {
    const strays = moves
      .filter(({ isState }) => !isState)
      .flatMap((move) => {
        let worst = { miss: 0, frame: 0 };
        for (let frame = 1; frame <= move.duration; frame++) {
          if (anyWithin(move.invincible, frame)) continue;
          const now = (spans) => spans.filter((span) => anyWithin([span], frame)).map(({ box }) => box);
          const usual = [...physique.hurtboxes[move.stance], ...(move.leaps.length > 0 ? physique.hurtboxes.air : [])];
          const boxes = [...(now(move.body).length > 0 ? now(move.body) : usual), ...now(move.hurtboxes)];
          const placed = solveRig(puppet, animator.moveAnimation(move).poseAt(frame));
          const miss = Math.max(...[Bone.Hips, Bone.Chest, Bone.Head].map((index) => gap(placed[index], boxes)));
          if (miss > worst.miss) worst = { miss, frame };
        }
        return worst.miss > height * 0.2 ? `${move.id} is ${worst.miss.toFixed(0)} cm out on frame ${worst.frame}` : [];
      });
    expect(strays).toEqual([]);
  });

  test('every state has an animation', () => {
    expect(STATE_ANIMATIONS.filter((name) => !puppet.animations.get(name)?.keys.length)).toEqual([]);
  });
});

test.each(roster)('$id has a sound pose on every tick of a brawl, and posing changes nothing', (loaded) => {
  const match = spar(loaded);
  const animators = loaded.character.forms.map((_, form) => animatorOf(loaded, form));
  const players = [masher(1), masher(2)];
  const states = new Set();
  for (let tick = 0; tick < 500; tick++) {
    step(match, players[0](match.fighters[0]), players[1](match.fighters[1]));
    for (const fighter of match.fighters) {
      const animator = animators[fighter.form];
      const before = fighter.words.slice();
      const placed = solveRig(animator.puppet, animator.poseOf(fighter));
      states.add(fighter.state);
      if (!placed.every((frame) => Object.values(frame).every(Number.isFinite)))
        expect.fail(`tick ${tick}: ${moveOf(fighter)?.id}`);
      if (fighter.words.some((word, index) => word !== before[index])) expect.fail(`tick ${tick} was changed`);
    }
  }
  expect(states.size).toBeGreaterThan(3);
});

test.each([1, 4, 12, 40])('a strike lands on the first active tick of a match with startup %i', async (startup) => {
  const loaded = await probe({ moves: { jab: { ...jab, ...frames(startup) } } });
  const [match, animator] = [spar(loaded), animatorOf(loaded)];
  const [fighter] = match.fighters;
  const fist = () => tip(animator, animator.poseOf(fighter), bone('far_hand'));
  let before = fist();
  for (step(match, Input.L, 0); hitboxesOf(fighter).length === 0; step(match, 0, 0)) before = fist();
  expect(fighter.frame).toBe(startup);
  expect(gap(fist(), hitboxesOf(fighter))).toBe(0);
  expect(fist().x).toBeGreaterThan(100);
  expect(fist().x - before.x).toBeGreaterThan(4);
});

test('a weapon is steered into the hitbox by the hand that holds it', async () => {
  const loaded = await probe({
    look: { bones: { sword: { on: 'near_hand', length: 80 } } },
    animations: { cut: { like: 'straight', strike: 'sword' } },
    moves: { cut: { ...jab, hitbox: { x: [120, 180], y: [40, 80] } } },
  });
  const [animator, [move]] = [animatorOf(loaded), loaded.character.moves];
  expect(gap(tip(animator, animator.moveAnimation(move).poseAt(4), BONE_NAMES.length), move.hits[0].boxes)).toBe(0);
});

test.each([
  [Input.Right, 2.5],
  [Input.Right, 5],
  [Input.Left, 3],
])('a planted foot keeps its place in a walk (stick %i, speed %d)', async (stick, speed) => {
  const loaded = await probe({ movement: { walk: speed, walk_back: speed }, moves: { jab } });
  const [match, animator] = [spar(loaded), animatorOf(loaded)];
  const [fighter] = match.fighters;
  const ankles = Array.from({ length: 36 }, () => {
    step(match, stick, 0);
    const { x, y } = solveRig(animator.puppet, animator.poseOf(fighter))[bone('far_foot')];
    return { x: x + fighter.x / CM, down: -y < animator.puppet.skeleton.ankle + 0.001 };
  });
  const slips = ankles.flatMap((now, tick) =>
    now.down && ankles[tick - 1]?.down ? Math.abs(now.x - ankles[tick - 1].x) : [],
  );
  expect(slips.length).toBeGreaterThan(10);
  expect(Math.max(...slips)).toBeLessThan(0.05);
});

test('the stock fighter lies inside its hurtbox when down', async () => {
  const loaded = await probe({ moves: { jab } });
  const [[fighter], animator] = [spar(loaded).fighters, animatorOf(loaded)];
  Object.assign(fighter, { state: State.Down, frame: 30 });
  const placed = solveRig(animator.puppet, animator.poseOf(fighter));
  for (const index of [Bone.Hips, Bone.Chest, Bone.Head]) expect(gap(placed[index], hurtboxesOf(fighter))).toBe(0);
});

describe('a move whose frames run out before it lands', () => {
  const riser = (keys) =>
    probe({
      animations: { upper: { keys }, fall: { keys: [{ at: 0, pose: 'air', lean: 33 }] } },
      moves: { upper: { ...jab, ...frames(4, 3, 10), leap: { frame: 4, y: 19 }, landing: 12 } },
    });
  const rising = { at: 'active', pose: 'air', lean: -20 };

  test('is drawn falling from then until it touches the floor', async () => {
    const loaded = await riser([rising, { at: 1, lean: 70 }]);
    const [match, animator] = [spar(loaded), animatorOf(loaded)];
    const [fighter] = match.fighters;
    const leans = [];
    for (step(match, Input.L, 0); fighter.state === State.Move; step(match, 0, 0))
      if (fighter.frame > 16) leans.push(animator.poseOf(fighter).get(Channel.Lean));
    expect(leans.length).toBeGreaterThan(10);
    expect(leans[0]).toBe(33);
    expect(leans).not.toContain(70);
  });

  test('eases into the fall, and leaves out its landing keys', async () => {
    const loaded = await riser([rising, { at: 'landing 0.2', pose: 'crouch', lean: 70 }]);
    const lastPose = animatorOf(loaded).moveAnimation(loaded.character.moves[0]).poseAt(16);
    expect(lastPose.get(Channel.Lean)).toBeCloseTo(33, -0.5);
  });
});
