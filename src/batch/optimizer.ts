// V8's optimizing compiler for JavaScript. Its switch is for the whole process, so only a command may use it.
import { setFlagsFromString } from "node:v8";
import { compileModules } from "../core/modules";

export function stopOptimizing(): void {
  // V8 would refuse their saved machine code under another flag.
  compileModules();
  setFlagsFromString("--no-opt");
}
