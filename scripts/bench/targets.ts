/** The range that a figure must be in. Both ends are included. */
export interface Target {
  readonly min?: number;
  readonly max: number;
}

/** Targets by the name of their figure. */
export type Targets = Readonly<Record<string, Target>>;
export type Figures = Readonly<Record<string, number>>;

/** One sentence for each target that is missed. A figure that is absent or NaN misses its target. */
export function missedTargets(figures: Figures, targets: Targets): string[] {
  return Object.entries(targets).flatMap(([name, { min, max }]) => {
    const value = figures[name] ?? Number.NaN;
    if (value <= max && (min === undefined || value >= min)) return [];
    const measured = Number.isNaN(value) ? 'was not measured' : `is ${Number(value.toPrecision(5))}`;
    const range = min === undefined ? `at most ${max}` : `${min} to ${max}`;
    return [`Missed target: ${name} ${measured}, and should be ${range}.`];
  });
}

/** Reports each missed target on standard error, and makes the process exit with failure if there is one. */
export function enforceTargets(figures: Figures, targets: Targets): void {
  for (const message of missedTargets(figures, targets)) {
    console.error(message);
    process.exitCode = 1;
  }
}
