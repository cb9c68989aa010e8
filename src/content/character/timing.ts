import { PHASES, type Span, WINDOW_NAMES, Window, type WindowEnds } from '../../core/definitions/move.ts';
import { at } from '../../util/lists.ts';
import { listOf } from '../schema/fields.ts';
import type { MoveData } from '../schema/move.ts';
import type { SpanData } from '../schema/timing.ts';
import type { Report } from '../source/diagnostics.ts';
import { placeOf } from '../source/source-map.ts';

export const DEFAULT_TICKS = 60;

type Phases = NonNullable<MoveData['phases']>;

function phasesText(from: number, to: number): string {
  return from === to ? `phase ${from}` : `phases ${from} to ${to}`;
}

/** Whether the windows cover every phase once, in order. */
export function checkPhases(phases: Phases, report: Report): boolean {
  const before = report.errors;
  let next = 0;
  let previous = '';
  for (const name of WINDOW_NAMES) {
    const span = phases[name];
    if (!span) continue;
    const [from, to] = span;
    const place = placeOf(span);
    if (to < from) {
      report.error(place, `the ${name} window ends before it starts`, 'give its first phase, then its last');
    } else if (from > next) {
      report.error(
        place,
        `a gap before the ${name} window leaves ${phasesText(next, from - 1)} out`,
        `start it at ${next}`,
      );
    } else if (from < next) {
      report.error(
        place,
        `the ${name} window overlaps ${previous}, which ends at phase ${next - 1}`,
        `start it at ${next}`,
      );
    }
    next = Math.max(from, to) + 1;
    previous = name;
  }
  if (!phases.active) report.error(placeOf(phases), 'there is no active window', 'add one, such as active: [10, 13]');
  else if (next < PHASES) {
    const last = phases[previous as keyof Phases] ?? phases;
    const message = `a gap after the ${previous} window leaves ${phasesText(next, PHASES - 1)} out`;
    report.error(placeOf(last), message, `end the last window at ${PHASES - 1}`);
  }
  return report.errors === before;
}

function endsOfPhases(phases: Phases, ticks: number, move: MoveData, report: Report): WindowEnds | undefined {
  if (!checkPhases(phases, report)) return undefined;
  let end = 0;
  const ends = WINDOW_NAMES.map((name) => {
    const last = phases[name]?.[1];
    if (last !== undefined) end = Math.ceil(((last + 1) * ticks) / PHASES);
    return end;
  }) as unknown as WindowEnds;
  if (ends[Window.Active] > ends[Window.Commit]) return ends;
  const message = `over ${ticks} ticks the active window is left with no tick`;
  report.error(placeOf(move, 'ticks'), message, 'raise "ticks", or give the active window more phases');
  return undefined;
}

function endsOfFrames(frames: NonNullable<MoveData['frames']>, report: Report): WindowEnds | undefined {
  const { startup, active, recovery, anticipation = 0, reset = 0 } = frames;
  if (startup === undefined || active === undefined || recovery === undefined) {
    const missing = (['startup', 'active', 'recovery'] as const).filter((key) => frames[key] === undefined);
    const fix = 'write frames: { startup: 4, active: 3, recovery: 7 }';
    report.error(placeOf(frames), `"frames" is missing ${missing.join(' and ')}`, fix);
  } else if (anticipation >= startup) {
    const message = `the anticipation window is longer than the ${startup - 1} frames before the active one`;
    report.error(placeOf(frames, 'anticipation'), message, `use ${startup - 1} at most`);
  } else if (reset > recovery) {
    report.error(
      placeOf(frames, 'reset'),
      'the reset window is longer than the recovery it is part of',
      `use ${recovery} at most`,
    );
  } else {
    const total = startup - 1 + active + recovery;
    return [anticipation, startup - 1, startup - 1 + active, total - reset, total];
  }
  return undefined;
}

/** Converts `frames` or `phases` to the last frame of each of the five windows. */
export function compileWindows(id: string, move: MoveData, report: Report): WindowEnds | undefined {
  if (move.frames) return endsOfFrames(move.frames, report);
  if (move.phases) return endsOfPhases(move.phases, move.ticks ?? DEFAULT_TICKS, move, report);
  const fix = 'add frames: { startup: 4, active: 3, recovery: 7 }, or "phases" or "pcam"';
  report.error(placeOf(move), `the move "${id}" has no timing: "frames" is missing`, fix);
  return undefined;
}

/** V8 may hold a list's whole numbers as floats. One such frame in a span makes each tick allocate when it reads any. */
export function asInteger(frame: number): number {
  return frame | 0;
}

/** Converts window names and frame ranges to spans of a move's frames. */
export class MoveTimeline {
  readonly ends: WindowEnds;
  readonly whole: Span;
  private readonly report: Report;

  constructor(ends: WindowEnds, report: Report) {
    this.ends = ends;
    this.whole = { from: 1, to: ends[Window.Reset] };
    this.report = report;
  }

  window(index: number): Span {
    return { from: (this.ends[index - 1] ?? 0) + 1, to: at(this.ends, index) };
  }

  /** Checks that `holder[key]`, which is `frame`, falls inside the move. */
  frame(frame: number, holder: object, key: string, last = this.whole.to): number {
    if (frame > last)
      this.report.error(placeOf(holder, key), `frame ${frame} is past the end, frame ${last}`, `use ${last} at most`);
    return asInteger(frame);
  }

  spans(data: SpanData, otherwise: Span = this.whole): Span[] {
    if (typeof data === 'string') return [this.window(WINDOW_NAMES.indexOf(data))];
    if (data.frames)
      return [{ from: this.frame(data.frames[0], data, 'frames'), to: Math.min(data.frames[1], this.whole.to) }];
    return data.during ? listOf(data.during).flatMap((name) => this.spans(name)) : [otherwise];
  }

  allSpans(data: boolean | SpanData | SpanData[] | undefined): Span[] {
    if (typeof data === 'boolean') return data ? [this.whole] : [];
    return listOf(data).flatMap((span) => this.spans(span));
  }
}
