// The commands that look into a grammar. They are a bundle of their own, which a plain build never loads.

import type { Invocation } from "../dialects/yacc/command/options";
import { investigate } from "../inspect";
import { analyzeCommand } from "./analyze";
import { benchCommand } from "./bench";
import { compareCommand } from "./compare";
import { configCommand } from "./config";
import type { Command } from "./conventions";
import { coverageCommand } from "./coverage";
import { exploreCommand } from "./explore";
import { reportingFailure } from "./failure";
import { sampleCommand } from "./sample";
import { traceCommand } from "./trace";
import { buildParser } from "./yacc-build";

/** In the order of the help. */
const COMMANDS = [
  analyzeCommand,
  configCommand,
  traceCommand,
  coverageCommand,
  sampleCommand,
  compareCommand,
  exploreCommand,
  benchCommand,
];

// Each bundle has its own AccessError class, so failures are reported before they leave this one.
export const TOOLS: Command[] = COMMANDS.map((command) => ({ ...command, run: reportingFailure(command.run) }));

export const buildParserAndSearch = reportingFailure((file: string, invocation: Invocation) =>
  buildParser(file, invocation, investigate),
);
