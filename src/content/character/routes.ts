import { hasOldBehaviour } from '../../core/definitions/edition.ts';
import {
  ButtonTrigger,
  type CancelWindow,
  type Command,
  type InputFlag,
  type Move,
  type Route,
  type Routes,
  Window,
} from '../../core/definitions/move.ts';
import { requiredPrefilterBits } from '../../core/motion/command-prefilter.ts';
import { FIRED, Outcome } from '../../core/state/fighter.ts';
import { listOf } from '../schema/fields.ts';
import type { CancelData, InputFlagData, MoveData } from '../schema/move.ts';
import { compileStartCondition } from '../script/expression.ts';
import { suggest } from '../source/diagnostics.ts';
import { placeOf, placeOfItem } from '../source/source-map.ts';
import { ReversedCancels } from './cancel-from.ts';
import { BUILT_IN_GROUPS, type FullMove } from './inherit.ts';
import { adviceFor, isHeavySlash } from './input-spellings.ts';
import { activationOf } from './move-costs.ts';
import { nameCode } from './names.ts';
import { type Notation, parseNotation, RANKS } from './notation.ts';
import type { Scope } from './scope.ts';
import { inputKeyOf, SharedInputs } from './shared-inputs.ts';
import type { MoveTimeline } from './timing.ts';

const TRIGGERS = {
  press: ButtonTrigger.Press,
  release: ButtonTrigger.Release,
  hold: ButtonTrigger.Hold,
  either: ButtonTrigger.Press | ButtonTrigger.Release,
} as const;
const OUTCOMES = {
  hit: Outcome.Hit,
  block: Outcome.Block,
  whiff: Outcome.Whiff,
  shot: FIRED,
  parry: Outcome.Parry,
} as const;

/** Parses a map's `input` key. Invalid inputs are reported and left out. */
function notationsOf(holder: { input?: string | string[] | undefined }, { report, rules }: Scope): Notation[] {
  return listOf(holder.input).flatMap((written, index) => {
    const parsed = parseNotation(written, hasOldBehaviour(rules, 'strictLongMotions'));
    const place = placeOfItem(holder, 'input', index);
    if (!parsed.ok) {
      const [why, fix] = adviceFor(written) ?? [parsed.reason, 'write it like 5L, 2M, j.H, 236S, "[4]6H" or L+M'];
      report.error(place, `"${written}" is not an input: ${why}`, fix);
      return [];
    }
    const notation = parsed.value;
    if (isHeavySlash(written)) {
      const fix = `write ${notation.text.replace('+S', '')} for Heavy alone, or ${notation.text} for both`;
      report.warning(place, `"${written}" is read as two buttons, H and S, pressed together`, fix);
    }
    return [notation];
  });
}

function commandOf(notation: Notation, move: Pick<MoveData, 'fire_on' | 'hold'>, { rules }: Scope): Command {
  const { motions, directions, buttons, air, edge, before } = notation;
  const trigger = TRIGGERS[edge === 'press' ? (move.fire_on ?? edge) : edge];
  return {
    motions,
    directions,
    buttons,
    air,
    trigger,
    hold: edge === 'hold' ? (move.hold ?? rules.input.hold) : 0,
    before,
  };
}

function routeTo(move: number, command: Command | undefined, rank: number, window?: CancelWindow): Route {
  return { move, command, rank, requiredBits: requiredPrefilterBits(command), window };
}

/** Of two buttons pressed on one tick the stronger wins, as players expect. */
export function sortRoutes(routes: readonly Route[]): Routes {
  const all = routes.toSorted((a, b) => b.rank - a.rank || (b.command?.buttons ?? 0) - (a.command?.buttons ?? 0));
  return { all, pressless: all.filter(({ command }) => !command?.buttons || command.trigger !== ButtonTrigger.Press) };
}

/** Builds the routes by which a character's moves start: from neutral, and as cancels. */
export class RouteBuilder {
  private readonly moves: readonly FullMove[];
  private readonly notations: readonly (readonly Notation[])[];
  private readonly members = new Map<string, number[]>(BUILT_IN_GROUPS.map((name) => [name, []]));
  private readonly removed: ReadonlySet<string>;
  private readonly scope: Scope;
  private readonly shared: SharedInputs;
  private readonly reversed: ReversedCancels;

  constructor(moves: readonly FullMove[], removed: ReadonlySet<string>, scope: Scope) {
    this.moves = moves;
    this.removed = removed;
    this.scope = scope;
    this.notations = moves.map(({ data }) => notationsOf(data, scope));
    this.shared = new SharedInputs(moves, this.notations, scope);
    for (const name of Object.keys(scope.data.groups ?? {})) this.members.set(name, []);
    moves.forEach(({ groups }, index) => {
      for (const name of groups)
        this.members
          .set(name, this.members.get(name) ?? [])
          .get(name)
          ?.push(index);
    });
    this.reversed = new ReversedCancels(moves, this.members, removed, scope);
  }

  inputsOf(index: number): readonly Notation[] {
    return this.notations[index] ?? [];
  }

  private routesTo(move: number, notations: readonly Notation[], priority: number | undefined): Route[] {
    const data = this.moves[move]?.data;
    return notations.map((notation) => {
      const rank = priority === undefined ? this.shared.rankOf(move, notation) : priority * RANKS + notation.rank;
      return routeTo(move, commandOf(notation, data ?? {}, this.scope), rank);
    });
  }

  /** The routes that start a move from neutral. */
  neutral(): readonly Route[] {
    return this.shared.ordered(
      this.moves.flatMap(({ data }, index) =>
        data.follow_up ? [] : this.routesTo(index, this.inputsOf(index), undefined),
      ),
    );
  }

  private canBeCancelledInto(index: number): boolean {
    const { id = '', data = {} } = this.moves[index] ?? {};
    return activationOf(data) === 'quick' && !this.scope.origins.performers.has(id);
  }

  /** The held input, such as `5[H]`, that a move's own press would turn into. */
  heldVersionOf(index: number): Command | undefined {
    const presses = this.inputsOf(index)
      .filter(({ edge }) => edge === 'press')
      .map(inputKeyOf);
    for (const [other, { data }] of this.moves.entries()) {
      const held = this.inputsOf(other).find(
        (input) => input.edge === 'hold' && presses.includes(inputKeyOf(input).replace(/\[(\D+)\]$/, '$1')),
      );
      const sharesForm = held && this.scope.formsOf(data) & this.scope.formsOf(this.moves[index]?.data ?? {});
      if (held && sharesForm && other !== index && this.canBeCancelledInto(other))
        return commandOf(held, data, this.scope);
    }
    return undefined;
  }

  private windowsOf(cancel: CancelData, timeline: MoveTimeline): CancelWindow[] {
    const after = listOf(cancel.after ?? ['hit' as const, 'block' as const]).reduce(
      (bits, name) => bits | OUTCOMES[name],
      0,
    );
    const condition = compileStartCondition(cancel, this.scope);
    // A whiff cancel opens on the second active frame by default, so that it cannot cancel the startup.
    const usual = { from: timeline.ends[Window.Commit] + 2, to: timeline.whole.to };
    return timeline
      .spans(cancel, after & Outcome.Whiff ? usual : timeline.whole)
      .map((span) => ({ after, condition, ...span }));
  }

  private routesOf(cancel: CancelData): Route[] {
    const { moves, report, origins } = this.scope;
    const given = cancel.input === undefined ? undefined : notationsOf(cancel, this.scope);
    return listOf(cancel.into).flatMap((name, position) => {
      const members = this.members.get(name);
      // A character's own group is not hidden by a system's move of the same name.
      const isHidden = members && origins.systemMoves.has(name) && !origins.systemFiles.has(placeOf(cancel).file);
      const named = isHidden ? undefined : moves.get(name);
      if (named === undefined && !members && !['jump', 'dash'].includes(name) && !this.removed.has(name)) {
        const fix = suggest(name, [...moves.all, ...this.members.keys(), 'jump', 'dash']);
        report.error(placeOfItem(cancel, 'into', position), `there is no move or group "${name}" to cancel into`, fix);
      }
      // Built-in groups leave out follow-ups. A cancel must name one directly, or through an author's group.
      const inGroup = (members ?? []).filter(
        (index) => !this.moves[index]?.data.follow_up || !BUILT_IN_GROUPS.includes(name),
      );
      const routes = (named === undefined ? inGroup : [named]).flatMap((index) =>
        this.routesTo(index, given ?? this.inputsOf(index), cancel.priority),
      );
      const isAutomatic = named !== undefined && routes.length === 0;
      return isAutomatic ? [routeTo(named, undefined, (cancel.priority ?? 0) * RANKS - 1)] : routes;
    });
  }

  /** `index` is undefined for a move that nothing may cancel. */
  cancelsOf(
    index: number | undefined,
    data: Pick<MoveData, 'cancels'>,
    timeline: MoveTimeline,
  ): Pick<Move, 'cancels' | 'cancelsAfter' | 'jumpCancels' | 'dashCancels'> {
    const cancels: Route[] = [];
    const jumpCancels: CancelWindow[] = [];
    const dashCancels: CancelWindow[] = [];
    const written = index === undefined ? [] : [...(data.cancels ?? []), ...this.reversed.cancelsOf(index, timeline)];
    for (const cancel of written) {
      const windows = this.windowsOf(cancel, timeline);
      const into = listOf(cancel.into).filter((name) => this.scope.moves.get(name) === undefined);
      if (into.includes('jump')) jumpCancels.push(...windows);
      if (into.includes('dash')) dashCancels.push(...windows);
      for (const route of this.routesOf(cancel).filter(({ move }) => this.canBeCancelledInto(move)))
        cancels.push(...windows.map((window) => routeTo(route.move, route.command, route.rank, window)));
    }
    const cancelsAfter = cancels.reduce((bits, { window }) => bits | (window?.after ?? 0), 0);
    return { cancels: sortRoutes(this.shared.ordered(cancels)), cancelsAfter, jumpCancels, dashCancels };
  }
}

export function compileInputFlags(list: readonly InputFlagData[] | undefined, scope: Scope): InputFlag[] {
  return (list ?? [])
    .flatMap((data) => notationsOf(data, scope).map((notation) => ({ data, notation })))
    .sort((a, b) => b.notation.rank - a.notation.rank)
    .map(({ data, notation }) => ({
      command: commandOf(notation, {}, scope),
      flag: nameCode(data.flag),
      nextTick: data.next_tick ?? false,
    }));
}
