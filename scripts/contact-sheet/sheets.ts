import type { LoadedCharacter } from '../../src/content/character/load.ts';
import type { Puppet } from '../../src/content/look/puppet.ts';
import { recoloringOf } from '../../src/content/look/recoloring.ts';
import { PARTNER_ANIMATIONS, STATE_ANIMATIONS } from '../../src/content/look/state-animations.ts';
import { type Box, hitboxesAt } from '../../src/core/definitions/attack.ts';
import type { Physique } from '../../src/core/definitions/character.ts';
import { type Move, Window, within } from '../../src/core/definitions/move.ts';
import { CM } from '../../src/core/units.ts';
import { placementOf } from '../../src/render/entities/appearance.ts';
import { smearOf } from '../../src/render/puppet/drawing/smear.ts';
import { portraitSvg } from '../../src/render/puppet/portrait.ts';
import { Animator } from '../../src/render/puppet/posing/animator.ts';
import { placementAt } from '../../src/render/puppet/posing/move-animation.ts';
import { Pose } from '../../src/render/puppet/posing/pose.ts';
import { SheetSvgPainter } from '../../src/render/sprites/sheet-svg-painter.ts';
import { at } from '../../src/util/lists.ts';

/** One picture, with its origin at the fighter's feet. */
interface Cell {
  readonly label: string;
  draw(painter: SheetSvgPainter): string;
}

const BACKGROUND = '#7d8799';
const ROWS = 6;
const STRIP = 10;
const PALETTES_IN_ROW = 8;

function rectangles(boxes: readonly Box[], color: string): string {
  const one = ({ back, front, bottom, top }: Box): string =>
    `<rect x="${back / CM}" y="${-top / CM}" width="${(front - back) / CM}" height="${(top - bottom) / CM}" fill="${color}" fill-opacity="0.1" stroke="${color}"/>`;
  return boxes.map(one).join('');
}

function spread(count: number): number[] {
  return Array.from({ length: count }, (_, index) => index / (count - 1));
}

/** One form of a character, or one of its partners. */
export interface Subject {
  /** What its files are called after the character's id: '' for the first form. */
  readonly suffix: string;
  readonly puppet: Puppet;
  readonly physique: Physique;
  /** Undefined for a partner, which has no portraits. */
  readonly form: number | undefined;
}

export function subjectsOf({ character, look }: LoadedCharacter): Subject[] {
  const suffixOf = (form: number): string => (form > 0 ? `-${at(character.forms, form).id}` : '');
  return [
    ...character.forms.map(({ physique }, form) => ({
      suffix: suffixOf(form),
      puppet: at(look.puppets, form),
      physique,
      form,
    })),
    ...character.entities.flatMap(({ id, index }) => {
      const partner = look.partners[index];
      if (!partner) return [];
      const { puppets, physique } = partner;
      return puppets.map((puppet, form) => ({ suffix: `${suffixOf(form)}-${id}`, puppet, physique, form: undefined }));
    }),
  ];
}

/** The contact sheets of one subject, as SVG. */
export class Sheets {
  private readonly loaded: LoadedCharacter;
  private readonly form: number | undefined;
  private readonly puppet: Puppet;
  private readonly physique: Physique;
  private readonly animator: Animator;
  private readonly height: number;

  constructor(loaded: LoadedCharacter, { form, puppet, physique }: Subject) {
    this.loaded = loaded;
    this.form = form;
    this.puppet = puppet;
    this.physique = physique;
    this.animator = new Animator(this.puppet, this.physique);
    this.height = this.puppet.skeleton.height * this.puppet.size;
  }

  private cell(label: string, pose: Pose, palette = 0): Cell {
    return { label, draw: (painter) => painter.puppet(this.puppet, palette, pose) };
  }

  private moveCell(move: Move, frame: number): Cell {
    const { puppet } = this;
    const moveAnimator = this.animator.moveAnimation(move);
    const hits = move.hits.filter((hit) => within(hit, frame));
    const own = [...move.body, ...move.hurtboxes].filter((span) => within(span, frame)).map(({ box }) => box);
    const body = move.body.some((span) => within(span, frame))
      ? []
      : this.physique.hurtboxes[this.form === undefined ? 'stand' : move.stance];
    const smears = hits.flatMap((hit) => (hit.from === frame && smearOf(puppet, moveAnimator, hit)) || []);
    const shots = move.shots.filter((shot) => shot.frame === frame);
    return {
      label: `${move.id} ${frame}`,
      draw: (painter) =>
        rectangles([...body, ...own], '#9fe8b0') +
        smears.map((smear) => painter.drawing(smear, at(puppet.palettes, 0))).join('') +
        painter.puppet(puppet, 0, moveAnimator.poseAt(frame)) +
        rectangles(
          hits.flatMap((hit) => hitboxesAt(hit, frame)),
          '#ff3040',
        ) +
        shots.map(({ x, y }) => `<circle cx="${x / CM}" cy="${-y / CM}" r="9" fill="none" stroke="#ff3040"/>`).join(''),
    };
  }

  private throwCells(move: Move, strip: boolean): Cell[] {
    const { grab } = move;
    if (!grab) return [];
    return (strip ? spread(STRIP) : [0.3, 0.65, 1]).map((share) => {
      const frame = Math.round(1 + share * (grab.slam - 1));
      const { x, y } = placementAt(grab, frame);
      const victim = this.animator.victimPose(grab, frame, this.animator.moveAnimation(move).animation);
      return {
        label: `${move.id} held ${frame}`,
        draw: (painter) =>
          `<g transform="translate(${x / CM} ${-y / CM}) scale(-1 1)">${painter.puppet(this.puppet, 1, victim)}</g>` +
          painter.puppet(this.puppet, 0, this.animator.moveAnimation(move).throwPoseAt(frame)),
      };
    });
  }

  private moveCells(move: Move, strip: boolean): Cell[] {
    const startup = move.ends[Window.Commit];
    const active = move.ends[Window.Active];
    const later = (shares: number[]): number[] => shares.map((share) => active + (move.duration - active) * share);
    const first = move.hits[0]?.from ?? startup + 1;
    const middle = move.hits.length > 1 ? move.hits.slice(1).map(({ from }) => from) : [];
    const frames = strip
      ? [
          startup * 0.3,
          startup * 0.55,
          startup * 0.8,
          startup,
          first,
          (first + active) / 2,
          ...later([0, 0.25, 0.5, 0.8]),
        ]
      : [startup * 0.75, first, ...middle, ...later(spread(6).slice(2, 3 + ((3 - (middle.length % 3)) % 3)))];
    return [
      ...frames.map((frame) => this.moveCell(move, Math.max(1, Math.round(frame)))),
      ...this.throwCells(move, strip),
    ];
  }

  private stateCells(name: string, strip: boolean): Cell[] {
    const shares = strip ? spread(STRIP) : [0, 0.35, 0.72];
    return shares.map((share) => this.cell(`${name} ${share.toFixed(2)}`, this.animator.play(name, share)));
  }

  /** Each frame of the projectiles and summons that are drawn from a sheet, with their boxes. */
  private spriteCells(): Cell[] {
    const { character, look, entityLooks } = this.loaded;
    return character.entities.flatMap((kind) => {
      const sprite = look.sprites[kind.index];
      if (!sprite) return [];
      const { x, y, scaleX } = placementOf(kind, entityLooks[kind.index] ?? {}, sprite);
      const place = `translate(${x} ${y}) scale(${scaleX})`;
      const boxes = rectangles(kind.hurtboxes, '#9fe8b0') + rectangles(kind.boxes, '#ff3040');
      return sprite.frames.map(
        (frame, index): Cell => ({
          label: `${kind.id} ${index + 1}`,
          draw: (painter) =>
            `<g transform="translate(0 ${-this.height / 2})"><g transform="${place}">${painter.frame(frame, recoloringOf(sprite, 0))}</g>${boxes}</g>`,
        }),
      );
    });
  }

  /** Each frame of the particles that are drawn from a sheet. */
  private particleCells(): Cell[] {
    return [...this.loaded.look.particles].flatMap(([name, particle]) =>
      particle.frames.map(
        (frame, index): Cell => ({
          label: `${name} ${index + 1}`,
          draw: (painter) =>
            `<g transform="translate(0 ${-this.height / 2})">${painter.frame(frame, recoloringOf(particle, 0))}</g>`,
        }),
      ),
    );
  }

  private grid(cells: readonly Cell[], columns: number): string {
    const painter = new SheetSvgPainter('s');
    const [across, down] = [this.height * 1.3, this.height * 1.42];
    const body = cells.map(({ label, draw }, index) => {
      const [x, y] = [(index % columns) * across, (Math.floor(index / columns) + 0.93) * down];
      const text = `<text x="${-across * 0.35}" y="${down * 0.06}" font-size="${down * 0.055}" font-family="DejaVu Sans" fill="#fff">${label.replace(/[^\w .-]/g, '?')}</text>`;
      return `<g transform="translate(${x + across * 0.4} ${y})"><path d="M${-across * 0.38} 0h${across * 0.96}" stroke="#0005"/>${draw(painter)}${text}</g>`;
    });
    const view = { left: 0, top: 0, right: columns * across, bottom: Math.ceil(cells.length / columns) * down };
    return painter.document(view, `<rect width="100%" height="100%" fill="${BACKGROUND}"/>${body.join('')}`);
  }

  /** The stance drawn large, its silhouette, the portraits, each face and each palette. */
  private look(): string {
    const { puppet, height, form } = this;
    const painter = new SheetSvgPainter('s');
    const stand = Pose.named(puppet, 'stand');
    const put = (x: number, y: number, size: number, body: string): string =>
      `<g transform="translate(${x} ${y}) scale(${size / height})">${body}</g>`;
    const inset = (x: number, y: number, size: number, svg: string): string =>
      svg.replace('<svg ', `<svg x="${x}" y="${y}" width="${size}" height="${size}" `);
    const face = puppet.parts.findIndex(({ names }) => names.includes('face'));
    const variants = puppet.parts[face]?.variants ?? [];
    const pitch = Math.min(110, 670 / variants.length);
    const headView = `viewBox="${-height * 0.15} ${-height * 1.08} ${height * 0.38} ${height * 0.38}"`;
    const faces = variants.map((_, variant) => {
      const pose = Pose.named(puppet, 'portrait');
      pose.shown[face] = variant;
      const view =
        form === undefined ? headView : /viewBox="[^"]*"/.exec(portraitSvg(this.loaded, 0, 'face', form))?.[0];
      return inset(330 + variant * pitch, 0, pitch - 2, `<svg ${view}>${painter.puppet(puppet, 0, pose)}</svg>`);
    });
    const body = [
      `<rect width="100%" height="100%" fill="${BACKGROUND}"/>`,
      '<filter id="black"><feColorMatrix values="0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 0 1 0"/></filter>',
      put(185, 560, 470, painter.puppet(puppet, 0, stand)),
      ...faces,
      form === undefined || !puppet.isSheet ? '' : inset(350, 0, 108, portraitSvg(this.loaded, 0, 'face', form)),
      form === undefined ? '' : inset(350, 115, 220, portraitSvg(this.loaded, 0, 'bust', form)),
      form === undefined ? '' : inset(560, 115, 220, portraitSvg(this.loaded, 0, 'full', form)),
      `<g filter="url(#black)">${put(880, 330, 190, painter.puppet(puppet, 0, stand))}</g>`,
      ...puppet.palettes.map((_, index) =>
        put(
          430 + (index % PALETTES_IN_ROW) * 160,
          560 + Math.floor(index / PALETTES_IN_ROW) * 220,
          195,
          painter.puppet(puppet, index, stand),
        ),
      ),
    ];
    return painter.document(
      {
        left: 0,
        top: 0,
        right: Math.max(1000, 360 + Math.min(PALETTES_IN_ROW, puppet.palettes.length) * 160),
        bottom: 355 + Math.ceil(puppet.palettes.length / PALETTES_IN_ROW) * 220,
      },
      body.join(''),
    );
  }

  private *paged(title: string, cells: readonly Cell[], columns: number): Generator<[string, string]> {
    for (let first = 0; first < cells.length; first += columns * ROWS)
      yield [
        `${title}-${first / (columns * ROWS) + 1}`,
        this.grid(cells.slice(first, first + columns * ROWS), columns),
      ];
  }

  /** Yields each sheet's title and SVG. */
  *pages(only: readonly string[] | undefined, strip: boolean): Generator<[string, string]> {
    const moves = this.loaded.character.moves.filter(({ index }) => this.puppet.moves[index]);
    const states = this.form === undefined ? PARTNER_ANIMATIONS : STATE_ANIMATIONS;
    const wants = (name: string): boolean => only?.includes(name) ?? true;
    const columns = strip ? STRIP : 9;
    if (wants('look')) yield ['look', this.look()];
    if (wants('moves'))
      yield* this.paged(
        'moves',
        moves.flatMap((move) => this.moveCells(move, strip)),
        columns,
      );
    if (wants('states'))
      yield* this.paged(
        'states',
        states.flatMap((name) => this.stateCells(name, strip)),
        columns,
      );
    if (wants('sprites') && this.form === 0)
      yield* this.paged('sprites', [...this.spriteCells(), ...this.particleCells()], columns);
    const chosen = (only ?? []).flatMap((name) => {
      const move = moves.find(({ id }) => id === name);
      if (move) return this.moveCells(move, strip);
      return this.puppet.animations.has(name) ? this.stateCells(name, strip) : [];
    });
    yield* this.paged('chosen', chosen, strip ? STRIP : 6);
  }
}
