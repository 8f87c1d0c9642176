// The parts of the class that list the grammar's symbols: their constants, and what makes, moves and destroys them.
import type { CWriter } from "../../../../emit/c-writer";
import { ERROR_SYMBOL, type YaccGrammar } from "../../grammar";
import type { Destination } from "../skeleton";
import { symbolKindNames, tokenNames } from "../symbol-names";
import { typeText } from "../user-code";
import { writeCases } from "./cases";
import type { ClassFeatures } from "./features";
import type { ClassNames } from "./names";
import { templateArgument, variantTypes } from "./values";

export function symbolSections(
  grammar: YaccGrammar,
  names: ClassNames,
  features: ClassFeatures,
  destination: Destination,
) {
  const { declared, terminalCount } = grammar;
  const { upper, tokenPrefix, kindPrefix } = names;
  const tokens = tokenNames(grammar, upper);
  const kinds = symbolKindNames(grammar).map((name) => kindPrefix + name);
  const tokenTypes = [...new Set([undefined, ...declared.slice(0, terminalCount).map(({ type }) => type)])];
  const heldTypes = features.VARIANT ? variantTypes(grammar) : [];

  /** The parameters that a token of this type is made from, and the same as arguments. */
  const ingredients = (type: string | undefined): { parameters: string[]; passed: string } => ({
    parameters: [
      ...(type === undefined ? [] : [`${typeText(type)} YYM_ARGUMENT yym_value`]),
      ...(features.LOCATIONS
        ? [`location_type ${destination.followsBison ? "YYM_ARGUMENT " : "const &"}yym_location`]
        : []),
    ],
    passed: (type === undefined ? "" : ", yym_value") + (features.LOCATIONS ? ", yym_location" : ""),
  });

  const byType = (count: number, codeOf: (type: string) => string) => (out: CWriter) =>
    writeCases(out, "      ", count, (id) => {
      const { type } = declared[id];
      return type === undefined ? "" : codeOf(type);
    });
  const calling = (method: string, argument: string) => (type: string) =>
    `this->value.template ${method}${templateArgument(type)}(${argument});\nbreak;`;

  return {
    tokenKinds(out: CWriter): void {
      out.write(`      ${tokenPrefix}${upper}EMPTY = -2`);
      tokens.forEach((name, id) => {
        if (name) out.write(`,\n      ${tokenPrefix}${name} = ${declared[id].code}`);
      });
      out.line();
    },
    symbolKinds(out: CWriter): void {
      out.line(`      ${kindPrefix}YYEMPTY = -2${kinds.map((name, id) => `,\n      ${name} = ${id}`).join("")}`);
    },
    variantSizes(out: CWriter): void {
      for (const [index, type] of heldTypes.entries()) out.line(`      char yym_size_${index}[sizeof(${type})];`);
    },
    variantAlignments(out: CWriter): void {
      for (const [index, type] of heldTypes.entries()) out.line(`      alignas(${type}) char yym_alignment_${index};`);
    },
    tokenCopies: byType(terminalCount, calling("copy", "yym_other.value")),
    tokenMoves: byType(terminalCount, calling("move", "yym_other.value")),
    valueDestructions: byType(declared.length, calling("destroy", "")),
    tokenTypeNumbers: byType(terminalCount, (type) => `return ${tokenTypes.indexOf(type)};`),
    tokenConstructors(out: CWriter): void {
      tokenTypes.forEach((type, number) => {
        const { parameters, passed } = ingredients(type);
        const check = features.ASSERTS ? ` ${upper}_ASSERT(yym_type_number_() == ${number}); ` : "";
        out.line(`    symbol_type(${["int yym_code", ...parameters].join(", ")})`);
        out.line(
          `      : super_type(${type === undefined ? "" : "yym_take, "}yytranslate_(yym_code)${passed}) {${check}}`,
        );
      });
    },
    tokenMakers(out: CWriter): void {
      tokens.forEach((name, id) => {
        if (!name) return;
        const { parameters, passed } = ingredients(declared[id].type);
        out.line(`  static symbol_type make_${name}(${parameters.join(", ")}) {`);
        out.line(`    return symbol_type(yym_take, symbol_kind::${kinds[id]}${passed});\n  }`);
      });
    },
    errorConstruction(out: CWriter): void {
      const { type } = declared[ERROR_SYMBOL];
      if (features.VARIANT && type !== undefined) out.line(`    yystack_[0].value.emplace${templateArgument(type)}();`);
    },
  };
}
