import { BeamSearch, MAX_DEPTH, ownMovesOf } from './beam-search.ts';
import { expand, isPlain } from './explorer.ts';
import type { ComboNode } from './node.ts';

/**
 * Searches with the character's own moves that hit and spend no gauge. Its results do not depend on the game's system,
 * so neither do the trials that players have cleared.
 */
export class PlainSearch extends BeamSearch {
  /** For each depth, every combo found, most promising first. */
  readonly beams: ComboNode[][] = [];
  /** What follows each combo that was tried with every move. */
  readonly children = new Map<ComboNode, ComboNode[]>();

  *run(): Generator<number> {
    const { player } = this;
    let beam = [player.root];
    for (let depth = 0; depth < MAX_DEPTH && beam.length > 0; depth++) {
      this.beams.push(beam);
      const allowance = this.allowance();
      for (const [rank, node] of beam.entries()) {
        const isAffordable = rank === 0 || player.ticks < allowance;
        this.complete &&= isAffordable;
        if (!isAffordable && (depth > 3 || player.ticks > this.budget)) break;
        const found = expand(player, node, isAffordable ? isPlain : ownMovesOf(node));
        for (const child of found) this.record(child);
        if (isAffordable) this.children.set(node, found);
        yield this.progress;
      }
      const children = beam.flatMap((node) => this.children.get(node) ?? []);
      beam = this.ranked(children, ({ damage, potential }) => damage + potential);
    }
    this.complete &&= beam.length === 0;
  }

  chosen(): ComboNode[] {
    return this.bestOf(3, [2, 3]);
  }
}
