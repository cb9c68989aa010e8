import { NONE } from '../../core/units.ts';
import { type Place, type Report, suggest } from '../source/diagnostics.ts';
import { entriesOf, placeOf, placeOfKey } from '../source/source-map.ts';
import type { PoseData } from './animation-schema.ts';
import type { PoseChange, PuppetModel } from './puppet.ts';
import { Channel, extraChannel, FAR_ARM, FAR_LEG, LimbChannel, NEAR_ARM, NEAR_LEG } from './skeleton.ts';

export const SHEET_PART = 'frame';

/** The variants that the stock animations ask for. A look need not have them all. */
const USUAL_VARIANTS = ['calm', 'focus', 'shout', 'hurt', 'out', 'smile', 'fist', 'open'];

const NUMBERS = [
  ['lean', Channel.Lean],
  ['bend', Channel.Bend],
  ['head', Channel.Head],
  ['twist', Channel.Twist],
  ['spin', Channel.Spin],
  ['turn', Channel.Turn],
  ['squash', Channel.Squash],
  ['near_elbow', NEAR_ARM.channel + LimbChannel.Fold],
  ['far_elbow', FAR_ARM.channel + LimbChannel.Fold],
  ['near_knee', NEAR_LEG.channel + LimbChannel.Fold],
  ['far_knee', FAR_LEG.channel + LimbChannel.Fold],
] as const;

const ENDS = [
  ['near_hand', NEAR_ARM],
  ['far_hand', FAR_ARM],
  ['near_foot', NEAR_LEG],
  ['far_foot', FAR_LEG],
] as const;

/** Resolves the names in poses against one model. */
export class PoseCompiler {
  readonly named = new Map<string, PoseChange>();
  private readonly written: Readonly<Record<string, PoseData>>;
  private readonly model: PuppetModel;
  private readonly report: Report;

  constructor(written: Readonly<Record<string, PoseData>>, model: PuppetModel, report: Report) {
    this.written = written;
    this.model = model;
    this.report = report;
    for (const [name, data] of entriesOf(written)) this.named.set(name, this.compile(data, [name]));
  }

  /** Includes all that its named pose sets. */
  compile(data: PoseData, trail: readonly string[] = []): PoseChange {
    const base = this.baseOf(data, trail);
    const channels = new Map(base?.channels);
    const shown = new Map(base?.shown);
    const setAll = (first: number, values: readonly number[]): void => {
      for (const [index, value] of values.entries()) channels.set(first + index, value);
    };
    setAll(Channel.HipsX, data.hips ?? []);
    for (const [key, limb] of ENDS) {
      const [x, y = 0, angle = 0] = data[key] ?? [];
      if (x === undefined) continue;
      setAll(limb.channel, [x, y, angle, 1, 1, 1]);
    }
    for (const [key, channel] of NUMBERS) if (data[key] !== undefined) channels.set(channel, data[key]);
    const bones = this.model.bones.map(({ name }) => name);
    for (const [name, [angle = 0, x = 0, y = 0, scale = 1]] of entriesOf(data.bones)) {
      if (bones.includes(name)) setAll(extraChannel(bones.indexOf(name)), [angle, x, y, scale]);
      else this.unknown('extra bone', name, placeOfKey(data.bones ?? {}, name), bones);
    }
    if (data.face) this.show(shown, 'face', data.face, placeOf(data, 'face'));
    if (data.hands) this.show(shown, 'hand', data.hands, placeOf(data, 'hands'));
    if (data.frame) this.show(shown, SHEET_PART, data.frame, placeOf(data, 'frame'));
    for (const [part, variant] of entriesOf(data.show)) this.show(shown, part, variant, placeOf(data.show ?? {}, part));
    return { channels, shown };
  }

  private unknown(kind: string, name: string, place: Place, known: readonly string[]): void {
    this.report.error(place, `there is no ${kind} "${name}"`, suggest(name, new Set(known)));
  }

  private baseOf(data: PoseData, trail: readonly string[]): PoseChange | undefined {
    const { pose } = data;
    if (pose === undefined) return undefined;
    const place = placeOf(data, 'pose');
    const written = Object.hasOwn(this.written, pose) ? this.written[pose] : undefined;
    if (!written) this.unknown('pose', pose, place, Object.keys(this.written));
    else if (!trail.includes(pose)) return this.named.get(pose) ?? this.compile(written, [...trail, pose]);
    else this.report.error(place, `poses start from each other: ${[...trail, pose].join(' -> ')}`, 'remove one link');
    return undefined;
  }

  private show(shown: Map<number, number>, name: string, variant: string, place: Place): void {
    const { parts } = this.model;
    const isUsual = /^(face|(near_|far_)?hand)$/.test(name) && USUAL_VARIANTS.includes(variant);
    if (!isUsual && !parts.some(({ names }) => names.includes(name)))
      this.unknown(
        'part',
        name,
        place,
        parts.flatMap(({ names }) => names),
      );
    for (const [index, part] of parts.entries()) {
      if (!part.names.includes(name)) continue;
      const variants = part.variants.map((drawing) => drawing.name);
      const isNumbered = name === SHEET_PART && /^\d+$/.test(variant) && Number(variant) < variants.length;
      const found = isNumbered ? Number(variant) : variants.indexOf(variant);
      if (found === NONE && !isUsual && variants.length > 0)
        this.unknown(name === SHEET_PART ? name : `variant of ${name}`, variant, place, variants);
      shown.set(index, Math.max(0, found));
    }
  }
}
