import { LIMITS } from '../../core/state/limits.ts';
import type { Place, Report } from '../source/diagnostics.ts';

export type VariableKind = 'number' | 'vector' | 'entity';

export interface Variable {
  readonly kind: VariableKind;
  /** A vector takes this slot and the next. */
  readonly slot: number;
  /** Whether each entity has its own, in place of the player's one. */
  readonly local: boolean;
}

const RESERVED = [
  'self',
  'target',
  'owner',
  'opponent',
  'held',
  'given',
  'taken',
  'flags',
  'frame',
  'round',
  'and',
  'or',
  'not',
  'true',
  'false',
];

/** A character's variables, given their slots in match state. */
export class Variables {
  readonly initial: number[] = [];
  private locals = 0;
  private readonly byName = new Map<string, Variable>();
  private readonly report: Report;

  constructor(report: Report) {
    this.report = report;
  }

  names(kind?: VariableKind): string[] {
    return [...this.byName].filter(([, variable]) => variable.kind === (kind ?? variable.kind)).map(([name]) => name);
  }

  get(name: string): Variable | undefined {
    return this.byName.get(name);
  }

  /** Allocates an unnamed slot. */
  reserve(place: Place, value = 0): number {
    if (this.initial.length === LIMITS.variables) {
      this.report.error(
        place,
        `a character has room for ${LIMITS.variables} variables`,
        'reuse some; a vector takes two',
      );
    }
    return this.initial.push(value) - 1;
  }

  /** Whether the name is still to be given a slot. */
  private isNew(name: string, kind: VariableKind, place: Place): boolean {
    const known = this.byName.get(name);
    if (known && known.kind !== kind) {
      this.report.error(place, `"${name}" holds a ${known.kind} elsewhere, and a ${kind} here`, 'use another name');
    } else if (!/^[\p{L}_][\p{L}\p{N}_]*$/u.test(name) || /^d\d+$/i.test(name) || RESERVED.includes(name)) {
      this.report.error(
        place,
        `"${name}" cannot be a variable's name`,
        'use letters, digits and _, and a word that expressions do not',
      );
    }
    return !known;
  }

  declare(name: string, kind: VariableKind, place: Place, value = 0): void {
    if (!this.isNew(name, kind, place)) return;
    this.byName.set(name, { kind, slot: this.reserve(place, value), local: false });
    if (kind === 'vector') this.reserve(place);
  }

  declareLocal(name: string, place: Place): void {
    if (this.byName.get(name)?.local === false) {
      this.report.error(place, `"${name}" is already one of the character's variables`, 'use another name');
    }
    if (!this.isNew(name, 'number', place)) return;
    if (this.locals === LIMITS.entityVariables) {
      this.report.error(
        place,
        `a character's entities have room for ${LIMITS.entityVariables} variables`,
        'reuse a name',
      );
    }
    this.byName.set(name, { kind: 'number', slot: this.locals++, local: true });
  }
}
