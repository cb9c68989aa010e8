import type { LoadedCharacter } from '../../content/character/load.ts';
import type { Stage } from '../../content/stage/load.ts';
import { LEVELS } from '../../lab/cpu/levels.ts';
import type { RendererChoice } from '../../render/display.ts';
import { type Lineup, pair } from '../../ui/select/lineup.ts';
import { Progress } from '../../util/progress.ts';
import type { Mode, OfferedMode } from '../mode.ts';
import { RENDERERS } from '../settings.ts';
import type { SiteContent } from './content.ts';
import type { SiteList } from './site-list.ts';

/** The mode that an address asks for, with what it starts from. */
export interface Link {
  readonly mode: Mode;
  readonly p1: LoadedCharacter | undefined;
  /** Undefined for a mode that opens on screens of its own. */
  readonly lineup: Lineup | undefined;
}

const LONGEST_QUOTE = 40;

/** Reads what the page's address asks for. */
export class PageAddress {
  /** One for each value that has been read and is not known. */
  readonly notices: string[] = [];
  private readonly query: URLSearchParams;

  constructor(search: string) {
    this.query = new URLSearchParams(search);
  }

  /** The values of `p1` and `p2`, whether or not there are such fighters. */
  get fighterIds(): string[] {
    return ['p1', 'p2'].flatMap((key) => this.query.get(key)?.trim().toLowerCase() ?? []);
  }

  renderer(): RendererChoice | undefined {
    const renderers = RENDERERS.map((id) => ({ id }));
    return this.find('renderer', 'renderer', renderers)?.id;
  }

  /** Undefined when the address asks for the title. One that names a fighter or a stage alone plays the first mode. */
  mode(modes: readonly OfferedMode[]): OfferedMode | undefined {
    if (this.query.get('mode')) return this.find('mode', 'mode', modes);
    return ['p1', 'p2', 'stage'].some((key) => this.query.get(key)) ? modes[0] : undefined;
  }

  /** Loads the mode, and the fighters and the stage that it needs. The first ones stand in for any that are not named. */
  async load(
    offered: OfferedMode,
    { fighters, stages }: Pick<SiteContent, 'fighters' | 'stages'>,
    progress = new Progress(),
  ): Promise<Link> {
    const levels = LEVELS.map((_, index) => ({ id: String(index + 1) }));
    const level = this.find('level', 'CPU level', levels);
    const orFirst = async <T>(named: Promise<T | undefined>, first: () => Promise<T>): Promise<T | undefined> =>
      (await named) ?? (offered.opensOnScreens ? undefined : first());
    const named = this.loadNamed('p1', 'fighter', fighters);
    const other = async (): Promise<LoadedCharacter> => {
      const taken = await named;
      // Asked each time, since the first may turn out to have errors while the two load side by side.
      const isOther = ({ id }: { id: string }): boolean => id !== (taken ?? fighters.usable[0])?.id;
      const [guess] = await Promise.all([fighters.loadFirst(isOther), taken ?? fighters.loadFirst()]);
      return isOther(guess) ? guess : fighters.loadFirst(isOther);
    };
    const [loaded, p1, one, two, stage] = await Promise.all([
      progress.track(offered.load()),
      named,
      progress.track(orFirst(named, () => fighters.loadFirst())),
      progress.track(orFirst(this.loadNamed('p2', 'fighter', fighters), other)),
      progress.track(orFirst(this.loadNamed('stage', 'stage', stages), () => stages.loadFirst())),
    ]);
    const mode = (level && loaded.atLevel?.(Number(level.id))) ?? loaded;
    return {
      mode,
      p1,
      lineup: !offered.opensOnScreens && one && two && stage ? { ...pair(one, two), stage } : undefined,
    };
  }

  private async loadNamed<T extends LoadedCharacter | Stage>(
    key: string,
    noun: string,
    list: SiteList<T>,
  ): Promise<T | undefined> {
    const item = this.find(key, noun, list.choosable);
    // Once it is known to have errors, it is reported as unknown.
    return item && ((await item.load()) ?? this.loadNamed(key, noun, list));
  }

  private find<T extends { id: string }>(key: string, noun: string, known: readonly T[]): T | undefined {
    const asked = this.query.get(key)?.trim();
    if (!asked) return undefined;
    const found =
      known.find(({ id }) => id === asked) ?? known.find(({ id }) => id.toLowerCase() === asked.toLowerCase());
    if (found) return found;
    const choices = known.map(({ id }) => id).join(', ');
    this.notices.push(`There is no ${noun} "${asked.slice(0, LONGEST_QUOTE)}". In a link, ${key}= can be: ${choices}.`);
    return undefined;
  }
}
