import { NONE } from '../../core/units.ts';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { entriesOf, merge, placeOf } from '../source/source-map.ts';
import type { AnimationData, KeyData } from './animation-schema.ts';
import type { PoseCompiler } from './poses.ts';
import type { Animation, AnimationKey, PuppetModel, ThrowGrip } from './puppet.ts';
import { BONE_NAMES } from './skeleton.ts';

export type Animations = Readonly<Record<string, AnimationData>>;

const MOVE_SPANS = ['startup', 'anticipation', 'commit', 'active', 'recovery', 'reset', 'air', 'landing'];
const THROW_SPANS = ['hold', 'release'];
const AT = /^(?:([a-z]+\d*)\s*)?(?:(?<![a-z\d])(\d*\.?\d+))?$/;

function compileAt(key: KeyData, spans: readonly string[], report: Report): Pick<AnimationKey, 'span' | 'share'> {
  const place = placeOf(key, 'at');
  const parsed = AT.exec(key.at.trim().toLowerCase());
  const [, span = '', share = '0'] = parsed ?? [];
  const isOfHit = spans === MOVE_SPANS && /^(hit|gap)[1-9]\d*$/.test(span);
  if (!parsed || Number(share) > 1)
    report.error(place, `"${key.at}" is not a time`, `write a share from 0 to 1, or one such as "${spans[0]} 0.5"`);
  else if (span && !isOfHit && !spans.includes(span))
    report.error(
      place,
      `there is no span "${span}"`,
      suggest(span, spans === MOVE_SPANS ? [...spans, 'hit1', 'gap2'] : spans),
    );
  return { span, share: Number(share) };
}

/** An animation that is `like` its own name starts from the stock one. */
function inherit(
  name: string,
  own: Animations,
  stock: Animations,
  report: Report,
  trail: string[] = [],
): AnimationData {
  const isOwn = Object.hasOwn(own, name) && trail.at(-1) !== name;
  const data = (isOwn ? own[name] : stock[name]) ?? {};
  const { like } = data;
  if (like === undefined) return data;
  const place = placeOf(data, 'like');
  const known = like === name ? Object.keys(stock) : [...Object.keys(own), ...Object.keys(stock)];
  if (!known.includes(like)) report.error(place, `there is no animation "${like}"`, suggest(like, known));
  else if (!trail.includes(like)) return merge(inherit(like, own, stock, report, [...trail, name]), data);
  else report.error(place, `animations are like each other: ${[...trail, name, like].join(' -> ')}`, 'remove one link');
  return data;
}

function compileAnimation(data: AnimationData, poses: PoseCompiler, model: PuppetModel, report: Report): Animation {
  const bones = [...BONE_NAMES, ...model.bones.map(({ name }) => name)];
  const boneOf = (name: string, place: Place): number => {
    if (name !== 'none' && !bones.includes(name))
      report.error(place, `there is no bone "${name}"`, suggest(name, bones));
    return bones.indexOf(name);
  };
  const usual = data.strike ? boneOf(data.strike, placeOf(data, 'strike')) : NONE;
  const compileKeys = (keys: readonly KeyData[] | undefined, spans: readonly string[]): AnimationKey[] => {
    let strike = usual;
    let grip: ThrowGrip = 'none';
    return (keys ?? []).map((key) => {
      if (key.strike) strike = boneOf(key.strike, placeOf(key, 'strike'));
      grip = key.grip ?? grip;
      const fresh = key.pose !== undefined;
      return { ...poses.compile(key), ...compileAt(key, spans, report), fresh, ease: key.ease, strike, grip };
    });
  };
  const { stride, lift = 10, contact = 0.5, extend = true, smear = true, ticks = 60 } = data;
  return {
    keys: compileKeys(data.keys, MOVE_SPANS),
    throw: compileKeys(data.throw, THROW_SPANS),
    strike: usual,
    extend,
    smear,
    ticks,
    loop: stride ? 0 : data.loop,
    gait: stride ? { stride, lift, contact } : undefined,
  };
}

export function compileAnimations(
  own: Animations,
  stock: Animations,
  poses: PoseCompiler,
  model: PuppetModel,
  report: Report,
): Map<string, Animation> {
  const names = new Set([...entriesOf(stock), ...entriesOf(own)].map(([name]) => name));
  return new Map(
    [...names].map((name) => [name, compileAnimation(inherit(name, own, stock, report), poses, model, report)]),
  );
}
