import type { Ids } from './names.ts';
import type { Data } from './units.ts';

/** Projectiles that are `like` this share its limit, as MUGEN characters count all their fireballs together. */
const SINGLE_SHOT = 'one_at_a_time';

/** The entities that the moves ask for. */
export class Entities {
  readonly all = new Map<string, Data>();
  private readonly byContent = new Map<string, string>();
  private readonly ids: Ids;
  private readonly rejected: ReadonlyMap<string, string>;

  constructor(ids: Ids, rejected: ReadonlyMap<string, string>) {
    this.ids = ids;
    this.rejected = rejected;
  }

  /** The entity's id, which all that are the same share. Undefined if the loader has refused it. */
  add(name: string, data: Data, isLimited: boolean): string | undefined {
    const whole = { like: isLimited ? SINGLE_SHOT : undefined, ...data };
    const key = JSON.stringify(whole);
    const id = this.byContent.get(key) ?? this.ids.take(name);
    this.byContent.set(key, id);
    if (this.rejected.has(id)) return undefined;
    if (isLimited) this.all.set(SINGLE_SHOT, { limit: 1 });
    this.all.set(id, whole);
    return id;
  }
}
