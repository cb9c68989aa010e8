import type { Puppet } from '../../../content/look/puppet.ts';
import type { RendererKind } from '../../renderers/renderer.ts';
import { SheetView } from '../../sprites/sheet-view.ts';
import type { BodyView } from './body-view.ts';
import { PuppetView } from './puppet-view.ts';

export function createBodyView(puppet: Puppet, palette: number, kind: RendererKind): BodyView {
  return puppet.isSheet ? new SheetView(puppet, palette) : new PuppetView(puppet, palette, kind);
}
