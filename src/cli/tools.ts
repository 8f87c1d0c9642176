// The commands other than `build`. They are a bundle of their own, which a build never loads.
import { analyze } from "./analyze";
import { bench } from "./bench";
import { config } from "./config";
import { coverage } from "./coverage";
import { explore } from "./explore";
import { reportingFailure } from "./failure";
import { trace } from "./trace";

export const tools = {
  analyze: reportingFailure(analyze),
  bench: reportingFailure(bench),
  config: reportingFailure(config),
  coverage: reportingFailure(coverage),
  explore: reportingFailure(explore),
  trace: reportingFailure(trace),
};
