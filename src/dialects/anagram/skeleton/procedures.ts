// Reduction procedures as C functions or macros, and the switch cases that call them.

import { remembered } from "../../../collections/maps";
import { type CWriter, commentText, declaration } from "../../../emit/c-writer";
import { describeRule } from "../../../grammar/describe";
import { RuleFlag, type RuleId } from "../../../grammar/grammar";
import { replaceComments } from "../../../text/c-text";
import { shortened } from "../../../text/wording";
import type { DraftRule } from "../read/draft";
import type { SynGrammar } from "../read/numbering";
import type { Procedure } from "../read/tree";
import { makesValue } from "../scanner/separate";
import { Parameters } from "./parameters";
import type { Style } from "./style";
import type { Member, Values } from "./values";

/** What keeps an expression from being a one-line macro. */
const NOT_FOR_MACROS = ["\n", "#", "//", "/*", "??"];

interface Argument {
  name: string;
  /** As it stands before the name. */
  type: string;
  value: string;
  isScalar: boolean;
}

/** How a procedure is called. */
interface Call {
  name: string;
  procedure: Procedure;
  /** None for a void token. */
  result: Member | undefined;
  parameters: Argument[];
  isMacro: boolean;
}

export class Procedures {
  private readonly parameters: Parameters;
  /** For each rule. */
  private readonly calls: (Call | undefined)[];
  /** For each rule of a scanner's token that has a procedure, with the patterns that run it. */
  private readonly tokenCalls = new Map<DraftRule, Call & { patterns: number[]; canRefuse: boolean }>();

  constructor(
    private readonly grammar: SynGrammar,
    private readonly values: Values,
    private readonly style: Style,
  ) {
    this.parameters = new Parameters(grammar.tree);
    this.calls = grammar.drafts.map((rule, id) => rule.procedure && this.callOf(rule, rule.procedure, id));
    grammar.scanner?.patterns.forEach(({ rule, owner, canRefuse }, pattern) => {
      const procedure = rule?.procedure;
      if (!procedure) return;
      const name = `ag_token_procedure_${pattern}`;
      const result = makesValue(owner) ? values.memberOf(owner) : undefined;
      const call = { name, procedure, result, parameters: [], isMacro: false, patterns: [], canRefuse };
      remembered(this.tokenCalls, rule, () => call).patterns.push(pattern);
    });
  }

  writeDefinitions(out: CWriter): void {
    for (const [rule, call] of this.tokenCalls) {
      // REFUSE_TOKEN returns at once, with a value that nothing reads.
      const { result, canRefuse } = call;
      const isObject = result !== undefined && result.kind !== "scalar";
      out.line(heading(call, describeTokenRule(rule)));
      out.line(`#define AG_NO_VALUE${isObject ? " ag_no_value" : result ? " 0" : ""}`);
      const local =
        isObject && canRefuse ? `static ${declaration(result.name.replace(/&+$/, ""), "ag_no_value")};` : "";
      this.writeFunction(out, call, local);
      out.line("#undef AG_NO_VALUE\n");
    }
    this.calls.forEach((call, id) => {
      if (!call) return;
      const { text, span } = call.procedure;
      out.line(heading(call, describeRule(this.grammar, id)));
      if (call.isMacro) out.userCode(`#define ${call.name} (${text.trim()})`, span);
      else this.writeFunction(out, call);
      out.line();
    });
  }

  writeCases(out: CWriter): void {
    const { drafts, ruleFlags, ruleLhs } = this.grammar;
    for (let id = 1; id < drafts.length; id++) {
      if (ruleFlags[id] & RuleFlag.Silent) continue;
      const rule = drafts[id];
      const call = this.calls[id];
      const statements = call ? this.statementsOf(call, rule) : this.passValue(rule);
      if (statements.length === 0) continue;
      out.line(`  case ${id}: ${comment(describeRule(this.grammar, id))}`);
      out.line(`    AG_REDUCE(${rule.elements.length}, ${ruleLhs[id]});`);
      out.line(caseBody(statements));
    }
  }

  writeTokenCases(out: CWriter): void {
    for (const [rule, { name, result, patterns }] of this.tokenCalls) {
      const call = `${name}(${this.style.isReentrant ? "PCB_POINTER" : ""});`;
      const keep = result && `if (!(PCB).ag_is_refused) ${this.values.store("AG_HELD", result)}`;
      out.line(`  ${patterns.map((pattern) => `case ${pattern}:`).join(" ")} ${comment(describeTokenRule(rule))}`);
      out.line(caseBody(result && keep ? [`${declaration(result.name, "ag_result")} = ${call}`, keep] : [call]));
    }
  }

  private callOf(rule: DraftRule, procedure: Procedure, id: RuleId): Call {
    const { values } = this;
    const result = values.memberOf(rule.heads[0]);
    const parameters = this.parameters.of(rule).map(({ name, token, index }): Argument => {
      const member = values.memberOf(token) ?? values.input;
      const type = declaration(member.isWrapper ? `${member.name} &` : member.name, "");
      return { name, type, value: values.read(`AG_ELEMENT(${index})`, token), isScalar: member.kind === "scalar" };
    });
    const { form, text } = procedure;
    // A macro's result is declared first and assigned later, which only a scalar is sure to allow.
    const isMacro =
      form === "expression" &&
      this.grammar.settings.get("allow macros") &&
      !values.hasWrappers &&
      (result?.kind ?? "scalar") === "scalar" &&
      parameters.every(({ isScalar }) => isScalar) &&
      !NOT_FOR_MACROS.some((mark) => text.includes(mark)) &&
      text.trim() !== "";
    return { name: `ag_procedure_${id}`, procedure, result, parameters, isMacro };
  }

  private writeFunction(out: CWriter, { name, procedure, result, parameters }: Call, local = ""): void {
    const head = this.style.head({
      type: declaration(`static ${result?.name ?? "void"}`, ""),
      name,
      parameters: [{ type: "", name: "PCB_DECL" }, ...parameters],
      isPrototype: false,
    });
    out.line(`${head} {`);
    if (local) out.line(`  ${local}`);
    const all = this.style.isReentrant ? [{ name: "PCB_POINTER" }, ...parameters] : parameters;
    if (all.length > 0) out.line(`  ${markUsed(all)}`);
    const { text, form, span } = procedure;
    if (form === "block") out.userCode(`  {${text}}`, span);
    else if (isBlank(text)) out.userCode(result ? "  return 0;" : "", span);
    else out.userCode(result ? `  return ${text.replace(/^[ \t]+/, "")};` : `  (void) (${text});`, span);
    out.line("}");
  }

  private statementsOf({ name, result, parameters, isMacro }: Call, rule: DraftRule): string[] {
    const keep = result ? [this.values.store("(PCB).ssx", result)] : [];
    const declared = result && declaration(result.name, "ag_result");
    if (!isMacro) {
      const passed = parameters.map(({ value }) => value);
      if (this.style.isReentrant) passed.unshift("PCB_POINTER");
      return [`${declared ? `${declared} = ` : ""}${name}(${passed.join(", ")});`, ...this.release(rule, 0), ...keep];
    }
    // A macro's parameters are variables in a block of their own, where they cannot hide the engine's names.
    const use = `${result ? "ag_result = " : "(void) "}${name};`;
    const locals = parameters.map(({ type, name, value }) => `  ${type}${name} = ${value};`);
    const evaluate = locals.length > 0 ? ["{", ...locals, `  ${markUsed(parameters)}`, `  ${use}`, "}"] : [use];
    return declared ? [`${declared};`, ...evaluate, ...keep] : evaluate;
  }

  /** Without a procedure the first value stays in place. Only wrapper types need code, to construct or destroy them. */
  private passValue(rule: DraftRule): string[] {
    const result = this.values.memberOf(rule.heads[0]);
    if (!result?.isWrapper) return this.release(rule, 0);
    if (rule.elements.length > 0 && this.values.memberOf(rule.elements[0].token) === result)
      return this.release(rule, 1);
    return [...this.release(rule, 0), this.values.storeValue("(PCB).ssx", result, `${result.name}()`)];
  }

  private release({ elements }: DraftRule, from: number): string[] {
    return this.values.hasWrappers && elements.length > from ? [`AG_RELEASE(${from}, ${elements.length});`] : [];
  }
}

function heading({ procedure: { span } }: Call, rule: string): string {
  return comment(`Line ${span.source.lineAt(span.start)}: ${rule}`);
}

function comment(text: string): string {
  return `/* ${commentText(shortened(text, 200))} */`;
}

function describeTokenRule({ heads, elements }: DraftRule): string {
  return `${heads[0].label} -> ${elements.map(({ token }) => token.label).join(", ")}`.trimEnd();
}

function caseBody(statements: string[]): string {
  return `    {\n      ${statements.join("\n      ")}\n    }\n    break;`;
}

function markUsed(variables: { name: string }[]): string {
  return variables.map(({ name }) => `(void) ${name};`).join(" ");
}

function isBlank(code: string): boolean {
  return replaceComments(code, false, () => "").trim() === "";
}
