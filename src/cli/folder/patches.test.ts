import { expect, test } from 'vitest';
import { summaryOf } from '../../content/compiled/summaries.ts';
import { matchFilesOf } from '../../lab/replay/match-files.ts';
import { sampleOf } from '../../lab/testing/sample.ts';
import { build as buildDraft } from '../../workshop/drafts/build.ts';
import { draftAt } from '../../workshop/library/card-loader.ts';
import { build, built, enter, json, phasebreak } from '../testing/folders.ts';

const PATCH = 'extend: kaiya\nhealth: 850\n';
const PUPIL = 'format: 1\nname: Pupil\nextend: kaiya\n';
const STAND = 'p1: { character: kaiya }\np2: { character: dummy }\nticks: 1\n';

test.each(sampleOf(['kaiya/character.yaml', 'kaiya.yaml', 'kaiya.yml']))(
  '%s patches the shipped Kaiya everywhere',
  async (path) => {
    await enter({ [path]: PATCH, 'pupil/character.yaml': PUPIL, 'a.yaml': STAND, 'pupil/b.yaml': STAND });
    expect(await phasebreak('check', 'game')).toMatchObject({ status: 0, error: '' });
    expect((await json('frames', `game/${path}`)).moves).toEqual((await json('frames', 'kaiya')).moves);
    expect((await json('sim', 'game/a.yaml', 'game/pupil/b.yaml')).map(({ p1 }) => p1.health)).toEqual([850, 850]);

    const { roster, fighter, files, error } = await built('game');
    expect([error, roster.length, fighter('kaiya').character.health]).toEqual(['', 9, 850]);
    expect(fighter('pupil')).toMatchObject({ character: { health: 850 }, title: '', order: undefined });
    const { editable } = await buildDraft(draftAt(`yours/game/${path}`), files);
    expect(editable.loaded.character.health).toBe(850);
    expect(editable.owns('data/characters/kaiya/normals.yaml')).toBe(false);
  },
);

test('a boss and its stage are summarised, and do not pass to a pupil', async () => {
  await enter({
    'chief.yaml': 'name: Chief\nextend: kaiya\nboss: true\nstage: foundry\n',
    'pupil.yaml': 'name: Pupil\nextend: chief\n',
  });
  const { fighter } = await built('game');
  expect(summaryOf(fighter('chief'))).toMatchObject({ boss: true, stage: 'foundry' });
  expect(fighter('pupil')).toMatchObject({ boss: false, stage: undefined });
});

test('a patch keeps the fighter’s place and story, and a replay gets both characters’ files', async () => {
  await enter({ 'kaiya/character.yaml': PATCH });
  const { title, bio, order, quotes, ending } = (await built()).fighter('kaiya');
  const patched = (await built('game/kaiya')).fighter('kaiya');
  expect(patched).toMatchObject({ title, bio, order, quotes, ending, character: { health: 850 } });
  expect([...matchFilesOf([patched, patched]).files.keys()]).toEqual(
    expect.arrayContaining(['data/yours/kaiya/character.yaml', 'data/characters/kaiya/character.yaml']),
  );
});

test('from inside its own folder, a patch is found by its id and applied once', async () => {
  const effect = 'effects: [{ trigger: round_start, add_other: [{ type: overshield, val: 10 }] }]';
  await enter({
    'kaiya/character.yaml': `${PATCH}${effect}\n`,
    'kaiya/a.yaml': STAND.replace('kaiya', 'character.yaml'),
    'kaiya/b.yaml': STAND,
  });
  process.chdir('game/kaiya');
  const results = await json('sim', 'a.yaml', 'b.yaml');
  const shields = ({ events }) => events.filter(({ type }) => type === 'overshield').length;
  expect(results.map((result) => [result.p1.health, shields(result)])).toEqual([
    [850, 1],
    [850, 1],
  ]);
  expect(await phasebreak('frames', '.')).toMatchObject({ status: 0, error: '' });
});

test('a character that extends itself, with no shipped fighter of its id, is still a cycle', async () => {
  await enter({ 'hero/character.yaml': 'format: 1\nname: Hero\nextend: hero\n' });
  expect(await phasebreak('frames', 'game/hero')).toMatchObject({
    status: 1,
    error: expect.stringContaining('in a cycle'),
  });
});

test('a new draft in the Workshop extends the folder’s patch, and an imported patch replaces it', async () => {
  await enter({ 'kaiya.yaml': PATCH, 'rules.yaml': 'character: { guard: 640 }\nrounds: { to_win: 5 }\n' });
  const { files } = await built('game');
  const load = async (id, text) =>
    (
      await buildDraft(
        { id, folder: `drafts/${id}`, main: 'character.yaml', files: { 'character.yaml': text }, base: {} },
        files,
      )
    ).editable;
  const [pupil, patch] = [await load('pupil', PUPIL), await load('kaiya', 'extend: kaiya\n')];
  expect([pupil.loaded.character.health, pupil.ruleset.rules.rounds.toWin, patch.loaded.character.health]).toEqual([
    850, 5, 1000,
  ]);
});

test('a character that cannot reach the patch is told so', async () => {
  await enter({ 'kaiya.yaml': PATCH, 'team/pupil/character.yaml': PUPIL, 'near/character.yaml': PUPIL });
  expect((await json('check', 'game')).diagnostics).toMatchObject([
    {
      file: 'game/team/pupil/character.yaml',
      message: 'this character extends the shipped "kaiya", not game/kaiya.yaml',
    },
  ]);
  expect((await build('game/near')).error).toContain('game/kaiya.yaml is outside the folder');
});
