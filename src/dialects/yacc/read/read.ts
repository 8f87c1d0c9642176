// From a yacc file to the flat Grammar.
import { NameField, OWN, ReferenceKind, ShapeField, Table } from "../../../../assembly/yacc/protocol";
import type { Reporter } from "../../../diagnostics/reporter";
import type { Source } from "../../../text/source";
import type { YaccFlags } from "../flags";
import { YaccGrammar } from "../grammar";
import { chooseSkeleton } from "../skeletons/choose";
import { type Reference, WrittenRules } from "../written-rules";
import { applyFlags, defineFromFlags } from "./apply-flags";
import { ReadContext } from "./context";
import { readDisambiguation } from "./disambiguation";
import { adoptNames, numberSymbols, reportUndefined } from "./numbering";
import { parseYaccFile } from "./parse-file";
import { addStartRules } from "./starts";
import type { YaccSymbol } from "./symbols";
import { checkVariables, policiesOf } from "./variables";

/** Returns nothing if there were errors. May also throw an InputFault. */
export function readYaccFile(source: Source, flags: YaccFlags, reporter: Reporter): YaccGrammar | undefined {
  const context = new ReadContext(source, flags, reporter);
  const { tree, file } = context;
  defineFromFlags(context, flags);
  parseYaccFile(context);
  applyFlags(context, flags);
  adoptNames(context);
  checkVariables(context, chooseSkeleton(tree, tree.unsupported).variables);
  if (reporter.failed) return undefined;

  const starts = addStartRules(context);
  const { declared, terminalCount } = numberSymbols(context);
  reportUndefined(context);
  describeNames(context);
  file.call.resolveReferences(file.address, tree.usesTags || tree.unions.length > 0);
  context.reportComplaints();
  if (reporter.failed) return undefined;

  file.call.lowerRules(file.address, terminalCount, tree.defaultPrecedence);
  markUsedMidRules(context);
  attachSymbolCode(context, declared);
  const written = new WrittenRules(source, file, shapesOf(context));
  // $accept's span has served to sort it first. From now on, messages about it point to the start symbol.
  declared[terminalCount].span = written.spanOf(0);
  const ruleLhs = file.view(Table.RuleLhs).values;
  const disambiguation = readDisambiguation(context, written, (rule) => declared[ruleLhs[rule]].type);
  if (reporter.failed) return undefined;
  return new YaccGrammar(
    file,
    source,
    tree,
    declared,
    terminalCount,
    starts,
    written,
    disambiguation,
    policiesOf(tree),
  );
}

/** Tells the module what the declarations have made of each name. */
function describeNames({ file, symbols: { byName } }: ReadContext): void {
  const names = file.view<NameField>(Table.Names);
  for (let name = 0; name < byName.length; name++) {
    const symbol = byName[name];
    if (!symbol) continue;
    names.set(name, NameField.Type, symbol.typeWord);
    names.set(name, NameField.Symbol, symbol.id);
    names.set(name, NameField.Precedence, symbol.precedence);
  }
}

/** As in bison, a mid-rule action whose value is used is called `@1`, and not `$@1`. */
function markUsedMidRules({ file, symbols: { byName } }: ReadContext): void {
  const names = file.view<NameField>(Table.Names);
  for (let name = 0; name < byName.length; name++) {
    const symbol = byName[name];
    if (symbol && names.get(name, NameField.MidRuleUses) > 0) symbol.name = symbol.name.slice(1);
  }
}

/** Gives each symbol its own destructor and printer, or else its type's, or else the default one. */
function attachSymbolCode({ tree, symbols }: ReadContext, declared: YaccSymbol[]): void {
  for (const [field, byTag] of [
    ["destructor", tree.destructors],
    ["printer", tree.printers],
  ] as const) {
    for (const symbol of byTag.size > 0 ? declared : []) {
      const { type, name } = symbol;
      const takesDefault = !symbols.isBuiltIn(symbol) && name[0] !== "$" && !name.startsWith("YY_PARSE_");
      const fallback = takesDefault ? byTag.get(type === undefined ? "" : "*") : undefined;
      const inherited = symbol[field] ? undefined : ((type === undefined ? undefined : byTag.get(type)) ?? fallback);
      if (!inherited) continue;
      symbol[field] = inherited.value;
      inherited.isUsed = true;
    }
  }
}

function shapesOf(context: ReadContext): Reference[] {
  const shapes = context.file.view<ShapeField>(Table.Shapes);
  return Array.from({ length: shapes.count }, (_, shape) => ({
    kind: shapes.get(shape, ShapeField.Kind) === ReferenceKind.Value ? "value" : "location",
    offset: shapes.get(shape, ShapeField.Offset) === OWN ? undefined : shapes.get(shape, ShapeField.Offset),
    type: context.word(shapes.get(shape, ShapeField.Type)),
  }));
}
