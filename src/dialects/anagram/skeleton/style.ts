// The settings that change how C is spelled, and not what it does.
import type { Settings } from "../../../config/settings";
import type { FunctionHead } from "../../../emit/template";

/** The parameters that pass the control block: the macro within the parser, and the pointer that a caller gives. */
const BLOCK_MACRO = "PCB_DECL";
const BLOCK_POINTER = "ag_block";

export class Style {
  readonly isReentrant: boolean;
  /** `const` and a blank, where the compiler knows the word. */
  readonly readOnly: string;
  /** The same, where tables are to have it. */
  readonly constant: string;
  private readonly isOld: boolean;

  constructor(private readonly settings: Settings) {
    this.isReentrant = settings.get("reentrant parser");
    this.isOld = settings.get("old style");
    this.readOnly = this.isOld ? "" : "const ";
    this.constant = settings.get("const data") ? this.readOnly : "";
  }

  /** A parser that is not reentrant has one control block, and passes none around. */
  head({ type, name, parameters, isPrototype }: FunctionHead): string {
    const near = this.settings.get("near functions") && type.startsWith("static ") ? "near " : "";
    const start = `${type}${near}${name}`;
    const passed = parameters.filter(
      ({ name }) => this.isReentrant || (name !== BLOCK_MACRO && name !== BLOCK_POINTER),
    );
    const declarations = passed.map((parameter) => parameter.type + parameter.name);
    if (!this.isOld) return `${start}(${declarations.join(", ") || "void"})`;
    if (isPrototype) return `${start}()`;
    const names = passed.map((parameter) => (parameter.name === BLOCK_MACRO ? "PCB_POINTER" : parameter.name));
    return `${start}(${names.join(", ")})${declarations.map((declared) => ` ${declared};`).join("")}`;
  }

  table(name: string): (type: string) => string {
    const far = this.settings.get("far tables") ? "far " : "";
    return (type) => `static ${this.constant}${type === "int" ? "AG_INT32" : type} ${far}${name}`;
  }

  /** The declaration of an array of strings. */
  strings(name: string): string {
    return `${this.readOnly}char *${this.constant}${name}`;
  }
}
