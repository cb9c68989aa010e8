import type { Axis, ControlsConfig, Layout } from '../content/controls/load.ts';
import type { ListedPad } from '../content/pads/table.ts';
import { BUTTONS } from '../core/motion/buttons.ts';
import { LEFT_RIGHT, resolveAxis, UP_DOWN } from '../core/motion/socd.ts';
import { clamp } from '../core/units.ts';
import { findListed } from './models/find-listed.ts';
import { fileDefaults, fileSpares, type ModelSetup, withModel } from './models/model-defaults.ts';
import { bindingsOf, touchBindings } from './setup/bindings.ts';
import type { Bindings, DeviceKind, DeviceSetup } from './setup/setup.ts';
import { type ControlValues, isAnalogue, numberOf, PRESS_POINT } from './sources/control-values.ts';
import { Pad } from './sources/pad.ts';
import { sectorOf } from './stick-sectors.ts';

/** One player's device: half of the keyboard, a pad or the touch screen. It turns controls into actions. */
export class Device {
  /** The key under which its setup is stored. */
  readonly id: string;
  readonly kind: DeviceKind;
  /** Undefined for touch, which has no bindings to change. */
  readonly layout: Layout | undefined;
  controls: ControlsConfig;
  readonly controlValues: ControlValues;
  readonly pad: Pad | undefined;
  setup: DeviceSetup = {};
  /** The pad table's entry for this pad. */
  listed: ListedPad | undefined;
  /** What an owner has said of this pad's model. It takes effect at the next `configure`. */
  model: ModelSetup | undefined;
  /** The fighter's input on this tick. */
  word = 0;
  private bindings: Bindings = {};
  private down = new Set<string>();
  private before = new Set<string>();
  private readonly consumed = new Set<string>();
  private raw = 0;
  private resolved = 0;
  private muted = 0;

  constructor(controls: ControlsConfig, id: string, layout: Layout | undefined, source: Pad | ControlValues) {
    this.controls = controls;
    this.id = id;
    this.layout = layout;
    this.pad = source instanceof Pad ? source : undefined;
    this.controlValues = source instanceof Pad ? source.controlValues : source;
    this.kind = this.pad ? 'pad' : layout ? 'keyboard' : 'touch';
    this.configure({});
  }

  get connected(): boolean {
    return this.pad?.connected ?? true;
  }

  /** Whether it is a pad whose layout neither the browser nor the pad table knows. */
  get isUnknown(): boolean {
    return this.layout === 'stick' && !this.listed;
  }

  /** `claimed` holds the keys that players have chosen on the rest of the keyboard. */
  configure(setup: DeviceSetup, claimed: readonly string[] = []): void {
    const { controls, layout, pad } = this;
    this.setup = setup;
    if (!layout) {
      this.bindings = touchBindings(controls);
      return;
    }
    this.listed = pad && findListed(controls.pads ?? [], pad);
    const defaults = withModel(fileDefaults(controls, layout, this.listed), this.model);
    const isSetUp = this.model?.bindings !== undefined;
    const spares = fileSpares(controls, layout, this.listed);
    this.bindings = bindingsOf(controls, { layout, defaults, spares, claimed, isSetUp, setup, hatAxes: pad?.hatAxes });
    if (pad) pad.stickAxes = this.findStickAxes();
  }

  /** Takes these controls from Pause, apart from its first, until the next `configure`. */
  keepFromPause(taken: readonly string[]): void {
    const pause = this.boundTo('pause').filter((control, index) => index === 0 || !taken.includes(control));
    this.bindings = { ...this.bindings, pause };
  }

  boundTo(action: string): readonly string[] {
    return this.bindings[action] ?? [];
  }

  isDown(action: string): boolean {
    return this.down.has(action);
  }

  wasPressed(action: string): boolean {
    return this.down.has(action) && !this.before.has(action) && !this.consumed.has(action);
  }

  wasReleased(action: string): boolean {
    return !this.down.has(action) && this.before.has(action);
  }

  /** Whether the action was pressed on this tick. If so, nobody else will see that press. */
  consume(action: string): boolean {
    const pressed = this.wasPressed(action);
    if (pressed) this.consumed.add(action);
    return pressed;
  }

  /** Keeps these buttons from the fighter until they are let go, so that leaving a menu throws no punch. */
  mute(buttons: number): void {
    this.muted = buttons & BUTTONS & this.raw;
    this.word &= ~this.muted;
  }

  /** The tilt of an axis's analogue controls, from -1 to 1 in x and y, with y pointing down. */
  tilt({ x, y, scale }: Axis): readonly [number, number] {
    const along = ([less, more]: readonly [string, string]): number =>
      clamp((this.strength(more, true) - this.strength(less, true)) * scale, -1, 1);
    return [along(x), along(y)];
  }

  /** The player's own dead zone is for the fight alone, so that no setting can make the menus unusable. */
  deadZone(axis: Axis): number {
    const inFight = this.controls.actions.some(({ id, bits }) => id === axis.x[0] && bits !== 0);
    return (inFight ? this.setup.dead_zone : undefined) ?? axis.dead_zone;
  }

  /** Call once a tick, after the source has been sampled. */
  update(): void {
    [this.before, this.down] = [this.down, this.before];
    this.down.clear();
    this.consumed.clear();
    if (this.controlValues.size > 0) this.readActions();
    this.readWord();
  }

  /** The axes that have a direction at each end. */
  private findStickAxes(): Set<number> {
    const directions = this.controls.axes.flatMap(({ x, y }) => [...x, ...y]).flatMap((id) => this.boundTo(id));
    const axes = directions.filter(isAnalogue).map(numberOf);
    return new Set(axes.filter((axis) => directions.includes(`axis${axis}-`) && directions.includes(`axis${axis}+`)));
  }

  private readActions(): void {
    const { actions, axes } = this.controls;
    for (const { id } of actions) {
      if (this.strength(id, false) >= PRESS_POINT || this.strength(id, true) >= PRESS_POINT) this.down.add(id);
    }
    for (const axis of axes) {
      const [x, y] = sectorOf(...this.tilt(axis), this.deadZone(axis));
      this.setDirection(axis.x, x);
      this.setDirection(axis.y, y);
    }
  }

  /** For a stick, the eight-way sector decides which direction is down, overriding the press point. */
  private setDirection(pair: readonly [string, string], sign: number): void {
    pair.forEach((action, end) => {
      if (sign === end * 2 - 1) this.down.add(action);
      else if (this.strength(action, false) < PRESS_POINT) this.down.delete(action);
    });
  }

  private readWord(): void {
    let raw = 0;
    for (const { id, bits } of this.controls.actions) if (this.down.has(id)) raw |= bits;
    const { left_right: across, up_down: upright } = this.setup;
    // SOCD cleaning. Unless the player chose a rule, both directions go through and the game's rules decide.
    const x = across ? resolveAxis(LEFT_RIGHT, across, raw, this.raw, this.resolved) : raw & LEFT_RIGHT;
    const y = upright ? resolveAxis(UP_DOWN, upright, raw, this.raw, this.resolved) : raw & UP_DOWN;
    this.raw = raw;
    this.resolved = x | y;
    this.muted &= raw;
    this.word = x | y | (raw & BUTTONS & ~this.muted);
  }

  private strength(action: string, analogue: boolean): number {
    let most = 0;
    for (const control of this.boundTo(action)) {
      if (isAnalogue(control) === analogue) most = Math.max(most, this.controlValues.get(control) ?? 0);
    }
    return most;
  }
}
