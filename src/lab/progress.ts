/** Runs a job that yields its progress from 0 to 1, and reports each new whole percent. */
export function runWithProgress<T>(job: Generator<number, T>, onProgress: (percent: number) => void): T {
  for (let next = job.next(), reported = 0; ; next = job.next()) {
    if (next.done) return next.value;
    const percent = Math.floor(next.value * 100);
    if (percent > reported) onProgress(percent);
    reported = percent;
  }
}
