import { type Move, PHASES, WINDOW_NAMES, Window, type WindowEnds } from '../../../core/definitions/move.ts';
import { clamp } from '../../../core/units.ts';
import { at } from '../../../util/lists.ts';
import { DEFAULT_TICKS } from '../../character/timing.ts';
import type { MoveData } from '../../schema/move.ts';
import { type Change, setKey } from './changes.ts';
import { refit, spareFrames } from './dependent-timing.ts';
import { type EditableCharacter, keysOfMove, locationOfMove, type YamlLocation } from './editable-character.ts';

const LONGEST = 36_000;

export interface Retiming {
  readonly ends: WindowEnds;
  readonly changes: readonly Change[];
}

/** Moves one boundary, pushing any others that it meets. The active window stays at least one step long. */
function slide(ends: readonly number[], window: Window, to: number): number[] {
  const last = at(ends, Window.Reset);
  const end = window < Window.Active ? clamp(to, 0, last - 1) : clamp(to, 1, last);
  return ends.map((other, index) => {
    const gap = index < Window.Active === window < Window.Active ? 0 : 1;
    if (index === window) return end;
    return index < window ? Math.min(other, end - gap) : Math.max(other, end + gap);
  });
}

function framesOf([anticipation, commit, active, recovery, total]: WindowEnds): Record<string, number> {
  return {
    startup: commit + 1,
    active: active - commit,
    recovery: total - active,
    anticipation,
    reset: total - recovery,
  };
}

/** Edits the boundaries of a move's windows, whether it is timed in `frames` or `phases`. */
export class TimingEditor {
  /** The steps that boundaries move in: 24 phases, or the move's frames. */
  readonly steps: number;
  /** Where each window ends, in those steps. */
  readonly marks: readonly number[];
  readonly unit: 'phase' | 'frame';
  private readonly editable: EditableCharacter;
  private readonly move: Move;
  private readonly keys: MoveData;
  private readonly location: YamlLocation;

  constructor(editable: EditableCharacter, move: Move) {
    this.editable = editable;
    this.move = move;
    this.keys = keysOfMove(editable, move.id);
    this.location = locationOfMove(editable, move.id);
    const phases = this.keys.frames ? undefined : this.keys.phases;
    const endOf = (index: number): number =>
      Math.max(0, ...WINDOW_NAMES.slice(0, index + 1).map((name) => (phases?.[name]?.[1] ?? -1) + 1));
    this.unit = phases ? 'phase' : 'frame';
    this.steps = phases ? PHASES : move.duration;
    this.marks = phases ? WINDOW_NAMES.map((_, index) => endOf(index)) : move.ends;
  }

  /** Ends a window on another step, and leaves the move as long as it was. Undefined if the move would not load. */
  shift(window: Window, step: number): Retiming | undefined {
    const marks = slide(this.marks, window, step);
    return this.unit === 'phase' ? this.inPhases(marks, this.move.duration) : this.inFrames(marks);
  }

  /**
   * Moves a window's end and all later ones with it. For `phases`, only the last stretches, and `step` is then in
   * ticks.
   */
  stretch(window: Window, step: number): Retiming | undefined {
    const { marks, move, editable } = this;
    const spare = spareFrames(editable, move);
    if (this.unit === 'phase') {
      return window === Window.Reset
        ? this.inPhases(marks, clamp(step, move.duration - spare, LONGEST))
        : this.shift(window, step);
    }
    const earliest = (marks[window - 1] ?? 0) + (window === Window.Active ? 1 : 0);
    const gain = clamp(Math.max(step, earliest) - at(marks, window), -spare, LONGEST - move.duration);
    return this.inFrames(marks.map((end, index) => (index < window ? end : end + gain)));
  }

  private inFrames(marks: readonly number[]): Retiming {
    const ends = marks as WindowEnds;
    const before = framesOf(this.move.ends);
    const changed = Object.entries(framesOf(ends)).filter(([key, value]) => value !== before[key]);
    return this.retimed(ends, { frames: framesOf(ends) }, [
      ...changed.map(([key, value]) => setKey(this.location, ['frames', key], value)),
      ...this.inPlainKeys(ends),
    ]);
  }

  /**
   * A drag writes plain numbers, so what `3(5)3` or `12+8 after landing` implied must be written out as standard keys.
   */
  private inPlainKeys(ends: WindowEnds): Change[] {
    const { editable, move, location, keys } = this;
    const isText = (key: 'active' | 'recovery'): boolean => {
      const values = [move.id, ...move.like].map((id) => editable.data.moves?.[id]?.frames?.[key]);
      return typeof values.find((value) => value !== undefined) === 'string';
    };
    const [before, after] = [framesOf(move.ends), framesOf(ends)];
    const losesLanding = isText('recovery') && after.recovery !== before.recovery && keys.landing !== undefined;
    const movesHits = isText('active') && after.startup !== before.startup && after.active === before.active;
    return [
      ...(losesLanding ? [setKey(location, ['landing'], keys.landing)] : []),
      ...(movesHits ? [setKey(location, ['frames', 'active'], after.active)] : []),
    ];
  }

  private inPhases(marks: readonly number[], ticks: number): Retiming | undefined {
    const ends = marks.map((mark) => Math.ceil((mark * ticks) / PHASES)) as readonly number[] as WindowEnds;
    if (ends[Window.Active] <= ends[Window.Commit]) return undefined;
    const spans = WINDOW_NAMES.map((name, index) => [name, [marks[index - 1] ?? 0, at(marks, index) - 1]] as const);
    const phases = Object.fromEntries(spans.filter(([, [from, to]]) => from <= to));
    return this.retimed(ends, { phases, ticks }, [
      ...(marks.some((mark, index) => mark !== this.marks[index]) ? [setKey(this.location, ['phases'], phases)] : []),
      ...(ticks === (this.keys.ticks ?? DEFAULT_TICKS) ? [] : [setKey(this.location, ['ticks'], ticks)]),
    ]);
  }

  private retimed(ends: WindowEnds, timing: MoveData, changes: readonly Change[]): Retiming {
    return { ends, changes: [...changes, ...refit(this.editable, this.move, ends, timing)] };
  }
}
