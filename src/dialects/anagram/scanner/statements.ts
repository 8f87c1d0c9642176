// The statements and settings that go with `scanner`, and those that do not.
import type { ParameterName } from "../../../config/parameters";
import type { Settings } from "../../../config/settings";
import type { Reporter } from "../../../diagnostics/reporter";
import type { Span } from "../../../text/source";
import type { Token } from "../read/draft";
import type { Lowering } from "../read/lowering";
import type { Attribute, SyntaxTree } from "../read/tree";
import { pointee } from "../skeleton/user-types";

const ONLY_WITH_A_SCANNER = ["soft keywords", "adjacent", "word token", "utf8 input"];

/** Why each is not needed. */
export const NOT_WITH_A_SCANNER: Partial<Record<Attribute["kind"] | "distinguish lexemes", string>> = {
  lexeme: "nothing is ever skipped inside a token",
  "distinguish lexemes": "the longest match wins",
  "distinguish keywords": 'set "word token", and keywords are read only as whole words',
  "reserve keywords": 'the keywords that the "word token" matches are reserved',
};

export function checkScannerStatements(tree: SyntaxTree, settings: Settings, reporter: Reporter): void {
  // A configuration file serves many grammars, with and without scanners.
  const placeOf = (name: ParameterName): Span | undefined => {
    const setting = settings.setting(name);
    return setting?.value && (setting.level === "grammar" || setting.level === "command-line")
      ? setting.span
      : undefined;
  };
  const statements = [
    ...tree.attributes.map(({ kind, keywordSpan }) => ({ name: kind, span: keywordSpan })),
    ...(["distinguish lexemes", "word token", "utf8 input"] as const).map((name) => ({ name, span: placeOf(name) })),
  ];
  for (const { name, span } of statements) {
    if (!span) continue;
    const reason = NOT_WITH_A_SCANNER[name as Attribute["kind"]];
    if (tree.hasScanner && reason)
      reporter.warning(span, "not-needed", `"${name}" is not needed with "scanner": ${reason}`);
    if (!tree.hasScanner && ONLY_WITH_A_SCANNER.includes(name))
      reporter.warning(span, "needs-scanner", `"${name}" does nothing without a "scanner" statement`);
  }
  if (tree.hasScanner) checkInput(settings, reporter);
}

function checkInput(settings: Settings, reporter: Reporter): void {
  const refuse = (span: Span, reason: string): void => reporter.error(span, "scanner-input", `"scanner" ${reason}`);
  const events = settings.setting("event driven");
  if (events?.value) refuse(events.span, 'reads its text from memory, so it cannot be "event driven"');
  const pointer = settings.setting("pointer type");
  const element = pointee(settings.get("pointer type"));
  if (pointer && element !== undefined && /\b(?:short|int|long|wchar_t|\w+(?:16|32|64)_t|struct)\b/.test(element))
    refuse(pointer.span, `reads bytes, so "pointer type" cannot point to ${element}`);
}

export function findWordToken({ settings, table, reporter }: Lowering): Token | undefined {
  const text = settings.get("word token");
  const span = settings.setting("word token")?.span;
  if (text === null || !span) return undefined;
  const token = table.existing({ kind: "name", text, span });
  if (token?.scanned) return token;
  reporter.error(span, "undefined-name", `the word token "${text}" must be listed, as in scanner {${text}}`);
  return undefined;
}
