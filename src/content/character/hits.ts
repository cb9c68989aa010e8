import { AttackKind, type Hit } from '../../core/definitions/attack.ts';
import { type Grab, type Stance, Window } from '../../core/definitions/move.ts';
import { LIMITS } from '../../core/state/limits.ts';
import type { AttackData } from '../schema/attack.ts';
import { listOf } from '../schema/fields.ts';
import { length } from '../schema/geometry.ts';
import type { MoveData } from '../schema/move.ts';
import { placeOf, without } from '../source/source-map.ts';
import { compileAttack } from './attacks.ts';
import { compileHitboxes } from './hitboxes.ts';
import { layer } from './merge-data.ts';
import { hasHits } from './normalize-move.ts';
import type { Notation } from './notation.ts';
import type { Scope } from './scope.ts';
import { asInteger, type MoveTimeline } from './timing.ts';

/** The default launch speed of a throw's victim. */
const DEFAULT_THROW_LAUNCH = { x: 5, y: 7 };

function isThrow(data: MoveData): boolean {
  return data.type === 'throw' || data.throw !== undefined;
}

export function compileGrab(
  data: MoveData,
  inputs: readonly Notation[],
  stance: Stance,
  timeline: MoveTimeline,
  scope: Scope,
): Grab | undefined {
  if (!isThrow(data)) return undefined;
  const { throws } = scope.rules;
  const given = data.throw ?? {};
  const breakable = given.breakable ?? !(data.type === 'super' || inputs.some(({ motions }) => motions.length > 0));
  const slam = given.slam ?? Math.min(throws.slam, given.ticks ?? throws.slam);
  const duration = given.ticks ?? slam + throws.ticks - throws.slam;
  const earliest = breakable ? throws.tech_window + 1 : 2;
  timeline.frame(slam, given, 'slam', duration);
  if (slam < earliest) {
    const why = breakable ? 'before the time to break the throw is over' : 'on the frame of the catch';
    scope.report.error(placeOf(given, 'slam'), `the slam comes ${why}`, `use frame ${earliest} or later`);
  }
  const catches = listOf(given.catches ?? (stance === 'air' ? 'airborne' : 'grounded'));
  const path = given.path ?? [
    { frame: Math.ceil(slam / 3), x: 62 },
    { frame: slam, x: 75, y: 40, angle: 25 },
  ];
  return {
    breakable,
    catchesAirborne: catches.includes('airborne'),
    catchesGrounded: catches.includes('grounded') || !catches.includes('airborne'),
    catchesStunned: catches.includes('stunned'),
    slam,
    duration,
    path: path
      .map((point) => ({
        frame: timeline.frame(point.frame, point, 'frame', slam),
        x: length(point.x ?? 0),
        y: length(point.y ?? 0),
        angle: Math.round(point.angle ?? 0),
      }))
      .sort((a, b) => a.frame - b.frame),
  };
}

export function compileHits(
  id: string,
  data: MoveData,
  grab: Grab | undefined,
  timeline: MoveTimeline,
  scope: Scope,
): Hit[] {
  const active = timeline.window(Window.Active);
  const listed = data.hits ?? (hasHits(data) ? [{ frames: [active.from, active.to] as [number, number] }] : []);
  if (listed.length > LIMITS.hitsPerMove) {
    scope.report.error(
      placeOf(data, 'hits'),
      `a move has ${LIMITS.hitsPerMove} hits at most`,
      'cancel into a second move for more',
    );
  }
  const kind = grab ? AttackKind.Throw : data.type === 'projectile' ? AttackKind.Projectile : AttackKind.Strike;
  const toss: AttackData = {
    damage: scope.rules.throws.damage,
    knockdown: true,
    launch: data.momentum ? undefined : DEFAULT_THROW_LAUNCH,
  };
  // Hits do not inherit the move's effects. Those stay on the move, so that its projectiles trigger them too.
  const shared = without(grab ? layer<AttackData>(toss, data) : data, ['effects']);

  return listed.map((hit: NonNullable<MoveData['hits']>[number]) => {
    const [from, to] = [asInteger(hit.frames[0]), asInteger(hit.frames[1])];
    const { boxes, boxesByFrame } = compileHitboxes(
      listOf(hit.hitbox ?? data.hitbox),
      { from, to },
      active,
      scope.report,
    );
    if (from < active.from || to > active.to) {
      const message = `a hit on frames ${from} to ${to} is outside the active window`;
      scope.report.error(placeOf(hit, 'frames'), message, `keep it within ${active.from} to ${active.to}`);
    }
    if (boxes.length === 0) scope.report.error(placeOf(hit), 'this hit has no hitbox', 'give one here or on the move');
    const busy = grab ? grab.duration - grab.slam + 1 : timeline.whole.to - from + 1;
    const setting = { source: id, kind, busy: scope.origins.performers.has(id) ? undefined : busy };
    const attack = compileAttack(layer<AttackData>(shared, hit), setting, scope);
    return { from, to, boxes, boxesByFrame, attack, rearm: hit.rearm ?? false };
  });
}
