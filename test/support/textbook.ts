// LR(1) as the textbooks first define it: build the canonical states, and for LALR(1) merge those with
// the same items. It shares nothing with the core, and is far too slow for real grammars.

const LEFT = 1;
const RIGHT = 2;
const NONASSOC = 4;

/** States are by key, and the first is the start state. */
export function textbookAutomaton({ rules, symbols, terminalCount }, { merges }) {
  const headsOf = (rule) => [rule.lhs, ...(rule.alternates ?? [])];
  const fixedPoint = (step) => {
    while (step()) {}
  };
  const grows = (set, items) => {
    const { size } = set;
    for (const item of items) set.add(item);
    return set.size > size;
  };

  const productive = new Set([...symbols.keys()].slice(0, terminalCount));
  const isProductive = (rule) => rule.rhs.every((symbol) => productive.has(symbol));
  fixedPoint(() => rules.some((rule) => isProductive(rule) && grows(productive, headsOf(rule))));
  const usable = rules.flatMap((rule, id) => (isProductive(rule) ? { ...rule, id } : []));

  const EMPTY = -1;
  const first = symbols.map((_, symbol) => new Set(symbol < terminalCount ? [symbol] : []));
  const firstOf = ([symbol, ...rest], after) =>
    symbol === undefined
      ? [after]
      : [...first[symbol]].flatMap((token) => (token === EMPTY ? firstOf(rest, after) : token));
  fixedPoint(() => usable.some((rule) => headsOf(rule).some((head) => grows(first[head], firstOf(rule.rhs, EMPTY)))));

  const close = (kernel) => {
    const items = new Map(kernel.map((item) => [String(item), item]));
    for (const [rule, dot, after] of items.values()) {
      const [next, ...rest] = rules[rule].rhs.slice(dot);
      for (const { id } of usable.filter((candidate) => headsOf(candidate).includes(next))) {
        for (const token of firstOf(rest, after)) items.set(String([id, 0, token]), [id, 0, token]);
      }
    }
    return [...items.values()];
  };
  const coreOf = (kernel) => [...new Set(kernel.map(([rule, dot]) => `${rule}.${dot}`))].sort().join(" ");
  const lr1KeyOf = (kernel) => kernel.map(String).sort().join(" ");
  const keyOf = merges ? coreOf : lr1KeyOf;

  const merged = new Map();
  const canonical = new Map([["", [[0, 0, 0]]]]);
  for (const kernel of canonical.values()) {
    const state = merged.get(keyOf(kernel)) ?? { core: coreOf(kernel), moves: new Map(), lookaheads: new Map() };
    merged.set(keyOf(kernel), state);
    const items = close(kernel);
    for (const [rule, dot, after] of items) {
      const next = rules[rule].rhs[dot];
      if (next === undefined) {
        state.lookaheads.set(rule, (state.lookaheads.get(rule) ?? new Set()).add(after));
        continue;
      }
      const target = items.filter(([r, d]) => rules[r].rhs[d] === next).map(([r, d, a]) => [r, d + 1, a]);
      canonical.set(lr1KeyOf(target), target);
      state.moves.set(next, keyOf(target));
    }
  }

  /** Returns the action, as "shift", "error", a rule or nothing, and the conflicts that are left. */
  const decide = (state, token) => {
    let shifts = state.moves.has(token);
    let isError = false;
    const { precedence, flags } = symbols[token];
    const wanting = [...state.lookaheads]
      .flatMap(([rule, tokens]) => (tokens.has(token) ? rule : []))
      .sort((a, b) => a - b);
    const reductions = wanting.filter((rule) => {
      const level = rules[rule].precedence;
      if (!shifts || level === 0 || precedence === 0 || (level === precedence && !(flags & (LEFT | RIGHT | NONASSOC))))
        return true;
      if (precedence > level || (precedence === level && flags & RIGHT)) return false;
      shifts = false;
      isError = precedence === level && (flags & NONASSOC) !== 0;
      return !isError;
    });
    return {
      action: isError ? "error" : shifts ? "shift" : reductions[0],
      shiftReduce: Number(shifts && reductions.length > 0),
      reduceReduce: Math.max(0, reductions.length - 1),
    };
  };
  for (const state of merged.values())
    state.decisions = symbols.slice(0, terminalCount).map((_, token) => decide(state, token));

  const reachable = new Set([keyOf([[0, 0, 0]])]);
  for (const key of reachable) {
    const { moves, decisions } = merged.get(key);
    for (const [symbol, target] of moves)
      if (symbol >= terminalCount || decisions[symbol].action === "shift") reachable.add(target);
  }
  return { states: merged, reachable };
}
