// The names of a parser, its files and its tokens, from the patterns in the settings.

import { posix } from "node:path";
import type { Reporter } from "../../../diagnostics/reporter";
import { identifier, stringLiteral } from "../../../emit/c-writer";
import { readable, utf8 } from "../../../text/bytes";
import { isLetter } from "../../../text/c-text";
import { baseName, withoutExtension } from "../../../text/source";
import type { SynGrammar } from "../read/numbering";
import { isTaken } from "./taken-names";

export class Naming {
  readonly parser: string;
  readonly parserFile: string;
  readonly headerFile: string;
  /** The syntax file's name without folder or extension, as a byte string. */
  private readonly stem: string;

  constructor(private readonly grammar: Pick<SynGrammar, "source" | "settings" | "tokens">) {
    const { source, settings } = grammar;
    this.stem = utf8(withoutExtension(baseName(source.name)));
    this.parserFile = this.path(settings.get("parser file name"));
    this.headerFile = this.path(settings.get("header file name"));
    const pattern = settings.get("parser name").replaceAll("$", "#");
    const name = identifier(readable(pattern.replaceAll("#", () => this.stem)));
    this.parser = isTaken(name, this.parserFile) ? `${name}_parser` : name;
  }

  /** A byte string. A backslash separates folders on every system. */
  path(pattern: string): string {
    const path = pattern.replaceAll("\\", "/").replaceAll("#", () => this.stem);
    return path.startsWith("./") ? path.slice(2) : path;
  }

  /** How the parser file finds the header. */
  get includePath(): string {
    const { parserFile, headerFile } = this;
    const drive = driveOf(parserFile);
    if (driveOf(headerFile) === "" ? posix.isAbsolute(headerFile) : driveOf(headerFile) !== drive) return headerFile;
    const folder = posix.dirname(parserFile);
    if (folder === posix.dirname(headerFile)) return posix.basename(headerFile);
    if (drive !== "" && driveOf(headerFile) === drive)
      return posix.relative(`/${folder.slice(2)}`, `/${headerFile.slice(2)}`);
    // The way back from outside the output folder depends on where that is, so the compiler must search.
    return drive !== "" || /^\/|^\.\.(?:\/|$)/.test(folder)
      ? posix.basename(headerFile)
      : posix.normalize(`${folder.replace(/[^/]+/g, (part) => (part === "." ? part : ".."))}/${headerFile}`);
  }

  /** The enumerator's pattern, cut where the token's name goes. */
  get enumeratorParts(): string[] {
    const parts = this.grammar.settings.get("enum constant name").split("%");
    return parts.map((part) =>
      identifier(`_${part.replaceAll("$", this.parser).replaceAll("#", () => this.stem)}`).slice(1),
    );
  }

  /** Each named token's enumerator and number. Of two names that give one enumerator, the first keeps it. */
  enumerators(reporter: Reporter): Map<string, number> {
    const parts = this.enumeratorParts;
    const numbers = new Map<string, number>();
    const names = new Map<string, string>();
    this.grammar.tokens.forEach((token, number) => {
      for (const name of token.original ? [] : token.names) {
        const enumerator = identifier(parts.join(name.replaceAll(" ", "_")));
        const rival = names.get(enumerator);
        if (rival === undefined) {
          names.set(enumerator, name);
          numbers.set(enumerator, number);
        } else {
          const message = `"${name}" and "${rival}" both give the enumerator ${enumerator}; it stands for "${rival}"`;
          reporter.warning(token.span, "enumerator-clash", message);
        }
      }
    });
    return numbers;
  }

  /** The path of `#line` directives, as a string literal. */
  linePath(grammarPath: string): string {
    const { settings } = this.grammar;
    const chosen = settings.get("line numbers path");
    const literal = stringLiteral(chosen ?? utf8(grammarPath));
    if (settings.get("escape backslashes")) return literal;
    // A backslash in a path that the user gave stays single, unless the compiler would refuse the escape that it starts.
    return literal.replace(/\\(.)/g, (pair, next: string, at: number) => {
      if (next !== "\\") return pair;
      return chosen === null || /[uUx"\\\d]/.test(literal[at + 2]) ? "\\134" : "\\";
    });
  }
}

/** A drive letter and its colon, or nothing. The output is the same on every system, so it counts on all of them. */
function driveOf(path: string): string {
  return path[1] === ":" && isLetter(path[0]) ? path.slice(0, 2).toUpperCase() : "";
}
