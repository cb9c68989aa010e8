import type { LoadedCharacter } from '../../content/character/load.ts';
import { inPalette } from '../../content/look/palettes.ts';
import { type Entity, kindOf, type Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import type { Effect, Particles } from '../effects/particles.ts';
import type { Chores } from '../paint/chores.ts';
import { shape, WHITE } from '../paint/ink.ts';
import type { Print, Prints } from '../paint/prints.ts';
import type { Sheet } from '../paint/sheet.ts';
import { placeOf } from '../place.ts';
import { type Figure, figureOf } from './figure.ts';
import { greatestDensity } from './style.ts';

const TICKS_A_FRAME = 3;
const HEALTH_STEPS = 20;

function living(match: Match): Entity[] {
  return match.sides.flatMap((side) => side.entities.slice(0, side.entityCount).filter((entity) => entity.alive));
}

/** Which way it faces, and how far it is tipped from there. A stuck arrow keeps its speed, and so its angle. */
function headingOf(entity: Entity, figure: Figure): { direction: number; tilt: number } {
  const hasMomentum = entity.vx !== 0 || entity.vy !== 0;
  const [x, y] = hasMomentum ? [entity.vx, entity.vy] : [entity.x - entity.previousX, entity.y - entity.previousY];
  if (!figure.aims) return { direction: entity.facing, tilt: 0 };
  return { direction: Math.sign(x) || entity.facing, tilt: Math.atan2(-y, Math.abs(x)) };
}

/** Projectiles and summons. */
export class EntitiesView {
  private readonly figures: readonly (readonly Figure[])[];

  constructor(fighters: readonly LoadedCharacter[], palettes: readonly number[]) {
    this.figures = fighters.map(({ character, look, entityLooks }, seat) =>
      character.entities.map((kind) =>
        figureOf(kind, inPalette(entityLooks[kind.index] ?? {}, look, at(palettes, seat))),
      ),
    );
  }

  tick(match: Match, particles: Particles): void {
    for (const event of match.events) {
      if (event.type !== 'vanish' || event.player === 0) continue;
      const kind = at(match.sides, seatOf(event.player)).character.entities.findIndex(({ id }) => id === event.name);
      const figure = at(this.figures, seatOf(event.player))[kind];
      const spot = { x: event.x / CM, y: -event.y / CM, direction: event.direction };
      if (figure) particles.play(figure.style.end(figure.color), spot, match.tick, figure.scaleY);
    }
    for (const entity of living(match)) {
      const figure = this.figureOf(entity);
      const isFlying = entity.x !== entity.previousX || entity.y !== entity.previousY;
      if (!figure.style.trail || !isFlying || entity.frame % 2) continue;
      const { direction, tilt } = headingOf(entity, figure);
      const trail = figure.style.trail(figure.color).map((spray) => {
        const behind = spray.offset?.[0] ?? 0;
        const offset = [behind * Math.cos(tilt), behind * Math.sin(tilt)] as const;
        return { turn: (tilt * 180) / Math.PI, ...spray, offset };
      });
      const { x, y } = placeOf(entity);
      particles.play(trail, { x, y: y + figure.y, direction }, match.tick, figure.scaleY);
    }
  }

  /** Calls `cast` with the place and width of each one's shadow. */
  shadows(match: Match, blend: number, cast: (x: number, y: number, width: number) => void): void {
    for (const entity of living(match)) {
      const { x, y } = placeOf(entity, blend);
      cast(x, y, this.figureOf(entity).width * 1.2);
    }
  }

  draw(sheet: Sheet, prints: Prints, match: Match, blend: number): void {
    for (const entity of living(match)) {
      const figure = this.figureOf(entity);
      const frame = Math.floor(entity.frame / TICKS_A_FRAME) % figure.style.frames;
      const print = this.printOf(prints, seatOf(entity.owner.player), entity.kind, frame);
      const { x, y } = placeOf(entity, blend);
      const { direction, tilt } = headingOf(entity, figure);
      const age = entity.frame - (entity.frozen ? 0 : 1 - blend);
      sheet.put(print, x + figure.x * direction * Math.cos(tilt), y + figure.y + figure.x * Math.sin(tilt), {
        scaleX: figure.scaleX * direction,
        scaleY: figure.scaleY,
        scale: Math.min(1, 0.6 + age * 0.1),
        rotation: (tilt + (entity.stuck ? 0 : figure.spin * age)) * direction,
      });
      if (entity.health > 0) this.drawHealth(sheet, prints, entity, x, y + figure.top - 16);
    }
  }

  /** All that they leave behind. */
  effects(): Effect[] {
    return this.figures.flat().flatMap(({ style, color }) => [style.end(color), style.trail?.(color) ?? []]);
  }

  *chores(prints: Prints): Chores {
    for (const [seat, figures] of this.figures.entries()) {
      for (const [kind, { style }] of figures.entries())
        for (let frame = 0; frame < style.frames; frame++) yield this.printOf(prints, seat, kind, frame).texture;
    }
  }

  private printOf(prints: Prints, seat: number, kind: number, frame: number): Print {
    const { style, color, scaleX } = at(at(this.figures, seat), kind);
    const paint = (pen: CanvasRenderingContext2D): void => style.paint(pen, color, frame / style.frames);
    const detail = Math.min(1.5, scaleX * 1.25, greatestDensity(style) / prints.density);
    return prints.get(`entity ${seat} ${kind} ${frame}`, style.bounds, paint, detail);
  }

  private drawHealth(sheet: Sheet, prints: Prints, entity: Entity, x: number, y: number): void {
    const steps = Math.ceil(Math.min(1, entity.health / kindOf(entity).health) * HEALTH_STEPS);
    const bar = prints.get(`summon health ${steps}`, [-25, -5, 50, 10], (pen) => {
      shape(pen, 'M-22-2H22V2H-22Z', '#4a4260', 1.5);
      shape(pen, `M-22-2h${(44 * steps) / HEALTH_STEPS}v4H-22Z`, steps > HEALTH_STEPS / 3 ? '#62f5b0' : WHITE);
    });
    sheet.put(bar, x, y);
  }

  private figureOf(entity: Entity): Figure {
    return at(at(this.figures, seatOf(entity.owner.player)), entity.kind);
  }
}
