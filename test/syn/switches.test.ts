// Switches that change how a parser is built or fed must not change what it says about errors.
import { expect, test } from "vitest";
import { buildParser } from "../support/driver";
import { mutated, randomSource, range } from "../support/random";
import { SWEEP_INPUT, sweepGrammar } from "../support/sweep";

const REPORT = `{
#define SYNTAX_ERROR printf("<%s@%d:%d in %s %d>", PCB.error_message, PCB.line, PCB.column, TOKEN_NAMES[PCB.error_frame_token], PCB.error_frame_ssx)
}
[ error frame ]
`;

const VARIANTS = [
  ["rule coverage", "pointer input", "~allow macros"],
  ["traditional engine", "event driven", "context type = int"],
  ["// padded", "reentrant parser", "reduction choices"],
];

const random = randomSource(3);
const INPUTS = range(400).map(() =>
  range(4)
    .reduce((items) => mutated(items, random, [..."(){};!+* p7?"]), [...SWEEP_INPUT])
    .join(""),
);

test.each([[[]], [["auto resynch"]], [["error token = oops"]], [["auto resynch", "~backtrack"]]])(
  "messages and frames are the same under every engine, with %j",
  (recovery) => {
    const outputs = (variant) => {
      const set = [...recovery, ...variant];
      return buildParser(REPORT + sweepGrammar(set), { set, sanitize: false }).parseAll(INPUTS);
    };
    const plain = outputs([]);
    expect(new Set(plain.join().match(/ in [a-z ]+/g)).size).toBeGreaterThan(2);
    for (const variant of VARIANTS) {
      const differences = outputs(variant).flatMap((output, at) =>
        output === plain[at] ? [] : { input: INPUTS[at], plain: plain[at], output },
      );
      expect(differences.slice(0, 3), variant.join()).toEqual([]);
    }
  },
);
