/** For the `default` of a switch that must be exhaustive: a missing case is then a compile error. */
export function assertNever(value: never): never {
  throw new Error(`Unhandled case: ${String(value)}`);
}
