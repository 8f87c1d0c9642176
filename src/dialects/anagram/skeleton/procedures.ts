// Reduction procedures as C functions or macros, and the switch cases that call them.

import { type CWriter, commentText, declaration } from "../../../emit/c-writer";
import { describeRule } from "../../../grammar/describe";
import { RuleFlag, type RuleId } from "../../../grammar/grammar";
import { replaceComments } from "../../../text/c-text";
import { shortened } from "../../../text/wording";
import type { DraftRule } from "../read/draft";
import type { SynGrammar } from "../read/numbering";
import type { Procedure } from "../read/tree";
import type { Style } from "./style";
import { assignable, type Values } from "./values";

interface Argument {
  name: string;
  /** As it stands before the name. */
  type: string;
  value: string;
}

export class Procedures {
  constructor(
    private readonly grammar: SynGrammar,
    private readonly values: Values,
    private readonly style: Style,
  ) {}

  writeDefinitions(out: CWriter): void {
    this.grammar.drafts.forEach((rule, id) => {
      const { procedure, span } = rule;
      if (!procedure) return;
      const description = commentText(shortened(describeRule(this.grammar, id), 200));
      out.line(`/* Line ${span.source.lineAt(procedure.span.start)}: ${description} */`);
      if (this.isMacro(procedure)) out.userCode(`#define ${nameOf(id)} (${procedure.text.trim()})`, procedure.span);
      else this.writeFunction(out, rule, procedure, id);
      out.line();
    });
  }

  writeCases(out: CWriter): void {
    this.grammar.drafts.forEach((rule, id) => {
      const { lhs, rhs, flags } = this.grammar.rules[id];
      if (id === 0 || flags & RuleFlag.Silent) return;
      const statements = rule.procedure ? this.call(rule, rule.procedure, id) : this.passValue(rule);
      if (statements.length === 0) return;
      const body = [`AG_REDUCE(${rhs.length}, ${lhs});`, ...block(statements), "break;"];
      out.line(`  case ${id}:${body.map((text) => `\n    ${text}`).join("")}`);
    });
  }

  private writeFunction(out: CWriter, rule: DraftRule, procedure: Procedure, id: RuleId): void {
    const type = resultType(rule);
    const parameters = this.argumentsOf(rule);
    const head = this.style.head({
      type: declaration(`static ${type}`, ""),
      name: nameOf(id),
      parameters: [{ type: "", name: "PCB_DECL" }, ...parameters],
      isPrototype: false,
    });
    out.line(`${head} {`);
    const all = this.style.isReentrant ? [{ name: "PCB_POINTER" }, ...parameters] : parameters;
    if (all.length > 0) out.line(`  ${markUsed(all)}`);
    const { text, form, span } = procedure;
    if (form === "block") out.userCode(`  {${text}}`, span);
    else if (isBlank(text)) out.userCode(type === "void" ? "" : "  return 0;", span);
    else out.userCode(type === "void" ? `  (void) (${text});` : `  return ${text.replace(/^[ \t]+/, "")};`, span);
    out.line("}");
  }

  private call(rule: DraftRule, procedure: Procedure, id: RuleId): string[] {
    const type = resultType(rule);
    const parameters = this.argumentsOf(rule);
    const release = this.release(rule, 0);
    const keep = `${this.values.keep(type, "ag_result")};`;
    if (!this.isMacro(procedure)) {
      const passed = [...(this.style.isReentrant ? ["PCB_POINTER"] : []), ...parameters.map(({ value }) => value)];
      const call = `${nameOf(id)}(${passed.join(", ")});`;
      return type === "void" ? [call, ...release] : [`${declaration(type, "ag_result")} = ${call}`, ...release, keep];
    }
    // A macro's parameters are variables in a block of their own, where they cannot hide the engine's names.
    const locals = parameters.map((parameter) => `${parameter.type}${parameter.name} = ${parameter.value};`);
    const use = `${type === "void" ? "(void) " : "ag_result = "}${nameOf(id)};`;
    const evaluate = parameters.length > 0 ? block([...locals, markUsed(parameters), use]) : [use];
    return type === "void" ? evaluate : [`${declaration(type, "ag_result")};`, ...evaluate, keep];
  }

  /** Without a procedure, only objects need attention. */
  private passValue(rule: DraftRule): string[] {
    const type = resultType(rule);
    if (!this.values.isWrapper(type)) return this.release(rule, 0);
    if (rule.elements[0]?.token.type === type) return this.release(rule, 1);
    return [...this.release(rule, 0), `${this.values.keep(type, "")};`];
  }

  private release({ elements }: DraftRule, from: number): string[] {
    return this.values.hasWrappers && elements.length > from ? [`AG_RELEASE(${from}, ${elements.length});`] : [];
  }

  private argumentsOf({ elements, leftContext }: DraftRule): Argument[] {
    const offset = leftContext ? -leftContext.count : 0;
    return (leftContext?.elements.slice(0, leftContext.count) ?? elements).flatMap(({ token, parameter }, index) => {
      if (!parameter) return [];
      const type = this.values.parameterType(token);
      return {
        name: parameter.text,
        type: declaration(this.values.isWrapper(type) ? `${type} &` : type, ""),
        value: this.values.read(`AG_ELEMENT(${offset + index})`, token),
      };
    });
  }

  private isMacro({ form, text }: Procedure): boolean {
    const isSimple =
      form === "expression" && !["\n", "#", "//", "/*", "??"].some((mark) => text.includes(mark)) && !isBlank(text);
    return isSimple && this.grammar.settings.get("allow macros") && !this.values.hasWrappers;
  }
}

function nameOf(rule: RuleId): string {
  return `ag_procedure_${rule}`;
}

function resultType(rule: DraftRule): string {
  return assignable(rule.heads[0].type ?? "void");
}

function block(statements: string[]): string[] {
  return ["{", ...statements.map((statement) => `  ${statement}`), "}"];
}

function markUsed(variables: { name: string }[]): string {
  return variables.map(({ name }) => `(void) ${name};`).join(" ");
}

function isBlank(code: string): boolean {
  return replaceComments(code, false, () => "").trim() === "";
}
