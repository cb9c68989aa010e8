import { at } from '../../util/lists.ts';
import { fold } from '../states/fold.ts';
import { type Contact, type Controls, type Moment, NO_CONTROLS } from '../states/moment.ts';
import { type Controller, numberOf } from '../states/state-files.ts';
import type { Tick } from '../states/trace.ts';
import { addBranches, closeVersionOf } from './branches.ts';
import { addCancels } from './cancel-windows.ts';
import { courseOf, isActive, isHighUp, liftedHighUp } from './course.ts';
import { addInput, type Branch, type Draft, type Finder, isAirborne } from './drafts.ts';
import type { Omissions } from './omissions.ts';
import { COMMAND_STATE, type Opening, Openings } from './openings.ts';
import type { Presses } from './presses.ts';
import { type Start, startsOf } from './situations.ts';
import type { Units } from './units.ts';

const MOST_MOVES = 400;
/** A follow-up can differ slightly with each move that leads to it. Past this many versions, the first serves. */
const MOST_VERSIONS = 4;
/** The game remembers only so many moves in one string of cancels. */
const MOST_BRANCHES_IN_ROW = 24;

/** Two traces with one signature make the same move. */
function signatureOf(ticks: readonly Tick[]): unknown[] {
  return ticks.map(({ frame, firings }) => [
    frame?.line,
    firings.map(({ controller, moment }) => [
      controller.line,
      [...controller.parameters.values()].flatMap(({ values }) => values.map((value) => fold(value, moment))),
    ]),
  ]);
}

function depthOf({ parent, branch }: Draft): number {
  return parent && branch ? 1 + depthOf(parent) : 0;
}

/** MUGEN takes the first ChangeState that holds, so an earlier start can hide a later one. */
function hides(earlier: Start, later: Start): boolean {
  const isSameInput =
    earlier.press === later.press &&
    earlier.from === later.from &&
    isAirborne(earlier.moment) === isAirborne(later.moment);
  const isLooser = earlier.meter <= later.meter && earlier.conditions.every((each) => later.conditions.includes(each));
  return isSameInput && isLooser;
}

interface Origin {
  readonly held?: Controls;
  readonly opener?: Controller;
  readonly parent?: Draft;
  readonly branch?: Branch;
  /** Moves with different keys are never taken for one. */
  readonly key?: string;
}

/** Finds every move that a player can reach: from neutral, by a cancel, or as a branch of another. */
export class MoveFinder implements Finder {
  readonly openings: Openings;
  readonly units: Units;
  readonly omissions: Omissions;
  readonly drafts: Draft[] = [];
  private readonly bySignature = new Map<string, Draft>();

  constructor(
    standing: Moment,
    presses: Presses,
    units: Units,
    omissions: Omissions,
    onProgress?: (share: number) => void,
  ) {
    this.openings = new Openings(presses, standing);
    this.units = units;
    this.omissions = omissions;
    const taken: Start[] = [];
    for (const start of this.openings.of(COMMAND_STATE).flatMap((each) => startsOf(each, standing, presses, units))) {
      if (taken.some((earlier) => hides(earlier, start)))
        omissions.refuse(start.controller, 'an earlier move takes its input');
      else if (this.addStart(start)) taken.push(start);
    }
    // The list grows as follow-ups are found.
    let share = 0;
    for (const [index, draft] of this.drafts.entries()) {
      share = Math.max(share, (1 + index / this.drafts.length) / 2);
      onProgress?.(share);
      addCancels(draft, addBranches(draft, this), this);
    }
  }

  /** The move that takes over from `parent` at a moment. */
  branch(parent: Draft, branch: Branch, moment: Moment): Draft | undefined {
    if (depthOf(parent) >= MOST_BRANCHES_IN_ROW) return undefined;
    return this.draftAt(moment, { parent, branch, held: parent.held, key: 'branch' });
  }

  /** The move that an opening leads to from a moment of `parent`. */
  follow(parent: Draft, opening: Opening, moment: Moment): Draft | undefined {
    const { controller, press } = opening;
    const state = numberOf(controller, 'value', moment);
    const isInAir = isAirborne(moment);
    const versions = this.drafts.filter(
      (each) => each.state === state && !each.branch && isHighUp(each.start) === isInAir,
    );
    const fromNeutral = versions.filter(({ starts }) => starts.length > 0);
    const known =
      fromNeutral.find(({ starts }) => starts.some((start) => start.press === press)) ??
      fromNeutral[0] ??
      (versions.length >= MOST_VERSIONS ? versions[0] : undefined);
    const draft =
      known ?? this.opened(opening, moment.with({ facing: isInAir ? moment.facing : 1 }), { parent, key: 'follow-up' });
    if (draft?.starts.length === 0) addInput(draft.inputs, { press, isInAir });
    if (draft) this.omissions.carry(controller);
    return draft;
  }

  private addStart(start: Start): boolean {
    const { moment, conditions, from, meter, press } = start;
    const draft = this.opened(start, moment, { key: JSON.stringify([conditions, from, meter]) });
    if (!draft) return false;
    draft.starts.push(start);
    addInput(draft.inputs, { press, isInAir: isAirborne(moment) });
    this.omissions.carry(start.controller);
    // A move that is different from its first frame when the opponent is close is a second move on the same input.
    const { close } = draft;
    if (close?.parting === 0)
      this.addStart({ ...start, moment: moment.with({ gap: 0 }), conditions: [...conditions, close.condition] });
    return true;
  }

  private opened({ controller, press }: Opening, moment: Moment, origin: Origin): Draft | undefined {
    const nextState = numberOf(controller, 'value', moment) ?? 0;
    const isMove = moment.program.isMoveState(nextState);
    if (!isMove || !moment.program.states.has(nextState)) {
      this.omissions.refuse(
        controller,
        isMove ? 'its state is missing' : 'the game has its own ways to move and block',
      );
      return undefined;
    }
    const start = moment.with({ nextState, hasControl: false, age: 0, hasTarget: false });
    const draft = this.draftAt(isAirborne(start) ? liftedHighUp(start) : start, {
      ...origin,
      held: press.held,
      opener: controller,
    });
    if (!draft)
      this.omissions.refuse(
        controller,
        this.drafts.length < MOST_MOVES ? 'its state ends at once' : `there are already ${MOST_MOVES} moves`,
      );
    return draft;
  }

  private draftAt(start: Moment, { held = NO_CONTROLS, opener, parent, branch, key }: Origin): Draft | undefined {
    const { ticks, isCut } = courseOf(start, { held });
    if (ticks.length === 0) return undefined;
    const ticksOn = (contact: Contact): readonly Tick[] =>
      ticks.some(isActive) ? courseOf(start, { held, contact }).ticks : ticks;
    const onHit = ticksOn('hit');
    const signature = JSON.stringify([key, isHighUp(start), signatureOf(ticks), signatureOf(onHit)]);
    const known = this.bySignature.get(signature);
    if (known || this.drafts.length >= MOST_MOVES) return known;
    const onBlock = ticksOn('block');
    const close = closeVersionOf(start, held, ticks, this.units);
    const state = branch ? at(ticks, 0).after.state : (start.nextState ?? start.state);
    const draft = {
      state,
      start,
      held,
      ticks,
      isCut,
      onHit,
      onBlock,
      close,
      opener,
      parent,
      branch,
      starts: [],
      inputs: [],
      links: [],
      jumpCancels: [],
    };
    this.bySignature.set(signature, draft);
    this.drafts.push(draft);
    return draft;
  }
}
