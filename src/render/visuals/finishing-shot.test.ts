import { expect, test } from 'vitest';
import { createMatch } from '../../core/create.ts';
import { Input } from '../../core/motion/buttons.ts';
import { RoundPhase } from '../../core/state/match.ts';
import { step } from '../../core/step.ts';
import { build, jab, ruleset } from '../../lab/testing/spar.ts';
import { addFinishingShot, isSuperFinish } from './finishing-shot.ts';
import { VisualTimeline } from './timeline.ts';

/** The kinds of visual that are on a few ticks after a knockout. */
async function shownAfter(type, toWin) {
  const script = [{ flash: { after: 8 } }];
  const character = await build({ moves: { blow: { ...jab, type, freeze: 0, damage: 1000, script } } });
  const rules = { ...ruleset.rules, rounds: { ...ruleset.rules.rounds, toWin } };
  const match = createMatch({
    rules,
    characters: [character, character],
    seed: 1,
    starts: [{ x: -4000 }, { x: 4000 }],
  });
  const timeline = new VisualTimeline();
  while (match.round.phase !== RoundPhase.Finish || match.round.frame < 8) {
    step(match, match.round.phase === RoundPhase.Fight ? Input.L : 0, 0);
    for (const event of match.events) if (isSuperFinish(event, match)) addFinishingShot(timeline, match, event);
    timeline.tick(match, match.tick * 17);
  }
  return ['camera', 'darken', 'tint', 'flash'].flatMap((kind) => timeline.showing(kind, match.tick).map(() => kind));
}

test('a super that wins the match gets the finishing shot, in place of its own later visuals', async () => {
  expect(await shownAfter('super', 1)).toEqual(['camera', 'darken', 'tint', 'tint']);
});

test.each([
  ['super', 2],
  ['special', 1],
])('a %s with %i rounds to win does not', async (type, toWin) => {
  expect(await shownAfter(type, toWin)).toEqual(['flash']);
});
