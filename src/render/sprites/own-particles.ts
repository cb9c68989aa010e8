import type { LoadedCharacter } from '../../content/character/load.ts';
import { frameAt, lengthOf } from '../../content/look/frame-list.ts';
import type { SpriteParticle } from '../../content/look/named-particles.ts';
import { isStockParticle } from '../../content/look/particles.ts';
import type { Recoloring } from '../../content/look/recoloring.ts';
import { recoloringOf } from '../../content/look/recoloring.ts';
import type { MatchEvent } from '../../core/events.ts';
import type { Body, Match } from '../../core/match.ts';
import { seatOf } from '../../core/seat.ts';
import { CM } from '../../core/units.ts';
import { at } from '../../util/lists.ts';
import { compose, transformAt } from '../../util/transform.ts';
import { drawPositionOf } from '../body-position.ts';
import type { EffectOrigin, Particles } from '../effects/particles.ts';
import { shownOpeningOf } from '../effects/shown-opening.ts';
import { stockEffect } from '../effects/stock.ts';
import type { Frame } from '../frame.ts';
import { arenaToScreen } from '../viewport.ts';
import type { FrameTextures } from './frame-textures.ts';
import { particleNameOf } from './particle-name.ts';

const MOST_SHOWN = 48;

interface Playing extends EffectOrigin {
  readonly particle: SpriteParticle;
  readonly recoloring: Recoloring;
  readonly startedAt: number;
  /** The body that it moves with. Its `x` and `y` are then from that body, and an entity's `serial` tells that it is gone. */
  readonly leader: { readonly body: Body; readonly serial: number } | undefined;
}

function serialOf(body: Body): number {
  return body.isFighter ? 0 : body.serial;
}

/** Plays the particles that characters choose for themselves: their sparks, their entities' endings and their sheets' effects. */
export class OwnParticles {
  private readonly fighters: readonly LoadedCharacter[];
  private readonly palettes: readonly number[];
  private readonly textures: FrameTextures | undefined;
  private playing: Playing[] = [];

  constructor(fighters: readonly LoadedCharacter[], palettes: readonly number[], textures: FrameTextures | undefined) {
    this.fighters = fighters;
    this.palettes = palettes;
    this.textures = textures;
  }

  /** Plays what a character shows for an event. Returns whether that takes the place of the game's own effect. */
  play(event: Readonly<MatchEvent>, match: Match, stock: Particles): boolean {
    if (event.player === 0) return false;
    const own = seatOf(event.player);
    const name = particleNameOf(event, match, at(this.fighters, own));
    if (name === undefined) return false;
    const origin = { x: event.x / CM, y: -event.y / CM, direction: event.direction || 1 };
    // A fighter in its opponent's state runs the opponent's script.
    const seat = isStockParticle(name) || at(this.fighters, own).look.particles.has(name) ? own : 1 - own;
    const particle = at(this.fighters, seat).look.particles.get(name);
    if (particle) {
      const side = at(match.sides, own);
      const body =
        event.type === 'particle' && particle.follows ? (side.entities[event.slot] ?? side.fighter) : undefined;
      this.playing.push({
        ...origin,
        // Scripts run before bodies move.
        ...(body && { x: origin.x - body.previousX / CM, y: origin.y + body.previousY / CM }),
        particle,
        recoloring: recoloringOf(particle, at(this.palettes, seat)),
        startedAt: match.tick,
        leader: body && { body, serial: serialOf(body) },
      });
      this.playing.splice(0, this.playing.length - MOST_SHOWN);
    } else stock.play(stockEffect(name), origin, match.tick);
    // The game's sparks are what tells a counter or a punish.
    return event.type !== 'hit' || shownOpeningOf(event) === 'none';
  }

  /** Removes those that have ended by `tick`, and those that a rewind to before `tick` has undone. */
  prune(tick: number): void {
    this.playing = this.playing.filter(
      ({ particle, startedAt }) => startedAt < tick && tick <= startedAt + lengthOf(particle),
    );
  }

  clear(): void {
    this.playing = [];
  }

  draw(frame: Frame, match: Match, behind: boolean): void {
    const { viewport, blend } = frame;
    for (const { particle, recoloring, startedAt, leader, x, y, direction } of this.playing) {
      const age = match.tick - startedAt;
      if (particle.isBehind !== behind || age >= lengthOf(particle)) continue;
      if (leader && serialOf(leader.body) !== leader.serial) continue;
      const from = leader ? drawPositionOf(leader.body, blend) : { x: 0, y: 0 };
      const toArena = transformAt({ x: from.x + x, y: from.y + y }, 0, direction, 1);
      this.textures?.draw(frame, frameAt(particle, age), recoloring, compose(arenaToScreen(viewport), toArena));
    }
  }
}
