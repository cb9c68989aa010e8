import { type LoadedCharacter, loadCharacter } from '../../../content/character/load.ts';
import { type Game, loadGame } from '../../../content/game.ts';
import { formatDiagnostic, Report } from '../../../content/source/diagnostics.ts';
import { memoryFiles } from '../../../content/source/files.ts';
import { readData } from '../../../content/source/read.ts';
import type { Rules } from '../../../core/definitions/rules.ts';
import { searchCombos } from '../../../lab/combos/search.ts';
import { cpuDriver, duel, type MakeDriver } from '../../../lab/duel.ts';
import type { Content } from '../../../lab/replay/format.ts';
import type { Trial } from '../../../lab/trials/trial.ts';
import { trialsOf } from '../../../lab/trials/trials.ts';

/** Work on two fighters that is too slow for the page's own thread. */
export type Errand =
  | { readonly kind: 'trials' }
  | { readonly kind: 'duel'; readonly rounds: Rules['rounds']; readonly seed: number; readonly level: number };

export interface Results {
  readonly trials: Trial[];
  /** Each player's input word for every tick. */
  readonly duel: [number[], number[]];
}

export type Reply = { readonly progress: number } | { readonly result: Results[keyof Results] } | { error: string };

async function load(content: Content): Promise<[Game, LoadedCharacter, LoadedCharacter]> {
  const loading = { files: memoryFiles(Object.fromEntries(content.files)), report: new Report() };
  const changes = content.rule_changes === undefined ? undefined : await readData(loading, content.rule_changes);
  const game = await loadGame(loading, content.data, changes);
  const [one, two] = await Promise.all(content.characters.map((path) => game && loadCharacter(loading, game, path)));
  if (!game || !one || !two) throw new Error(loading.report.diagnostics.map(formatDiagnostic).join('\n'));
  return [game, one, two];
}

/** `progress` is told each whole percent. */
export async function runErrand(
  errand: Errand,
  content: Content,
  progress: (percent: number) => void,
): Promise<Results[keyof Results]> {
  const [game, one, two] = await load(content);
  const characters = [one.character, two.character] as const;
  if (errand.kind === 'duel') {
    const words: Results['duel'] = [[], []];
    const recorded: MakeDriver = (match, player) => {
      const drive = cpuDriver(errand.level)(match, player);
      const own = words[player === 1 ? 0 : 1];
      return (now) => own[own.push(drive(now)) - 1] ?? 0;
    };
    duel({ rules: { ...game.rules, rounds: errand.rounds }, characters, seed: errand.seed }, recorded, recorded);
    return words;
  }
  const search = searchCombos(game, one.character, one.id);
  for (let next = search.next(), told = 0; ; next = search.next()) {
    if (next.done) return trialsOf({ rules: game.rules, characters }, next.value.combos);
    const percent = Math.floor(next.value * 100);
    if (percent > told) progress(percent);
    told = percent;
  }
}
