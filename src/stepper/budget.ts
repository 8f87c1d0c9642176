/** What is left of a search's steps. Searches are bounded by steps and not time, so that results are repeatable. */
export class Budget {
  constructor(private left = 0) {}

  /** Sets the steps that the next piece of work may take. */
  allow(steps: number): void {
    this.left = steps;
  }

  spend(steps: number): void {
    this.left -= steps;
  }

  get isSpent(): boolean {
    return this.left <= 0;
  }

  /** Does some work that may take at most `steps` of what is left. */
  within<Result>(steps: number, work: (part: Budget) => Result): Result {
    const granted = Math.min(steps, this.left);
    const part = new Budget(granted);
    const result = work(part);
    this.spend(granted - part.left);
    return result;
  }
}
