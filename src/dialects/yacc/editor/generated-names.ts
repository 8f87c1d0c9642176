// The C and C++ names that a yacc parser makes from its symbols' names.
import type { CName, CNames } from "../../c-names";
import type { Entity } from "../../editor";
import { meansConstant, type NamePattern, type Verdict } from "../../generated-names";
import type { Walker } from "./walk";

/** The enumerations of tokens and symbols, and in C++ the structs around them. */
const C_ENUMERATION = /tokentype$|token_kind_t$|symbol_kind_t$/;
const CPP_ENUMERATIONS = ["token", "token_kind_type", "token_type", "yytokentype", "symbol_kind", "symbol_kind_type"];
const VALUE_TYPE = /STYPE$|^(?:value|semantic)_type$/;

export function namePatterns({ index: { c }, settings, starts }: Walker): NamePattern[] {
  const isCpp = settings.get("%skeleton")?.endsWith(".cc") ?? settings.get("%language")?.toLowerCase() === "c++";
  const isToken = ({ kind }: Entity): boolean => kind === "token";
  const tokenPrefix = settings.get("api.token.prefix") ?? "";
  const kindPrefix = settings.get("api.symbol.prefix") ?? (isCpp ? "S_" : "YYSYMBOL_");
  const means = (found: CName): Verdict => (isCpp ? meansCppEnumerator : meansCEnumerator)(c, found);
  const patterns: NamePattern[] = [
    { appliesTo: isToken, spell: (name) => tokenPrefix + name, means },
    { appliesTo: () => true, spell: (name) => kindPrefix + name, means },
  ];

  if (isCpp) {
    const parser = settings.get("api.parser.class") ?? settings.get("parser_class_name") ?? "parser";
    const isParsers = ({ place, owner }: CName): boolean =>
      place === "plain" || (place === "qualified" && c.unaliased(owner) === parser);
    patterns.push({
      appliesTo: isToken,
      spell: (name) => `make_${name}`,
      means: (found) => (isParsers(found) ? "yes" : "unsure"),
    });
  }
  if (settings.get("api.value.type") === "union") {
    const means = (found: CName): Verdict => meansValueMember(c, found);
    const isTyped = ({ type }: Entity): boolean => type !== undefined;
    patterns.push(
      { appliesTo: (symbol) => isTyped(symbol) && isToken(symbol), spell: (name) => tokenPrefix + name, means },
      { appliesTo: (symbol) => isTyped(symbol) && !isToken(symbol), spell: (name) => name, means },
    );
  }
  if (starts.size > 1) {
    // Inside the parser's file, macros give the prefixed functions their plain names too.
    const prefixes = new Set(["yy", settings.get("%name-prefix") ?? settings.get("api.prefix") ?? "yy"]);
    const affixes = [...prefixes].flatMap((prefix) => ["", "_t"].map((suffix) => [`${prefix}parse_`, suffix]));
    for (const [prefix, suffix] of [...affixes, [`${tokenPrefix}YY_PARSE_`, ""]])
      patterns.push({
        appliesTo: (symbol) => starts.has(symbol),
        spell: (name) => prefix + name.replace(/\W/g, "_") + suffix,
        means: ({ place }) => (place === "member" || place === "qualified" ? "no" : "yes"),
      });
  }
  return patterns;
}

/** A C parser may be compiled as C++. */
function meansCEnumerator(c: CNames, found: CName): Verdict {
  return found.place === "qualified" && C_ENUMERATION.test(c.unaliased(found.owner)) ? "yes" : meansConstant(found);
}

function meansCppEnumerator(c: CNames, { place, owner }: CName): Verdict {
  if (place === "qualified") return CPP_ENUMERATIONS.includes(c.unaliased(owner)) ? "yes" : "no";
  return place === "plain" && CPP_ENUMERATIONS.some((name) => c.imported.has(name)) ? "unsure" : "no";
}

/** The union of values has a member for each symbol. `$1` is already one of those, so its members are not. */
function meansValueMember(c: CNames, { place, owner }: CName): Verdict {
  if (place !== "member" || owner.startsWith("$") || owner.startsWith("@")) return "no";
  if (owner.endsWith("lval") || owner === "yyvalue") return "yes";
  const areValues = c.names
    .filter((found) => found.text === owner && found.place !== "member" && found.owner !== "")
    .map((declaration) => VALUE_TYPE.test(c.unaliased(declaration.owner)));
  if (areValues.length === 0 || areValues.includes(!areValues[0])) return "unsure";
  return areValues[0] ? "yes" : "no";
}
