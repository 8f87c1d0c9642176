// The part of a hover that needs the grammar's tables, such as a symbol's shortest example. It runs in a worker.

import { editorFor } from "../dialects/choose-editor";
import { toolsFor } from "../dialects/choose-tools";
import { describeRule } from "../grammar/describe";
import { headsOf, SymbolFlag, type SymbolId } from "../grammar/grammar";
import type { Compiled } from "../pipeline";
import { generatorFor } from "../sentences/generator";
import { Speller } from "../sentences/spelling";
import { isScanned, scannerOf } from "../stepper/readers";
import { readable } from "../text/bytes";
import { escapeByte } from "../text/c-text";
import { scannerRoles } from "../trace/scanner-roles";

const MAX_RULES = 12;

export interface Facts {
  type?: string;
  precedence?: string;
  characters?: string;
  /** In the scanner. */
  roles?: string[];
  example?: string;
  rules?: string[];
}

export function factsOf(compiled: Compiled, name: string): Facts {
  const { dialect, grammar, automaton } = compiled;
  const { symbol, characters } = editorFor(dialect).referent(grammar, name);
  const tools = toolsFor(dialect);
  const form = tools.inputForm(grammar);
  const scanner = scannerOf(form);
  const roles = scannerRoles(scanner, name, symbol);
  if (symbol === undefined) return { characters, roles };
  const { type } = tools.symbolFacts(grammar, symbol);
  const isPlain =
    symbol < grammar.terminalCount &&
    !isScanned(scanner, symbol) &&
    (form.kind === "names" || characters === undefined);
  const example = isPlain ? undefined : new Speller(generatorFor(automaton), form).inputFor([symbol]);
  return {
    type: type && readable(type),
    precedence: precedenceOf(compiled, symbol),
    characters,
    roles,
    example: example && readable(example.replace(/[^ -~\x80-\xff]/g, (byte) => escapeByte(byte.charCodeAt(0), ""))),
    rules: characters === undefined ? rulesOf(compiled, symbol) : [],
  };
}

function precedenceOf({ grammar }: Compiled, symbol: SymbolId): string | undefined {
  const level = grammar.symbolPrecedence[symbol];
  if (level === 0) return undefined;
  const flags = grammar.symbolFlags[symbol];
  const highest = grammar.symbolPrecedence.reduce((most, other) => Math.max(most, other));
  const groupings = [
    [SymbolFlag.Left, ", groups to the left"],
    [SymbolFlag.Right, ", groups to the right"],
    [SymbolFlag.Nonassoc, ", does not group"],
  ] as const;
  return `level ${level} of ${highest}${groupings.find(([flag]) => flags & flag)?.[1] ?? ""}`;
}

function rulesOf({ grammar }: Compiled, symbol: SymbolId): string[] {
  const rules = grammar.rules.flatMap((rule, id) => (headsOf(rule).includes(symbol) ? id : []));
  const shown = rules.slice(0, MAX_RULES).map((rule) => readable(describeRule(grammar, rule)));
  return rules.length > MAX_RULES ? [...shown, `and ${rules.length - MAX_RULES} more`] : shown;
}
