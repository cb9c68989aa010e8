import type { Driver } from '../../e2e/driving/driver.ts';
import { fixMatchSeed } from '../../e2e/driving/seed.ts';
import { drawWebglOnDemand } from '../../e2e/driving/webgl.ts';
import type { LoadedCharacter } from '../../src/content/character/load.ts';
import type { MoveType } from '../../src/core/definitions/move.ts';

/** Together these matches show every fighter on each side, and every stage. */
export const MATCHES = [
  { p1: 'kaiya', p2: 'bollard', stage: 'harbour' },
  { p1: 'wren', p2: 'pim', stage: 'rooftop' },
  { p1: 'pim', p2: 'kaiya', stage: 'foundry' },
  { p1: 'bollard', p2: 'wren', stage: 'foundry' },
  { p1: 'sprat', p2: 'odile', stage: 'marsh' },
  { p1: 'harrow', p2: 'vesper', stage: 'tide-clock' },
  { p1: 'odile', p2: 'harrow', stage: 'harbour' },
  { p1: 'vesper', p2: 'sprat', stage: 'tide-clock' },
] as const;

const STEP = 4;
/** Ticks from the start of a round's phase, and from the first use of a move, to each picture of it. */
const PHASE_SHOTS: Readonly<Record<string, readonly number[]>> = {
  Intro: [28, 72, 132],
  Fight: [4],
  Finish: [8, 48],
  Result: [100],
};
const MOVE_SHOTS: Partial<Record<MoveType, readonly number[]>> = {
  throw: [20, 36],
  special: [24],
  super: [16, 56, 80, 112, 144],
};

interface FightScreenshotOptions {
  readonly match: (typeof MATCHES)[number];
  readonly roster: readonly LoadedCharacter[];
  readonly renderer: string;
  readonly seed: number;
  screenshot(name: string): Promise<void>;
}

/** Plays a one-round CPU match, and screenshots its entrances, throws, specials, supers, KO, victory and results. */
export async function screenshotFight(
  game: Driver,
  { match, roster, renderer, seed, screenshot }: FightScreenshotOptions,
): Promise<void> {
  await fixMatchSeed(game.page, seed);
  await drawWebglOnDemand(game.page);
  await game.store('settings', { rounds_to_win: 1, quality: 'high' });
  // One round would seldom pay for a super.
  await game.page.route('**/rules.yaml', async (route) => {
    const text = await (await route.fetch()).text();
    await route.fulfill({ body: text.replace(/damage_taken: \d+/, 'damage_taken: 4000') });
  });
  await game.open(`?${new URLSearchParams({ mode: 'watch', renderer, ...match })}`);

  const seen = new Set<string>();
  const due = new Map<number, string>();
  for (let now = await game.fight(); now.phase !== 'MatchOver'; now = await game.fight()) {
    const plan = (name: string, delays: readonly number[] = []): void => {
      if (!seen.has(name)) for (const delay of delays) due.set(now.tick + delay, name);
      seen.add(name);
    };
    plan(String(now.phase).toLowerCase(), PHASE_SHOTS[String(now.phase)]);
    for (const { id, move } of now.fighters) {
      const type = roster.find((each) => each.id === id)?.character.moves.find((each) => each.id === move)?.type;
      if (type) plan(`${id}-${move?.replace(/_easy$/, '')}`, MOVE_SHOTS[type]);
    }
    for (const [tick, name] of [...due].filter(([tick]) => tick <= now.tick)) {
      due.delete(tick);
      await game.page.evaluate(() => window.drawFrame());
      await screenshot(`${String(now.tick).padStart(4, '0')}-${name}`);
    }
    await game.ticks(STEP);
  }
  await game.screen('results').waitFor();
  await screenshot('results');
}
