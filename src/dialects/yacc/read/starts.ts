// The start rule, `$accept: start $end`. Where there are several start symbols it is `$accept: $start $end`,
// with a rule `$start: YY_PARSE_name name $end` for each. The parser supplies its first token, and accepts after its last.
import { RuleField, Table } from "../../../../assembly/yacc/protocol";
import type { RuleId } from "../../../grammar/grammar";
import type { Span } from "../../../text/source";
import type { ReadContext } from "./context";
import type { YaccSymbol } from "./symbols";
import type { Given } from "./tree";

export interface Start {
  symbol: YaccSymbol;
  /** The token that selects it. */
  selector: YaccSymbol;
  rule: RuleId;
}

/** Returns nothing if there is only one start symbol. */
export function addStartRules(context: ReadContext): Start[] {
  const { file, symbols, source, tree, reporter } = context;
  const names = tree.starts.length > 0 ? tree.starts : [firstLeftSide(context)];
  const invent = (symbol: YaccSymbol): number => {
    const name = file.call.addName(file.address);
    symbols.byName[name] = symbol;
    return name;
  };
  const write = (rule: RuleId, lhs: number, rhs: number[], { start, end }: Span): void => {
    file.call.writeRule(file.address, rule, lhs, start, end);
    for (const name of rhs) file.call.appendName(file.address, rule, name);
  };

  for (const { value, span } of names) {
    const { role, name } = context.symbolOf(value);
    // One of several may be a token, if it has a name to give its function.
    if (role === "token" && (names.length === 1 || /^['"]/.test(name)))
      reporter.error(span, "no-goal", `the start symbol ${name} is a token`);
  }
  // Its span makes it the first nonterminal.
  const accept = invent(symbols.add("$accept", source.span(-1, 0), "nonterminal"));
  const fileEnd = source.span(source.text.length, source.text.length);
  const goal = names.length === 1 ? names[0].value : invent(symbols.add("$start", fileEnd, "nonterminal"));
  const end = invent(symbols.end);
  write(0, accept, [goal, end], context.symbolOf(names[0].value).span);
  if (names.length === 1) return [];
  return names.map(({ value, span }) => {
    const symbol = context.symbolOf(value);
    const selector = symbols.add(`YY_PARSE_${symbol.name.replace(/\W/g, "_")}`, fileEnd, "token");
    const rule = file.view(Table.Rules).count;
    write(rule, goal, [invent(selector), value, end], span);
    return { symbol, selector, rule };
  });
}

function firstLeftSide(context: ReadContext): Given<number> {
  const rules = context.file.view<RuleField>(Table.Rules);
  let rule = 1;
  while (rules.get(rule, RuleField.MidRulePosition) >= 0) rule++;
  const value = rules.get(rule, RuleField.Lhs);
  return { value, span: context.symbolOf(value).span };
}
