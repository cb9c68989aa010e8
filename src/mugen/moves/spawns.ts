import { at } from '../../util/lists.ts';
import { type Firing, Moment } from '../states/moment.ts';
import { lettersOf } from '../states/state-files.ts';
import { onsetsOf, parameterOf, type Tick, trace } from '../states/trace.ts';
import { frameListOf } from './assets.ts';
import { isActive } from './course.ts';
import { explodOf, LONGEST_EFFECT, resized } from './effects.ts';
import { classOf } from './hit-numbers.ts';
import { helperShotOf, projectileOf } from './projectiles.ts';
import type { Data } from './units.ts';
import { type Cue, include, type Workings } from './workings.ts';

// Finds what a move puts into the arena: projectiles, helpers and Explods, and whatever its helpers make in turn.

export interface Shot {
  readonly index: number;
  readonly data: Data;
  /** In centimetres from the fighter, or from its opponent. */
  readonly x: number;
  readonly y: number;
  readonly isAtOpponent: boolean;
  /** MUGEN's class of attack. */
  readonly attackClass: string;
}

interface Place {
  /** In pixels, measured as the maker's own position is. */
  readonly x: number;
  readonly y: number;
  readonly isAtOpponent: boolean;
}

const ON_OPPONENT = 'an effect cannot be placed on the opponent';
const IN_THROW = 'a throw cannot also shoot';
const DEEPEST_HELPER = 2;
const MOST_SPAWNS = 40;
/** Further than this from the fighter, in centimetres, a place is off the screen. */
const FARTHEST = 1000;

function helperStart(firing: Firing, place: Place): Moment {
  const { moment } = firing;
  return Object.assign(new Moment(moment.program), {
    ...{ x: place.x, y: place.y, facing: moment.facing * Math.sign(parameterOf(firing, 'facing') || 1) },
    ...{ nextState: parameterOf(firing, 'stateno') ?? 0, helperId: parameterOf(firing, 'id') ?? 0 },
    ...{ variables: moment.variables, hasControl: false, animation: -1 },
  });
}

export class Spawns {
  readonly shots: Shot[] = [];
  readonly cues: Cue[] = [];
  private readonly fighter: readonly Tick[];
  private readonly workings: Workings;
  private readonly canShoot: boolean;
  private count = 0;

  /** A throw can have only `effects`, since nothing can hit its victim. */
  constructor(ticks: readonly Tick[], workings: Workings, wanted: 'all' | 'effects' = 'all') {
    this.canShoot = wanted === 'all';
    this.fighter = ticks;
    this.workings = workings;
    this.addFrom(ticks, 0, 0, false);
  }

  /** `start` is the index, among the fighter's ticks, of the first of `ticks`. */
  private addFrom(ticks: readonly Tick[], start: number, depth: number, isAtOpponent: boolean): void {
    const { omissions } = this.workings;
    for (const firing of onsetsOf(ticks, 'projectile', 'helper', 'explod')) {
      const { controller } = firing;
      const index = start + firing.index;
      const place = this.placeOf(firing, isAtOpponent);
      if (!place) omissions.refuse(controller, 'it is placed on the screen, and not by a fighter');
      else if (++this.count > MOST_SPAWNS) omissions.refuse(controller, `the move already makes ${MOST_SPAWNS} things`);
      else if (controller.type === 'projectile' && !this.canShoot) omissions.refuse(controller, IN_THROW);
      else if (controller.type === 'helper') this.addHelper(firing, index, place, depth);
      else if (controller.type === 'projectile')
        this.addShot(firing, index, place, projectileOf(firing, this.workings));
      else if (place.isAtOpponent) omissions.refuse(controller, ON_OPPONENT);
      else this.addEffect(index, place, explodOf(firing, ticks.slice(firing.index), this.workings));
    }
  }

  private fighterAt(index: number): Moment {
    const { after } = at(this.fighter, Math.min(index, this.fighter.length - 1));
    return index < this.fighter.length
      ? after
      : after.with({ state: 0, animation: 0, moveType: 'I', hasControl: true });
  }

  private placeOf(firing: Firing, isAtOpponent: boolean): Place | undefined {
    const { controller, moment } = firing;
    const from = lettersOf(controller, 'postype') ?? 'P1';
    const [x = 0, y = 0] = [0, 1].map((axis) =>
      parameterOf(firing, controller.type === 'projectile' ? 'offset' : 'pos', axis),
    );
    if (from === 'P2') return { x, y, isAtOpponent: true };
    return from === 'P1' ? { x: moment.x + moment.facing * x, y: moment.y + y, isAtOpponent } : undefined;
  }

  private offsetOf(index: number, place: Place): { x: number; y: number } | undefined {
    const { units } = this.workings;
    const { before } = at(this.fighter, Math.min(index, this.fighter.length - 1));
    const from = place.isAtOpponent ? { x: 0, y: 0 } : before;
    const offset = { x: units.whole(place.x - from.x), y: units.whole(from.y - place.y) };
    return Math.abs(offset.x) <= FARTHEST && Math.abs(offset.y) <= FARTHEST ? offset : undefined;
  }

  private addEffect(index: number, place: Place, particle: string | undefined): void {
    const { x = 0, y = 0 } = this.offsetOf(index, place) ?? {};
    const action = { play_particle: x || y ? { particle, x: x || undefined, y: y || undefined } : particle };
    if (particle) this.cues.push({ index: Math.min(index, this.fighter.length - 1), action });
  }

  private addShot(hit: Firing, index: number, place: Place, data: Data | undefined): void {
    const { x = 0, y = 0 } = this.offsetOf(index, place) ?? {};
    const last = this.fighter.length - 1;
    // An entity below the floor would vanish at once.
    const height = place.isAtOpponent || this.fighterAt(index).y >= 0 ? Math.max(0, y) : y;
    if (data)
      this.shots.push({
        index: Math.min(index, last),
        data,
        x,
        y: height,
        isAtOpponent: place.isAtOpponent,
        attackClass: classOf(hit),
      });
  }

  private addHelper(firing: Firing, index: number, place: Place, depth: number): void {
    const { assets, omissions, units } = this.workings;
    const start = helperStart(firing, place);
    const follow = (contact?: 'hit'): { ticks: readonly Tick[]; exit: Tick | undefined } =>
      trace(start, { contact, follows: () => true, rootAt: (tick) => this.fighterAt(index + tick) });
    const { ticks, exit } = depth <= DEEPEST_HELPER ? follow() : { ticks: [], exit: undefined };
    const firstActive = ticks.findIndex(isActive);
    const hit = ticks[firstActive]?.after.hit;
    if (hit ? !this.canShoot : !exit) {
      omissions.refuse(firing.controller, hit ? IN_THROW : 'the helper neither attacks nor ends');
      return;
    }
    const size = (axis: string): number => {
      const own = start.program.constants.get(`size.${axis}scale`);
      return (parameterOf(firing, `size.${axis}scale`) || own) / own;
    };
    const stretch = { x: size('x'), y: size('y') };
    const all = exit ? [...ticks, exit] : ticks;
    omissions.carry(firing.controller);
    include(all, this.workings);
    // What it shows before it can hit is an effect.
    const { world, x, y } = units.scale;
    const showings = ticks.slice(0, hit ? firstActive : LONGEST_EFFECT).map(({ frame, after }) => ({
      ...{ frame, facing: after.facing },
      ...{
        x: ((after.x - place.x) * world) / x / stretch.x,
        y: Math.max(-FARTHEST, Math.min(FARTHEST, ((after.y - place.y) * world) / y / stretch.y)),
      },
    }));
    const shown = resized(frameListOf(showings), stretch.x, stretch.y);
    if (place.isAtOpponent)
      this.workings.notes.push(omissions.add(firing.controller, "a helper's picture", ON_OPPONENT));
    else this.addEffect(index, place, assets.effect(`effect_${ticks[0]?.after.animation}`, shown));
    if (hit) {
      const onHit = follow('hit').ticks.slice(firstActive);
      include(onHit, this.workings);
      const data = helperShotOf(ticks.slice(firstActive), onHit, stretch, this.workings);
      const { after } = at(ticks, firstActive);
      this.addShot(hit, index + firstActive, { ...place, x: after.x, y: after.y }, data);
    }
    // A flying helper's trail cannot follow its entity.
    this.addFrom(hit ? all.slice(0, firstActive + 1) : all, index, depth + 1, place.isAtOpponent);
  }
}
