/** Each change redraws a screen, which takes time from the job, so the share moves in steps. */
const STEPS = 20;

/** How far a job of several parts has come. Add every part early: the share never falls, so a late part stalls it. */
export class Progress {
  /** From 0 to 1. Undefined until a part has been added. */
  share: number | undefined;
  private readonly parts: { readonly weight: number; done: number }[] = [];
  private readonly onChange: () => void;

  constructor(onChange: () => void = () => undefined) {
    this.onChange = onChange;
  }

  /** Adds a part, and returns the function that says how much of it is done, from 0 to 1. */
  addPart(weight = 1): (share: number) => void {
    const part = { weight, done: 0 };
    this.parts.push(part);
    this.share ??= 0;
    return (share) => {
      part.done = share * weight;
      const sum = (key: 'weight' | 'done'): number => this.parts.reduce((total, each) => total + each[key], 0);
      const next = Math.floor((STEPS * sum('done')) / sum('weight')) / STEPS;
      if (!(next > (this.share ?? 0))) return;
      this.share = next;
      this.onChange();
    };
  }

  /** Adds a part that is done when `work` is. */
  async track<T>(work: Promise<T>, weight = 1): Promise<T> {
    const report = this.addPart(weight);
    const result = await work;
    report(1);
    return result;
  }
}
