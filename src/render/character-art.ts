import type { LoadedCharacter } from '../content/character/load.ts';
import type { Picture, Puppet } from '../content/look/puppet.ts';
import { sheetPicturesOf } from '../content/look/sheet-pictures.ts';
import { type Portraits, partsPortraitArt, portraitsOf } from './hud/portraits.ts';
import type { BakeQueue } from './paint/bake-queue.ts';
import type { BodyView } from './puppet/drawing/body-view.ts';
import { loadPictures } from './puppet/drawing/canvas-painter.ts';
import { PuppetView } from './puppet/drawing/puppet-view.ts';
import type { RendererKind } from './renderers/renderer.ts';
import type { FrameTextures } from './sprites/frame-textures.ts';

type SheetDrawing = typeof import('./sprites/sheet-drawing.ts');

/** Makes what draws the characters of one fight, whether they are made of parts or of sprite sheets. */
export class CharacterArt {
  /** Draws the frames that projectiles and particles show. Undefined in a fight with no sheets. */
  readonly frameTextures: FrameTextures | undefined;
  private readonly kind: RendererKind;
  private readonly pictures: readonly Picture[];
  private readonly sheets: SheetDrawing | undefined;

  private constructor(kind: RendererKind, pictures: readonly Picture[], sheets: SheetDrawing | undefined) {
    this.kind = kind;
    this.pictures = pictures;
    this.sheets = sheets;
    this.frameTextures = sheets && new sheets.FrameTextures();
  }

  static async load(fighters: readonly LoadedCharacter[], kind: RendererKind): Promise<CharacterArt> {
    const pictures = fighters.flatMap(({ look }) => sheetPicturesOf(look));
    const [sheets] = await Promise.all([
      pictures.length > 0 ? import('./sprites/sheet-drawing.ts') : undefined,
      ...fighters.map(({ look }) => loadPictures(look)),
    ]);
    return new CharacterArt(kind, pictures, sheets);
  }

  createBodyView(puppet: Puppet, palette: number): BodyView {
    const { sheets } = this;
    return sheets && puppet.isSheet
      ? new sheets.SheetView(puppet, palette)
      : new PuppetView(puppet, palette, this.kind);
  }

  portraitsOf(puppet: Puppet, palette: number): Portraits {
    const { sheets } = this;
    return portraitsOf(puppet, palette, sheets && puppet.isSheet ? sheets.sheetPortraitArt : partsPortraitArt);
  }

  /** One queue for each image of a sheet, which is too slow to decode in the middle of a fight. */
  decodeSheets(): BakeQueue[] {
    return this.pictures.flatMap((picture) => this.frameTextures?.decode(picture) ?? []);
  }
}
