// Adapts the engine's own C, which is written one way, to the settings that change how C is spelled.
import type { Settings } from "../../../config/settings";

/** A definition or prototype at the left margin: what precedes the name, the name, the parameters, the end. */
const FUNCTION_HEAD = /^(?!#|template\b|typedef\b)([$\w][^\n(=]*?)([$\w]+)\(([^\n()]*)\)( \{|;)$/gm;

export class Style {
  readonly isReentrant: boolean;
  readonly isOld: boolean;
  readonly constant: string;
  private readonly near: boolean;
  private readonly far: boolean;

  constructor(settings: Settings) {
    this.isReentrant = settings.get("reentrant parser");
    this.isOld = settings.get("old style");
    this.constant = settings.get("const data") && !this.isOld ? "const " : "";
    this.near = settings.get("near functions");
    this.far = settings.get("far tables");
  }

  /** Engine text takes the control block as a parameter everywhere, and is ANSI C. */
  adapt(text: string): string {
    const passed = this.isReentrant
      ? text.replaceAll("AG_USE_BLOCK", "PCB_DECL = (PCB_TYPE *) ag_block;")
      : withoutBlock(text);
    const qualified = this.isOld ? passed.replaceAll("const ", "") : passed;
    if (!this.isOld && !this.near) return qualified;
    return qualified.replace(FUNCTION_HEAD, (_whole, before: string, name: string, list: string, end: string) => {
      const parameters = list === "void" ? [] : list.split(", ");
      if (end === ";" && this.isOld) return `${this.head(before, name, [])};`;
      return this.head(before, name, parameters) + end;
    });
  }

  /** A function's head. `before` is its storage class and type. */
  head(before: string, name: string, parameters: string[]): string {
    const start = `${before}${this.near && before.startsWith("static ") ? "near " : ""}${name}`;
    if (!this.isOld) return `${start}(${parameters.join(", ") || "void"})`;
    const names = parameters.map((parameter) =>
      parameter === "PCB_DECL" ? "PCB_POINTER" : parameter.replace(/^.*\W/, ""),
    );
    return `${start}(${names.join(", ")})${parameters.map((parameter) => ` ${parameter};`).join("")}`;
  }

  table(name: string): (type: string) => string {
    return (type) => `static ${this.constant}${type} ${this.far ? "far " : ""}${name}`;
  }

  /** The declaration of an array of strings. */
  strings(name: string): string {
    return `${this.isOld ? "" : "const "}char *${this.constant}${name}`;
  }
}

/** A parser that is not reentrant has one control block, and passes none around. */
function withoutBlock(text: string): string {
  let result = text.replaceAll("  AG_USE_BLOCK\n", "");
  for (const [block, nothing] of [
    ["PCB_DECL", "void"],
    ["$p_pcb_type *ag_block", "void"],
    ["PCB_POINTER", ""],
  ]) {
    result = result.replaceAll(`(${block}, `, "(").replaceAll(`(${block})`, `(${nothing})`);
  }
  return result;
}
