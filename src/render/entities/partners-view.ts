import type { LoadedCharacter } from '../../content/character/load.ts';
import type { MatchEvent } from '../../core/events.ts';
import { type Entity, kindOf, type Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { at } from '../../util/lists.ts';
import type { CharacterArt } from '../character-art.ts';
import { streaks } from '../effects/impacts.ts';
import { bakeParticleShape } from '../effects/particle-shapes.ts';
import type { ParticleEffect, Particles } from '../effects/particles.ts';
import type { Frame } from '../frame.ts';
import type { BakeQueue } from '../paint/bake-queue.ts';
import type { ImageCache } from '../paint/image-cache.ts';
import { PartnerFigure } from './partner-figure.ts';
import { PartnerView } from './partner-view.ts';

/** The height in centimetres that `arrival` is drawn for. */
const USUAL_HEIGHT = 180;

/** Played at a partner's feet as it comes or goes. */
function arrival(color: string): ParticleEffect {
  return [
    { shape: 'puff', color, life: 20, size: [26, 54], count: 5, reach: 56, angle: -90, fan: 190, opacity: 0.6 },
    { ...streaks(color, 6, 90), angle: -90, fan: 0, offset: [0, -80], scatter: [34, 60] },
  ];
}

/** Draws the partners that look like fighters. */
export class PartnersView {
  /** By seat, kind and form. A kind that is drawn in another way has none. */
  private readonly figures: readonly (readonly (readonly PartnerFigure[])[])[];
  private readonly fighters: readonly LoadedCharacter[];
  private readonly present = new Map<Entity, PartnerView>();
  private leaving: PartnerView[] = [];
  private seen: { readonly match: Match; readonly tick: number; readonly round: number } | undefined;

  constructor(fighters: readonly LoadedCharacter[], palettes: readonly number[], art: CharacterArt) {
    this.fighters = fighters;
    this.figures = fighters.map(({ look }, seat) =>
      look.partners.map((partner) =>
        partner ? partner.puppets.map((_, form) => new PartnerFigure(partner, form, at(palettes, seat), art)) : [],
      ),
    );
  }

  figureOf({ owner, kind }: Entity): PartnerFigure | undefined {
    const forms = at(this.figures, seatOf(owner.player))[kind];
    return forms?.[owner.fighter.form] ?? forms?.[0];
  }

  /** Call after every stepped tick. Without `particles`, it snaps to the match as it is now. */
  tick(match: Match, particles?: Particles): void {
    const { seen, present } = this;
    const isNext = seen?.match === match && seen.round === match.round.number && seen.tick === match.tick - 1;
    this.seen = { match, tick: match.tick, round: match.round.number };
    if (!isNext || !particles) {
      present.clear();
      this.leaving = [];
    }
    const announce = (view: PartnerView): void => {
      const { glow, height } = view.figure;
      particles?.play(arrival(glow), { ...view.feetAt(1), direction: view.facing }, match.tick, height / USUAL_HEIGHT);
    };

    for (const [entity, view] of present) {
      if (entity.alive && entity.serial === view.serial) continue;
      present.delete(entity);
      // Its slot has been cleared, so only the blow tells that it was destroyed.
      const { id } = at(entity.owner.character.entities, view.kind);
      const isBlow = ({ type, name, player }: MatchEvent): boolean =>
        type === 'damage' && name === id && player !== entity.owner.player;
      view.leave([...match.events].some(isBlow));
      this.leaving.push(view);
    }
    this.leaving = this.leaving.filter((view) => {
      const stage = view.tickLeaving();
      if (stage === 'starts_to_fade') announce(view);
      return stage !== 'gone';
    });

    for (const { entities, entityCount } of match.sides) {
      for (let slot = 0; slot < entityCount; slot++) {
        const entity = at(entities, slot);
        const figure = entity.alive && kindOf(entity).isPartner ? this.figureOf(entity) : undefined;
        if (!figure) continue;
        const known = present.get(entity);
        const view = known?.figure === figure ? known : new PartnerView(figure, entity);
        present.set(entity, view);
        if (view !== known && (isNext || entity.frame === 1)) announce(view);
        view.tick();
      }
    }
  }

  /** Calls `cast` with the position and width of each partner's shadow. */
  shadows(match: Match, blend: number, cast: (x: number, y: number, width: number) => void): void {
    for (const view of this.viewsOf(match)) {
      const { x, y } = view.feetAt(blend);
      cast(x, y, view.figure.width * 2.2 * view.presenceAt(blend));
    }
  }

  /** Draws those that are striking, which go in front of the fighters, or else the rest. */
  draw(frame: Frame, match: Match, areStriking: boolean): void {
    for (const view of this.viewsOf(match)) if (view.isStriking === areStriking) view.draw(frame);
  }

  *bakeParts(): BakeQueue {
    for (const figure of this.figures.flat(2)) yield* figure.bodyView.bakeTextures?.() ?? [];
  }

  *bakeMoves(particleImages: ImageCache): BakeQueue {
    for (const [seat, { character }] of this.fighters.entries()) {
      for (const figure of at(this.figures, seat).flat()) {
        for (const { shape, color } of arrival(figure.glow)) yield* bakeParticleShape(particleImages, shape, color);
        yield* figure.bakeMoves(character.moves);
      }
    }
  }

  destroy(): void {
    for (const { bodyView } of this.figures.flat(2)) bodyView.destroy();
  }

  /** A match may be drawn at a tick that was never stepped to, as after loading a saved state. */
  private viewsOf(match: Match): PartnerView[] {
    if (this.seen?.match !== match || this.seen.tick !== match.tick) this.tick(match);
    return [...this.leaving, ...this.present.values()];
  }
}
