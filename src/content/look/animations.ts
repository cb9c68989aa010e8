import { NONE } from '../../core/units.ts';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { entriesOf, merge, placeOf, without } from '../source/source-map.ts';
import type { AnimationData, KeyData } from './animation-schema.ts';
import { lengthOf } from './frame-list.ts';
import type { FrameListCompiler } from './frame-list-compiler.ts';
import type { PoseCompiler } from './poses.ts';
import type { Animation, AnimationKey, PuppetModel, ThrowGrip } from './puppet.ts';
import { BONE_NAMES } from './skeleton.ts';
import { LOOPING_ANIMATIONS } from './state-animations.ts';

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
  else if (!trail.includes(like)) {
    const under = inherit(like, own, stock, report, [...trail, name]);
    return merge(without(under, [...(data.keys ? ['frames'] : []), ...(data.throw ? ['throw_frames'] : [])]), data);
  } else
    report.error(place, `animations are like each other: ${[...trail, name, like].join(' -> ')}`, 'remove one link');
  return data;
}

/** What only the animations of a sprite sheet have. The rest leave these fields out, to keep a packed look small. */
function compileFrames(name: string, data: AnimationData, lists: FrameListCompiler): Partial<Animation> {
  const { stretch = false, behind = false, follow = false } = data;
  const frames = data.frames && lists.compile(data.frames, LOOPING_ANIMATIONS.has(name) || data.stride !== undefined);
  return {
    ...(frames && { frames, ticks: lengthOf(frames) }),
    ...(data.throw_frames && { throwFrames: lists.compile(data.throw_frames, false) }),
    ...(data.victim_frames && { victimFrames: lists.compileNames(data.victim_frames) }),
    ...(stretch && { stretches: true }),
    ...((behind || follow) && { asParticle: { isBehind: behind, follows: follow } }),
  };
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
    ...((data.spark || data.block_spark) && { sparks: { hit: data.spark, block: data.block_spark } }),
  };
}

export function compileAnimations(
  own: Animations,
  stock: Animations,
  poses: PoseCompiler,
  model: PuppetModel,
  lists: FrameListCompiler | undefined,
  report: Report,
): Map<string, Animation> {
  const names = new Set([...entriesOf(stock), ...entriesOf(own)].map(([name]) => name));
  return new Map(
    [...names].map((name) => {
      const data = inherit(name, own, stock, report);
      return [
        name,
        { ...compileAnimation(data, poses, model, report), ...(lists && compileFrames(name, data, lists)) },
      ];
    }),
  );
}
