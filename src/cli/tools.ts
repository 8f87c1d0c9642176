// The commands that look into a grammar. They are a bundle of their own, which a plain build never loads.
import { investigate } from "../inspect";
import { analyze } from "./analyze";
import { bench } from "./bench";
import { config } from "./config";
import { coverage } from "./coverage";
import { explore } from "./explore";
import { reportingFailure } from "./failure";
import { trace } from "./trace";
import { buildParser } from "./yacc-build";
import type { Invocation } from "./yacc-command/options";

export const tools = {
  analyze: reportingFailure(analyze),
  bench: reportingFailure(bench),
  buildParserAndSearch: reportingFailure((file: string, invocation: Invocation) =>
    buildParser(file, invocation, investigate),
  ),
  config: reportingFailure(config),
  coverage: reportingFailure(coverage),
  explore: reportingFailure(explore),
  trace: reportingFailure(trace),
};
