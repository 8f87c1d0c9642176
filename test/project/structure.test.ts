import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { generate } from "../../src/index";
import { sourceFiles } from "../support/sources";
import { pairwiseSettings, sweepGrammar } from "../support/sweep";
import { text } from "../support/workspace";

const LAYERS = [
  "..",
  "text",
  "diagnostics",
  "grammar",
  "config",
  "syn",
  "yacc",
  "core",
  "analysis",
  "emit",
  "pipeline",
  "inspect",
  "trace",
  "explorer",
  "batch",
  "index",
  "cli",
];
const layerOf = (path) => LAYERS.indexOf(path.split("/")[0].replace(".ts", ""));

test("imports point one way", () => {
  const upward = sourceFiles().flatMap(({ path, text }) =>
    [...text.matchAll(/(?:from |import\()"(\.[^"]*)"/g)].flatMap(([, target]) =>
      layerOf(join(dirname(path), target)) > layerOf(path) ? `${path} imports ${target}` : [],
    ),
  );
  expect(upward).toEqual([]);
});

test("only the batch and the command line touch files or the process", () => {
  const touching = sourceFiles().filter(
    ({ path, text }) => layerOf(path) < layerOf("batch") && /"node:(?!path")|process\.(?!hrtime)\w/.test(text),
  );
  expect(touching.map(({ path }) => path)).toEqual([]);
});

test("every name in the AnaGram engine is its own, C's, or part of the documented interface", () => {
  const fields =
    "exit_flag input_code input_value input_context pointer la_ptr line column token_number reduction_token ssx sn ss vs cs error_message error_frame_token error_frame_ssx";
  const language =
    "static const int long unsigned char void if else for while do return goto break continue switch case default sizeof size_t FILE fopen fclose fprintf fputs fscanf getc memset far near init_g g";
  const allowed = new Set(`${fields} ${language}`.split(" "));
  const strangers = pairwiseSettings(7).flatMap((set) => {
    const parser = text(
      generate({ name: "g.syn", text: sweepGrammar(set) }, { set: [...set, "~allow macros", "~main program"] }).files[0]
        .contents,
    );
    const engine = parser.slice(parser.indexOf("/* Table look-up"));
    return engine
      .replace(/\/\*.*?\*\/|"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|^#(?:[^\n]*\\\n)*[^\n]*/gms, "")
      .match(/\b[a-z]\w*/g)
      .filter((name) => !allowed.has(name) && !/^(ag|g)_/.test(name));
  });
  expect([...new Set(strangers)]).toEqual([]);
});
