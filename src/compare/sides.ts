// A comparison has two of everything.

export const OLD = 0;
export const NEW = 1;
export const SIDES = [OLD, NEW] as const;

export type Side = (typeof SIDES)[number];
export type Both<Value> = readonly [old: Value, current: Value];

export function both<Value>(of: (side: Side) => Value): Both<Value> {
  return [of(OLD), of(NEW)];
}

export function otherSide(side: Side): Side {
  return side === OLD ? NEW : OLD;
}
