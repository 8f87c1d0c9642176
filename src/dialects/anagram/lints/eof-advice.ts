import type { Settings } from "../../../config/settings";

/** How to define an undefined name, if it is meant for the end of the file. */
export function eofAdvice(name: string, settings: Settings): string {
  if (name.toLowerCase() !== "eof" && name !== settings.get("eof token")) return "";
  const [code, why] = settings.get("pointer input") ? [0, "a string ends with"] : [-1, "getchar gives at the end"];
  return `; it is not built in, so define it: ${name} = ${code}, which ${why}`;
}
