// The names of a parser, its files and its tokens, from the patterns in the settings.
import type { Reporter } from "../../../diagnostics/reporter";
import { identifier, stringLiteral } from "../../../emit/c-writer";
import { readable, utf8 } from "../../../text/bytes";
import { baseName, withoutExtension } from "../../../text/source";
import type { SynGrammar } from "../read/numbering";

/** Names that no function can have: the keywords of C and C++, and what the included headers declare. */
const TAKEN = `and asm auto bool break case catch char class const continue default delete do double else enum
  explicit export extern false float for friend goto if inline int long namespace new not operator or private public
  register restrict return short signed sizeof static struct switch template this throw true try typedef typename union
  unsigned using virtual void volatile while xor abort abs atoi div exit free getline index main malloc printf puts rand
  random remove rename scanf select system EOF FILE NULL PCB`;

export class Naming {
  readonly parser: string;
  /** The syntax file's name without folder or extension, as a byte string. */
  private readonly stem: string;

  constructor(private readonly grammar: SynGrammar) {
    this.stem = utf8(withoutExtension(baseName(grammar.source.name)));
    const name = identifier(
      readable(
        grammar.settings
          .get("parser name")
          .replaceAll("$", "#")
          .replaceAll("#", () => this.stem),
      ),
    );
    this.parser = TAKEN.replaceAll("\n", "").split(" ").includes(name) ? `${name}_parser` : name;
  }

  /** A byte string. A backslash separates folders on every system. */
  path(pattern: string): string {
    const path = pattern.replaceAll("\\", "/").replaceAll("#", () => this.stem);
    return path.startsWith("./") ? path.slice(2) : path;
  }

  get parserFile(): string {
    return this.path(this.grammar.settings.get("parser file name"));
  }

  get headerFile(): string {
    return this.path(this.grammar.settings.get("header file name"));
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
        if (rival !== undefined) {
          reporter.warning(
            token.span,
            "enumerator-clash",
            `"${name}" and "${rival}" both give the enumerator ${enumerator}; it stands for "${rival}"`,
          );
          continue;
        }
        names.set(enumerator, name);
        numbers.set(enumerator, number);
      }
    });
    return numbers;
  }

  /** The path of `#line` directives, as a string literal. */
  linePath(fullPath: string): string {
    const { settings } = this.grammar;
    const chosen = settings.get("line numbers path");
    const literal = stringLiteral(chosen ?? utf8(fullPath));
    if (settings.get("escape backslashes")) return literal;
    // A lone backslash is the user's to ask for, except where it would stop the compiler.
    return literal.replace(/\\(.)/g, (pair, next: string, at: number) => {
      if (next !== "\\") return pair;
      return chosen === null || /[uUx"\\\d]/.test(literal[at + 2]) ? "\\134" : "\\";
    });
  }
}
