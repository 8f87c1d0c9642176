// A grammar that uses all of the scanner, for the settings of sweep.ts. It reads and prints what that one does.
import { pairwiseSettings, SWEEP_GRAMMAR, sweepGrammar } from "./sweep";

const TOKENS = `
[
  scanner {hint, number, name, text, semicolon}
  word token = name
  soft keywords {"printall"}
  adjacent {text}
  disregard ' ' + '\\n' + '\\t'
  disregard comment
  left {'+'}
  left {'*'}
  default token type = unsigned
]
(unsigned) number -> '0-9'... =(unsigned) strtoul(TOKEN_TEXT.text, 0, 10);
name -> 'a-z'...
text -> ~'\\''...
comment -> "/*" ={ while (*PCB.pointer && *PCB.pointer++ != '/') continue; }
(void) hint -> ={ if (*PCB.pointer != '?') REFUSE_TOKEN; }
(void) semicolon -> ={ if (*PCB.pointer != '}') REFUSE_TOKEN; }
(void) statement -> '\\'', text, '\\'', hint?, '?' =printf("%d", (int) RULE_TEXT.length); | "stop", semicolon
sum -> number | sum:a, '+', sum:b =a + b; | sum:a, '*', sum:b ={ return a * b; } | '(', sum:s, ')' =s;
other word, vowel word -> name:n ={ if (*n.text == 'a') CHANGE_REDUCTION(vowel_word); return 0; }
`;

export function scannedSweepGrammar(set) {
  const [head, tail] = [SWEEP_GRAMMAR.split("(void) grammar")[0], SWEEP_GRAMMAR.split("// RECOVERY")[1]];
  return sweepGrammar(set)
    .replace(head, "\n")
    .replace(tail, () => TOKENS);
}

/** A scanner has one kind of input, so the rows that choose another choose UTF-8. */
export const scannedSettings = (seed) =>
  pairwiseSettings(seed).map((set) => set.map((setting) => (setting === "event driven" ? "utf8 input" : setting)));
