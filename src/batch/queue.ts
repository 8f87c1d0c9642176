/** Workers have the numbers after this. */
export const MAIN_THREAD = 1;

/**
 * Jobs 0 .. count - 1, shared between threads. The main thread works too, and cannot
 * hand out work while it does, so each thread takes its own next job.
 *
 * The shared integers hold each job's taker: 0 for nobody yet, or that thread's number.
 */
export class Queue {
  private next = 0;

  constructor(readonly takers: Int32Array) {}

  static create(count: number): Queue {
    return new Queue(new Int32Array(new SharedArrayBuffer(4 * count)));
  }

  /** The first job from `from` on that nobody has, or nothing if there is none. */
  take(taker: number, from = 0): number | undefined {
    for (this.next = Math.max(this.next, from); this.next < this.takers.length; this.next++) {
      if (Atomics.compareExchange(this.takers, this.next, 0, taker) === 0) return this.next;
    }
    return undefined;
  }

  takerOf(job: number): number {
    return Atomics.load(this.takers, job);
  }
}
