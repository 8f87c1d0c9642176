// Many closures shift nearly the same terminals to the same states: in SQL, the hundreds of keywords
// that may also be names. A few such rows are stored whole, as templates, and every other state
// stores only how it differs from one of them.
import { Actions } from "../actions";
import { Heap } from "../collections/heap";
import { Ints } from "../collections/ints";
import { NONE } from "../protocol";
import { States } from "../states";

/** Saving fewer entries than this is not worth a second probe. */
const WORTHWHILE_SAVING = 12;
/** Only this many templates, the most recently useful, are compared with each row. */
const CANDIDATE_LIMIT = 48;
/** A row this far from every template, as a share of its size, is likely to start a new family. */
const NEW_FAMILY_SHARE = 3;

/** For each closure, the closure whose shifts are its template, or NONE. */
export function chooseTemplates(states: States, actions: Actions): Ints {
  const closureCount = states.closures.count;
  const templateOf = Ints.filled(closureCount, NONE);
  const copies = new Ints();
  const costliestFirst = new Heap();
  for (let closure = 0; closure < closureCount; closure++) {
    copies.push(countCopies(states, actions, closure));
    const cost = min(<i64>copies[closure] * shiftCount(states, closure), <i64>i32.MAX_VALUE);
    if (cost >= WORTHWHILE_SAVING) costliestFirst.push(-(<i32>cost), closure);
  }
  const candidates = new Ints();
  while (!costliestFirst.isEmpty) {
    const closure = costliestFirst.pop();
    templateOf[closure] = chooseTemplate(states, closure, copies[closure], candidates);
  }
  return templateOf;
}

function chooseTemplate(states: States, closure: i32, copies: i32, candidates: Ints): i32 {
  const size = shiftCount(states, closure);
  // The difference is stored once for each copy, and a new template just once.
  let limit = size / max(copies, NEW_FAMILY_SHARE) + 1;
  let best = NONE;
  for (let i = 0; i < candidates.length && limit > 0; i++) {
    const difference = countDifferences(states, closure, candidates[i], limit);
    if (difference >= limit) continue;
    limit = difference;
    best = i;
  }
  const template = best === NONE ? closure : candidates[best];
  if (best === NONE) {
    if (candidates.length < CANDIDATE_LIMIT) candidates.push(closure);
    best = candidates.length - 1;
  }
  for (let i = best; i > 0; i--) candidates[i] = candidates[i - 1];
  candidates[0] = template;
  return template;
}

function shiftCount(states: States, closure: i32): i32 {
  return states.closures.firstGoto[closure] - states.closures.rows.start(closure);
}

/** How many different rows a closure's states make: those that add nothing to it share one. */
function countCopies(states: States, actions: Actions, closure: i32): i32 {
  let copies = 0;
  let plain = 0;
  for (let at = states.ofClosure.start(closure); at < states.ofClosure.end(closure); at++) {
    const state = states.ofClosure.values[at];
    if (states.hasOwnShifts(state) || actions.overrides.size(state) > 0) copies++;
    else plain = 1;
  }
  return copies + plain;
}

/** The terminals on which two closures differ, counted no further than `limit`. */
function countDifferences(states: States, first: i32, second: i32, limit: i32): i32 {
  const rows = states.closures.rows;
  const symbolOf = states.kernels.symbol;
  const aEnd = states.closures.firstGoto[first];
  const bEnd = states.closures.firstGoto[second];
  let a = rows.start(first);
  let b = rows.start(second);
  if (abs(aEnd - a - (bEnd - b)) >= limit) return limit;
  let count = 0;
  while (a < aEnd && b < bEnd) {
    const aKernel = rows.values[a];
    const bKernel = rows.values[b];
    if (aKernel === bKernel) {
      a++;
      b++;
      continue;
    }
    if (++count >= limit) return limit;
    if (symbolOf[aKernel] <= symbolOf[bKernel]) a++;
    if (symbolOf[bKernel] <= symbolOf[aKernel]) b++;
  }
  return count + (aEnd - a) + (bEnd - b);
}
