import { join } from "node:path";
import { ifPossible } from "./access";

/** Where margana keeps what it can make again: records of builds, and compiled code. It may not exist yet. */
export function cacheFolder(): string {
  const { MARGANA_CACHE, XDG_CACHE_HOME, LOCALAPPDATA, HOME } = process.env;
  return MARGANA_CACHE || join(XDG_CACHE_HOME || LOCALAPPDATA || join(HOME || homeFolder(), ".cache"), "margana");
}

function homeFolder(): string {
  // Nearly every run has its folder from the environment, and need not load this.
  const os: typeof import("node:os") = require("node:os");
  return ifPossible(os.homedir) || os.tmpdir();
}
