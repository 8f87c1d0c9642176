// The flags that say what a declaration could say too.
import { utf8 } from "../../../text/bytes";
import { Source, type Span } from "../../../text/source";
import type { YaccFlags } from "../flags";
import type { ReadContext } from "./context";
import { checkedPrefix } from "./directives";
import { define } from "./variables";

function onCommandLine(text: string): Span {
  const source = new Source({ name: "<command line>", text });
  return source.span(0, source.text.length);
}

/** These come before the file, which may not contradict them. */
export function defineFromFlags(context: ReadContext, { definitions = [] }: YaccFlags): void {
  for (const { text, isForced } of definitions) {
    const span = onCommandLine(text);
    const [name, ...rest] = span.source.text.split("=");
    const written = rest.join("=");
    const form = /^\{.*\}$/s.test(written) ? "code" : /^".*"$/s.test(written) ? "string" : "keyword";
    const value = (form === "keyword" ? written : written.slice(1, -1)).trim();
    define(context, name, { value, form, span, flag: isForced ? "force" : "define" });
  }
}

/** These come after the file, and overrule it. */
export function applyFlags({ tree, source }: ReadContext, flags: YaccFlags): void {
  tree.yaccMode ||= flags.yaccMode === true;
  tree.posix = tree.yaccMode && flags.posix === true;
  tree.locations ||= flags.locations === true || tree.isEnabled("locations");
  tree.tokenTable ||= flags.tokenTable === true;
  tree.lineDirectives &&= !flags.noLines;
  if (flags.namePrefix !== undefined)
    tree.namePrefix = checkedPrefix(utf8(flags.namePrefix), onCommandLine(flags.namePrefix));
  if (flags.debug) tree.variables.set("parse.trace", { value: "true", form: "keyword", span: source.span(0, 0) });
  for (const field of ["language", "skeleton"] as const) {
    const value = flags[field];
    if (value !== undefined) tree[field] = { value: utf8(value), span: onCommandLine(value) };
  }
}
