// Writes the explorer: one page with its script, style and data inside it.

import loadPage from "#embedded/explorer";
import type { Analysis } from "../analysis/summary";
import { editorFor } from "../dialects/choose-editor";
import { toolsFor } from "../dialects/choose-tools";
import type { Compiled } from "../pipeline";
import { configurationSources, type Request } from "../request";
import { scannerOf } from "../stepper/readers";
import { baseName } from "../text/source";
import { machineOf } from "../trace/machine";
import type { EncodedIntegers, PageData } from "./data";
import { markedSource } from "./marked-source";
import { otherNames } from "./other-names";

/** Nothing on the page needs the network, so nothing is allowed to use it. */
const POLICY = "default-src 'none'; script-src 'unsafe-inline'; style-src 'unsafe-inline'";

export function explorerPage(compiled: Compiled, analysis: Analysis, request: Request): string {
  const { script, style }: Record<"script" | "style", string> = loadPage();
  const data = pageData(compiled, analysis, request);
  // Without a "<", nothing in the data can end its element or open a comment.
  const json = JSON.stringify(data, encodeIntegers).replaceAll("<", "\\u003c");
  const title = data.name.replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`);
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<title>${title}: margana explorer</title>
<style>${style}</style>
</head>
<body>
<noscript>This page needs JavaScript.</noscript>
<script type="application/json" id="data">${json}</script>
<script>${script}</script>
</body>
</html>
`;
}

function encodeIntegers(_key: string, value: unknown): unknown {
  if (!(value instanceof Int32Array)) return value;
  const bytes = Buffer.from(value.buffer, value.byteOffset, value.byteLength);
  return { int32: bytes.toString("base64") } satisfies EncodedIntegers;
}

function pageData(compiled: Compiled, analysis: Analysis, request: Request): PageData {
  const { grammar, automaton } = compiled;
  const { source } = grammar;
  const tools = toolsFor(compiled.dialect);
  const editor = editorFor(compiled.dialect);
  const index = editor.index(source, configurationSources(request.configuration), request.yacc);
  const machine = machineOf(compiled);
  const { yieldLength, yieldRule, previous } = automaton.routes;
  return {
    file: source.name,
    name: baseName(source.name),
    source: markedSource(source, index),
    analysis,
    examples: Object.fromEntries(
      compiled.listed.map(({ diagnostic, example, inputs }) => [
        analysis.diagnostics.indexOf(diagnostic),
        { example, inputs },
      ]),
    ),
    machine,
    routes: { yieldLength, yieldRule, previous },
    symbols: grammar.symbols.map(({ span }, symbol) => ({
      line: span.source.lineAt(span.start),
      ...tools.symbolFacts(grammar, symbol),
    })),
    otherNames: otherNames(grammar, editor, index, scannerOf(machine.input)),
    conflicts: Int32Array.from(automaton.conflicts().flatMap(({ state, token, rule }) => [state, token, rule])),
    unreachableStates: [...automaton.enteredOn.keys()].filter((state) => !automaton.isReachable(state)),
    settings: tools.listSettings(grammar),
    wording: tools.wording,
  };
}
