import type { WantedAnimation } from '../conversion.ts';
import type { Action, AirFrame } from '../files/air.ts';
import { listOfSome, type SkippedList } from '../files/skipped.ts';
import { comment, textOfLines } from '../yaml-text.ts';
import { animationLines, playedFrames } from './animation-text.ts';
import { spriteOf } from './sprite-names.ts';

/** Spare actions stop being written here, well short of the most that a YAML file may hold. */
const MOST_SPARE_LETTERS = 500_000;

/** The frames of an animation that show the character's own sprites. */
export function ownFrames(animation: WantedAnimation): AirFrame[] {
  return [animation, animation.throwFrames].flatMap((list) => (list ? playedFrames(list).played : []));
}

/** A frame may have been copied with other ticks, so it is known by its line. */
function actionsByLine(actions: ReadonlyMap<number, Action>): Map<number, Action> {
  return new Map([...actions.values()].flatMap((action) => action.frames.map(({ line }) => [line, action] as const)));
}

function spareLines(spare: readonly Action[], kept: ReadonlySet<string>, skipped: SkippedList): string[] {
  const [first] = spare;
  if (!first) return [];
  const nameOf = (frame: AirFrame): string | undefined =>
    kept.has(spriteOf(frame) ?? '') ? spriteOf(frame) : undefined;
  const lines = [
    '',
    '  # Actions that nothing plays. Their sprites may be on the spare sheets, which look.yaml lists.',
  ];
  let letters = 0;
  const written = spare.filter((action) => {
    if (letters > MOST_SPARE_LETTERS) return false;
    const entry = animationLines(`action_${action.number}`, action, nameOf);
    letters += entry.join('').length;
    return lines.push(...entry.map((line) => `  # ${line.slice(2)}`));
  });
  const where = written.length === spare.length ? 'they' : `the first ${written.length}`;
  const numbers = listOfSome(spare.map(({ number }) => number));
  skipped.add(first, `actions that nothing plays: ${numbers}; ${where} are comments in animations.yaml`);
  return lines;
}

/** The sprites that can be drawn: those on the listed sheets, and those on any sheet. */
export interface FrameNames {
  readonly used: ReadonlySet<string>;
  readonly kept: ReadonlySet<string>;
}

/** The text of animations.yaml. */
export function animationsText(
  animations: ReadonlyMap<string, WantedAnimation>,
  actions: ReadonlyMap<number, Action>,
  names: FrameNames,
  skipped: SkippedList,
): string {
  const byLine = actionsByLine(actions);
  const playedLines = new Set<number>();
  const lines = [comment('Each item is a frame and the ticks for which it shows.'), 'animations:'];
  for (const [name, animation] of animations) {
    const lists = [animation, animation.throwFrames, animation.victimFrames].filter((list) => list !== undefined);
    const frames = lists.flatMap((list) => list.frames);
    for (const { line } of frames) playedLines.add(line);
    const numbers = [...new Set(frames.flatMap(({ line }) => byLine.get(line)?.number ?? []))];
    const missing = new Set<string>();
    const [heading = '', ...body] = animationLines(name, animation, (frame) => {
      const sprite = spriteOf(frame);
      if (sprite === undefined || names.used.has(sprite)) return sprite;
      skipped.add(frame, `sprite ${frame.group},${frame.image}: it is missing, so nothing is drawn`);
      missing.add(sprite);
      return undefined;
    });
    if (missing.size > 0) lines.push(`  ${comment(`Skipped, as missing sprites: ${listOfSome([...missing])}`)}`);
    for (const [cut] of lists.map((list) => playedFrames(list).rest)) {
      if (!cut) continue;
      skipped.add(cut, `the frames of "${name}" from here on: an animation cannot have so many`);
      lines.push(`  ${comment(`Skipped, as too many: the frames from ${cut.file}:${cut.line} on`)}`);
    }
    const source = numbers.length > 0 ? ` # action${numbers.length > 1 ? 's' : ''} ${listOfSome(numbers, ', ')}` : '';
    lines.push(heading + source, ...body);
  }
  const spare = [...actions.values()].filter(({ frames }) => !frames.some(({ line }) => playedLines.has(line)));
  return textOfLines([...lines, ...spareLines(spare, names.kept, skipped)]);
}
