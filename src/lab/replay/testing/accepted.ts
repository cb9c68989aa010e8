import type { Result } from '../../../util/result.ts';

/** The value of a result that a test expects to succeed. A refusal fails the test with its reason. */
export function accepted<T>(result: Result<T>): T {
  if (!result.ok) throw new Error(`Refused: ${result.reason}`);
  return result.value;
}
