import type { Character } from '../../core/definitions/character.ts';
import { at } from '../../util/lists.ts';
import type { Scope } from '../character/scope.ts';
import { entriesOf } from '../source/source-map.ts';
import type { KeyUsage } from './usage.ts';

export function checkGauges({ gauges }: Character, { data }: Scope, usage: KeyUsage): void {
  for (const [index, [, keys]] of entriesOf(data.gauges).entries()) {
    const { store, regen, style } = at(gauges, index);
    usage.check(keys, [
      [
        ['max', 'start', 'carry', 'on_full', 'on_empty'],
        store !== 'own' && ['the gauge only shows what it "counts"', 'remove one of the two keys'],
      ],
      ['delay', !regen && ['the gauge has no "regen" to pause', 'add "regen"']],
      [['segments', 'color', 'form'], style === 'hidden' && ['the gauge is hidden', 'remove one of the two keys']],
    ]);
  }
}
