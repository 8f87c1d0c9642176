/** What is left of a search's steps. Searches are bounded by steps so that no result depends on the machine. */
export class Budget {
  private left = 0;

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
}
