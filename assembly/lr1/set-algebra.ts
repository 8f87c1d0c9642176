import { Block } from "../collections/block";
import { Ints } from "../collections/ints";
import { NONE, STORED_BLOCK } from "../protocol";
import { EMPTY_SET, TokenSets } from "../token-sets";

enum Operation {
  Union = 0,
  Intersection = 1,
  Difference = 2,
}

const MEMO_BITS = 12;
/** The two operands, the operation and the result. */
const MEMO_FIELDS = 4;

/** Operations on stored sets. Splitting asks the same few again and again, so recent results are kept. */
export class SetAlgebra {
  private memo: Ints = Ints.filled(MEMO_FIELDS << MEMO_BITS, NONE);
  private blocks: Ints = new Ints();

  constructor(private sets: TokenSets) {}

  union(a: i32, b: i32): i32 {
    if (a === b || b === EMPTY_SET) return a;
    return a === EMPTY_SET ? b : this.recall(Operation.Union, a, b);
  }

  intersection(a: i32, b: i32): i32 {
    if (a === b || a === EMPTY_SET) return a;
    return b === EMPTY_SET ? b : this.recall(Operation.Intersection, a, b);
  }

  difference(a: i32, b: i32): i32 {
    if (a === b || a === EMPTY_SET) return EMPTY_SET;
    return b === EMPTY_SET ? a : this.recall(Operation.Difference, a, b);
  }

  private recall(operation: Operation, a: i32, b: i32): i32 {
    const memo = this.memo;
    const hash = ((<u32>a * 0x85ebca6b + <u32>b) * 3 + <u32>operation) * 0x9e3779b1;
    const at = <i32>(hash >>> (32 - MEMO_BITS)) * MEMO_FIELDS;
    if (memo[at] !== a || memo[at + 1] !== b || memo[at + 2] !== operation) {
      memo[at] = a;
      memo[at + 1] = b;
      memo[at + 2] = operation;
      memo[at + 3] = this.compute(operation, a, b);
    }
    return memo[at + 3];
  }

  private compute(operation: Operation, a: i32, b: i32): i32 {
    const stored = this.sets.stored;
    const values = stored.values;
    const leftEnd = stored.end(a);
    const rightEnd = stored.end(b);
    this.blocks.clear();
    for (let left = stored.start(a), right = stored.start(b); left < leftEnd || right < rightEnd; ) {
      const order = left === leftEnd ? 1 : right === rightEnd ? -1 : values[left] - values[right];
      if (order === 0) this.combine(operation, left, right);
      else if (operation === Operation.Union) this.appendBlock(order < 0 ? left : right);
      else if (operation === Operation.Difference && order < 0) this.appendBlock(left);
      if (order <= 0) left += STORED_BLOCK;
      if (order >= 0) right += STORED_BLOCK;
    }
    return stored.intern(this.blocks);
  }

  private combine(operation: Operation, left: i32, right: i32): void {
    const bits = this.appendBlock(left);
    const other = this.sets.stored.values.address(right + 1);
    if (operation === Operation.Union) Block.unite(bits, other);
    else if (operation === Operation.Intersection) Block.intersect(bits, other);
    else Block.subtract(bits, other);
    if (Block.isEmpty(bits)) this.blocks.length -= STORED_BLOCK;
  }

  /** Copies a stored block to the end of `blocks`, and returns the address of the copy's bits. */
  private appendBlock(from: i32): usize {
    const values = this.sets.stored.values;
    const at = this.blocks.length;
    this.blocks.resize(at + STORED_BLOCK);
    this.blocks[at] = values[from];
    Block.copy(this.blocks.address(at + 1), values.address(from + 1));
    return this.blocks.address(at + 1);
  }
}
