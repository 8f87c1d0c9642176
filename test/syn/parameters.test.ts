// One check for each parameter that has an effect. Each fails if its parameter is ignored.
import { expect, test } from "vitest";
import { PARAMETERS } from "../../src/config/parameters";
import { analyze, generate } from "../../src/index";
import { buildParser } from "../support/driver";
import { range } from "../support/random";
import { text, Workspace } from "../support/workspace";

const AB = "grammar -> 'a', 'b', 0\n";
const run = (grammar, input, set = [], options = {}) => buildParser(grammar, { set, ...options }).parse(input);
const outputs = (grammar, set = [], name = "g.syn") => generate({ name, text: grammar }, { set }).files;
const source = (grammar, set = []) => text(outputs(grammar, set)[0].contents);
const main = (body) => `{\nint main(void) { ${body} return 0; }\n}\n`;

/** What a grammar prints without and with a setting. */
function expectEffect(grammar, input, setting, without, withIt, options = {}) {
  expect([run(grammar, input, [], options), run(grammar, input, [setting], options)]).toEqual([without, withIt]);
}

const CHECKS = {
  "allow macros"() {
    const grammar = `grammar -> 'a', 0 =printf("%d", !strncmp(__func__, "ag_procedure", 12));\n`;
    expectEffect(grammar, "a", "~allow macros", "0=1", "1=1", { standard: "c99" });
  },
  "auto init"() {
    const grammar = `grammar -> 'a-z'..., '\\n'\n${main('init_g(); g(); g(); printf("%d", PCB.line);')}`;
    expectEffect(grammar, "ab\ncd\n", "~auto init", "2", "3");
    const pausing = `grammar -> {'a-z':c ={ putchar(c); PCB.exit_flag = 9; }}..., '.'\n${main('init_g(); do { g(); putchar(124); } while (PCB.exit_flag == 9); printf("%d", PCB.exit_flag);')}`;
    expect(run(pausing, "ab.", ["~auto init"])).toBe("a|b||1");
  },
  "auto resynch"() {
    const grammar = "eof = 0\ngrammar -> {'a', 'b'}..., eof\n";
    expectEffect(grammar, "axab", "auto resynch", "<Missing 'b'@1:2>=2", "<Missing 'b'@1:2>=1");
  },
  backtrack() {
    const grammar = "grammar -> word, '.', 0\nword -> 'a' | 'a', 'b'\n";
    expectEffect(grammar, "ax", "~backtrack", "<Unexpected 'x'@1:2>=2", "<Missing '.'@1:2>=2");
  },
  "case sensitive"() {
    expectEffect(`grammar -> "if", 'x':c, 0 =putchar(c);\n`, "IFX", "~case sensitive", '<Missing "if"@1:1>=2', "X=1");
  },
  "const data"() {
    expect(source(AB)).toMatch(/static const unsigned char ag_rule_length/);
    expect(source(AB, ["~const data"])).not.toMatch(/static const|\*const/);
    expect(run(AB, "ab", ["~const data"], { cpp: true })).toBe("=1");
  },
  "context type"() {
    const grammar = `{\ntypedef struct { int at; } place;\n#define GET_CONTEXT (CONTEXT.at = PCB.column)\n}\ngrammar -> 'a', 'b', 0 =printf("%d", RULE_CONTEXT[1].at);\n`;
    expect(run(grammar, "ab", ["context type = place"])).toBe("2=1");
  },
  "coverage file name"() {
    const { parse, workspace } = buildParser(AB, { set: ["rule coverage", 'coverage file name = "counts-#.txt"'] });
    parse("ab");
    expect([workspace.has("counts-g.txt"), workspace.has("g.nrc")]).toEqual([true, false]);
  },
  "declare pcb"() {
    const grammar = `${AB}{\n#ifdef PCB\n#error PCB is defined\n#endif\nstatic g_pcb_type g_pcb[2];\n#define PCB g_pcb[1]\n}\n`;
    const { parse, workspace } = buildParser(grammar, { set: ["~declare pcb"] });
    expect(parse("ab")).toBe("=1");
    expect(workspace.read("g.c")).not.toMatch(/^g_pcb_type g_pcb;/m);
  },
  "default input type"() {
    expectEffect(
      `grammar -> 'a':c, 0 =printf("%g", (double) (c / 2));\n`,
      "a",
      "default input type = double",
      "48=1",
      "48.5=1",
    );
  },
  "default reductions"() {
    const grammar = `grammar -> word, '.', 0\nword -> 'a' =printf("reduced"); | 'a', 'b'\n`;
    expectEffect(grammar, "ax", "~default reductions", "reduced<Missing '.'@1:2>=2", "<Unexpected 'x'@1:2>=2");
  },
  "default token type"() {
    expect(
      run(`(void) grammar -> half:h, 0 =printf("%g", h);\nhalf -> 'a' =0.5;\n`, "a", ["default token type = double"]),
    ).toBe("0.5=1");
  },
  "diagnose errors"() {
    expectEffect(AB, "ax", "~diagnose errors", "<Missing 'b'@1:2>=2", "<Syntax Error@1:2>=2");
  },
  "distinguish lexemes"() {
    const grammar = `[ disregard ' '\n lexeme {name} ]\neof = 0\ngrammar -> {name =putchar('N'); | "if" =putchar('K');}..., eof\nname -> 'a-z' | name, 'a-z'\n`;
    expectEffect(grammar, "stiff", "distinguish lexemes", "NKN=1", "N=1");
    expect(analyze({ name: "g.syn", text: grammar }).conflicts.shiftReduce).toBeGreaterThan(0);
    expect(analyze({ name: "g.syn", text: grammar }, { set: ["distinguish lexemes"] }).conflicts.shiftReduce).toBe(0);
  },
  "enum constant name"() {
    const grammar = `grammar -> two words\ntwo words, other -> 'a' =CHANGE_REDUCTION(two_words);\n${main('g(); printf("%s", TOKEN_NAMES[T_two_words_of_g]);')}`;
    expect(run(grammar, "a", ['enum constant name = "T_%_of_$"'])).toBe("two words");
  },
  "eof token"() {
    const grammar = "[ auto resynch ]\nstop = '.'\ngrammar -> {'a', 'b'}..., stop\n";
    expectEffect(grammar, "a.ab.", "eof token = stop", "<Missing 'b'@1:2>=1", "<Missing 'b'@1:2>=2");
  },
  "error frame"() {
    const grammar = `{\n#define SYNTAX_ERROR printf("%s %d", TOKEN_NAMES[PCB.error_frame_token], PCB.error_frame_ssx)\n}\ngrammar -> 'x', pair, 0\npair -> 'a', 'b'\n`;
    expectEffect(grammar, "xa", "error frame", " 0=2", "pair 1=2");
  },
  "error token"() {
    const grammar = "eof = 0\ngrammar -> {'a' | oops, ';'}..., eof\n";
    expectEffect(grammar, "x;a", "error token = oops", "<Unexpected 'x'@1:1>=2", "<Unexpected 'x'@1:1>=1");
  },
  "error trace"() {
    const { parse, workspace } = buildParser(AB, { set: ["error trace"] });
    parse("ab");
    expect(workspace.has("g.etr")).toBe(false);
    parse("ax");
    expect(workspace.read("g.etr")).toMatch(/^stack 'a'$/m);
    workspace.compile("g.c", { flags: ['-DAG_TRACE_FILE_NAME="other.etr"'] })("x");
    expect(workspace.has("other.etr")).toBe(true);
  },
  "escape backslashes"() {
    const grammar = `[ line numbers\n line numbers path = "a\\\\tb.syn" ]\ngrammar -> 'a', 0 ={ printf("%s", __FILE__); }\n`;
    expectEffect(grammar, "a", "escape backslashes", "a\tb.syn=1", "a\\tb.syn=1");
  },
  "event driven"() {
    const grammar =
      AB +
      main(
        `init_g(); PCB.input_code = 'a'; g(); printf("%d", PCB.exit_flag); PCB.input_code = 'b'; g(); PCB.input_code = 0; g(); printf("%d", PCB.exit_flag);`,
      );
    expect(run(grammar, "", ["event driven", "~auto init"])).toBe("01");
  },
  "expected tokens"() {
    expectEffect(AB, "ax", "expected tokens", "<Missing 'b'@1:2>=2", "<Expected 'b', found 'x'@1:2>=2");
  },
  "far tables"() {
    expect(source(AB)).not.toMatch(/\bfar ag_/);
    expect(source(AB, ["far tables"])).toMatch(/unsigned char far ag_matrix\[\]/);
    expect(run(AB, "ab", ["far tables"], { flags: ["-Dfar="] })).toBe("=1");
  },
  "grammar token"() {
    expectEffect(`${AB}other goal -> 'x', 0\n`, "x", "grammar token = other goal", "<Missing 'a'@1:1>=2", "=1");
  },
  "header file name"() {
    const { parse, workspace } = buildParser(AB, { set: ['header file name = "include\\\\#_api.h"'] });
    expect([parse("ab"), workspace.list("include")]).toEqual(["=1", ["g_api.h"]]);
  },
  "input values"() {
    const grammar = `grammar -> 'a':v =printf("%d", v);\n{\n#define GET_INPUT (PCB.input_code = 'a', PCB.input_value = 7)\n}\n${main("g();")}`;
    expectEffect(grammar, "", "input values", "97", "7");
  },
  "iso latin 1"() {
    expectEffect(
      '[ ~case sensitive ]\ngrammar -> 233, "\\340", 0\n',
      "\xc9\xc0",
      "~iso latin 1",
      "=1",
      "<Missing 233@1:1>=2",
    );
  },
  "line numbers"() {
    const grammar = `\n\ngrammar -> 'a', 0 ={\n  printf("%d %s", __LINE__ == 4, strrchr(__FILE__, '.')); }\n`;
    expectEffect(grammar, "a", "line numbers", "0 .c=1", "1 .syn=1");
    expect(source(grammar)).toMatch(/\/\* Line 3: grammar -> 'a', 0 \*\//);
    const lines = source(grammar, ["line numbers"]).split("\n");
    const resets = lines.flatMap((line, index) =>
      /^#line \d+ "g.c"/.test(line) ? Number(line.split(" ")[1]) - index : [],
    );
    expect(resets).toEqual([2]);
  },
  "line numbers path"() {
    expectEffect(
      `[ line numbers ]\ngrammar -> 'a', 0 ={ printf("%s", __FILE__); }\n`,
      "a",
      'line numbers path = "src/x.syn"',
      "g.syn=1",
      "src/x.syn=1",
    );
  },
  "lines and columns"() {
    expectEffect(
      `{\n#define PLAIN_ERRORS\n}\n${AB}`,
      "ax",
      "~lines and columns",
      "Missing 'b', line 1, column 2\n=2",
      "Missing 'b'\n=2",
    );
  },
  "lr type"() {
    const grammar = `grammar -> 'a', x, 'c' | 'a', y, 'd' | 'b', x, 'd' | 'b', y, 'c'\nx -> 'e' =printf("x");\ny -> 'e' =printf("y");\n`;
    expect(run(grammar, "aed")).toMatch(/^x.*=2$/);
    for (const type of ["ielr", "canonical"]) expect(run(grammar, "aed", [`lr type = ${type}`])).toBe("y=1");
  },
  "main program"() {
    const workspace = new Workspace();
    for (const set of [[], ["reentrant parser", "~auto init"], ["~declare pcb"]]) {
      expect(workspace.compile(workspace.generate("g.syn", AB, set).source)("ax")).toBe(
        "Missing 'b', line 1, column 2\n",
      );
    }
    for (const set of ["~main program", "pointer input", "event driven"])
      expect(source(AB, [set])).not.toMatch(/main\(/);
    expect(source(`${AB}{ }`)).not.toMatch(/main\(/);
  },
  "max conflicts"() {
    const grammar = `grammar -> ${range(4)
      .map((i) => `'${i}', e${i}`)
      .join(" | ")}\n${range(4)
      .map((i) => `e${i} -> 'x' | e${i}, e${i}\n`)
      .join("")}`;
    const { diagnostics } = analyze({ name: "g.syn", text: grammar }, { set: ["max conflicts = 3"] });
    expect(diagnostics.filter(({ conflict }) => conflict)).toHaveLength(3);
    expect(diagnostics.at(-1).message).toMatch(/^4 shift\/reduce .* leaves out 1 more cause$/);
  },
  "near functions"() {
    expect(source(AB)).not.toMatch(/\bnear\b/);
    const grammar = "grammar -> 'a', 0 ={ putchar('p'); }\n";
    expect(source(grammar, ["near functions"]).match(/^static (?!.*\bnear ).*\) \{$/gm)).toBeNull();
    expect(run(grammar, "a", ["near functions"], { flags: ["-Dnear="] })).toBe("p=1");
  },
  "nest comments"() {
    expectEffect(
      "grammar -> 'a', 0\n/* /* */\ngrammar -> 'b', 0\n// */\n",
      "b",
      "nest comments",
      "=1",
      "<Missing 'a'@1:1>=2",
    );
  },
  "old style"() {
    const grammar = `(float) half -> 'a':c ={ return c / 2.0f; }\ngrammar -> half:h, "kw", 0 ={ printf("%g", h); }\n`;
    for (const set of [
      ["old style"],
      ["old style", "reentrant parser", "rule coverage", "error trace", "reduction choices"],
    ]) {
      const generated = outputs(grammar, [...set, "~main program"])
        .map(({ contents }) => text(contents).replace(/\/\*.*?\*\//gs, ""))
        .join("");
      expect(generated).toMatch(/ag_procedure_1\((PCB_POINTER, )?c\) (PCB_DECL; )?int c; \{/);
      expect(generated).not.toMatch(/\bconst\b|\w\(void\)|\w\((int|long|PCB_DECL)\b/);
      expect(run(grammar, "akw", set)).toBe("48.5=1");
    }
  },
  "parser file name"() {
    const { parse, workspace } = buildParser(AB, { set: ['parser file name = "out\\\\#_parser.cpp"'], cpp: true });
    expect([parse("ab"), workspace.list("out")]).toEqual(["=1", ["g_parser.cpp"]]);
  },
  "parser name"() {
    const grammar = `(int) grammar -> 'a'\n${main('init_parse_g(); parse_g(); printf("%d %d", parse_g_value(), parse_g_pcb.exit_flag);')}`;
    expect(run(grammar, "a", ['parser name = "parse_$"'])).toBe("97 1");
  },
  "parser stack alignment"() {
    const grammar = `[ default input type = char ]\ngrammar -> 'a'\n${main('printf("%d", (int) sizeof(g_vs_type));')}`;
    expectEffect(grammar, "", "parser stack alignment = double", "4", "8");
    expect(run(grammar, "", ["parser stack alignment = void"])).toBe("1");
  },
  "parser stack size"() {
    const size = main('printf("%d", (int) (sizeof PCB.ss / sizeof *PCB.ss));');
    expectEffect(AB + size, "", "parser stack size = 50", "128", "50");
    const long = `grammar -> ${"'a', ".repeat(20)}list, 0\nlist -> 'b' | list, 'b', 'c'\n`;
    expect(run(long + size, "", ["parser stack size = 10"])).toBe(String(23 + 5));
    expect(run(long, `${"a".repeat(20)}b${"bc".repeat(500)}`, ["parser stack size = 0"])).toBe("=1");
  },
  "pointer input"() {
    const grammar = `grammar -> 'a', 'b'\n${main('unsigned char text[] = "abc"; PCB.pointer = text; g(); printf("%d %s", PCB.exit_flag, (char *) PCB.pointer);')}`;
    expect(run(grammar, "", ["pointer input"])).toBe("1 c");
  },
  "pointer type"() {
    const grammar = `[ pointer input ]\ngrammar -> 1000:c, 0 =printf("%d", c);\n${main("short codes[] = {1000, 0}; PCB.pointer = codes; g();")}`;
    expect(run(grammar, "", ["pointer type = short *"])).toBe("1000");
  },
  "reduction choices"() {
    const grammar = `grammar -> {a | c}, 0\na, b, c -> 'x' ={ int found[3], n = g_reduction_choices(found); while (n--) printf("%s", TOKEN_NAMES[found[n]]); }\n`;
    expect(run(grammar, "x", ["reduction choices"])).toBe("ca=1");
    expect(source("grammar -> a, 0\na, b -> 'x'\n")).not.toMatch(/g_reduction_choices/);
  },
  "reentrant parser"() {
    const grammar = `[ event driven ]\n(int) grammar -> 'a-z':c, '.' =c;\n${main(`g_pcb_type x, y; init_g(&x); init_g(&y); x.input_code = 'p'; g(&x); y.input_code = 'q'; g(&y); x.input_code = y.input_code = '.'; g(&x); g(&y); printf("%c%c", g_value(&x), g_value(&y));`)}`;
    expect(run(grammar, "", ["reentrant parser"])).toBe("pq");
  },
  "rule coverage"() {
    const report = main(
      'int i; g(); g_write_counts(); for (i = 0; i < (int) (sizeof g_nrc / sizeof *g_nrc); i++) printf("%d ", g_nrc[i]);',
    );
    const grammar = `[ disregard ' ' ]\ngrammar -> list, '.'\nlist -> unit | list, unit\nunit -> 'a-m' | 'h-z', '!' | '#'\n${report}`;
    const { parse } = buildParser(grammar, { set: ["rule coverage"] });
    expect([parse("a h z! b."), parse("a.")]).toEqual(["1 1 3 3 1 0 ", "2 2 3 4 1 0 "]);
  },
  "tab spacing"() {
    expectEffect("grammar -> '\\t', 'a', 0\n", "\tx", "tab spacing = 3", "<Missing 'a'@1:9>=2", "<Missing 'a'@1:4>=2");
    expect(analyze({ name: "g.syn", text: "[ tab spacing = 2 ]\n\t?" }).diagnostics[0].excerpt).toBe("  ?\n  ^");
  },
  "test file binary"() {
    const workspace = new Workspace({ "g.syn": AB, input: "a\rb" });
    expect([
      workspace.margana("trace", "g.syn", "input").status,
      workspace.margana("trace", "g.syn", "input", "--set", "test file binary").status,
    ]).toEqual([0, 1]);
  },
  "test file mask"() {
    const workspace = new Workspace({ "g.syn": AB, "t/good.IN": "ab", "t/bad.txt": "x", "t/plain": "ab" });
    const files = (...args) => workspace.json("trace", "g.syn", ...args).inputs.map(({ file }) => file);
    expect(files("t")).toEqual(["t/bad.txt", "t/good.IN", "t/plain"]);
    expect(files("t", "--set", 'test file mask = "*.in"')).toEqual(["t/good.IN"]);
    expect(files("--set", 'test file mask = "t\\\\g??d.*"')).toEqual(["t/good.IN"]);
  },
  "test range"() {
    const grammar = `${AB}{\n#define GET_INPUT (PCB.input_code = 100000)\n}\n${main("g();")}`;
    for (const set of [[], ["test range"]]) expect(run(grammar, "", set)).toBe("Missing 'a', line 1, column 1\n");
    expect([source(AB), source(AB, ["~test range"])].map((code) => code.includes("> AG_HIGHEST_CODE"))).toEqual([
      true,
      false,
    ]);
  },
  "token names"() {
    const grammar = `[ ~diagnose errors ]\ngrammar -> two words\ntwo words -> 'a'...\n`;
    expect(run(grammar + main('printf("%s", g_token_names[g_two_words_token]);'), "", ["token names"])).toBe(
      "two words",
    );
    expect(source(grammar)).not.toMatch(/token_names/);
  },
  "traditional engine"() {
    const workspace = new Workspace({ "g.syn": "grammar -> a, 0\na -> 'a'\n", input: "a" });
    const kinds = (...args) => [
      ...new Set(
        workspace.json("trace", "g.syn", "input", "--steps", ...args).inputs[0].steps.map(({ action }) => action),
      ),
    ];
    expect([kinds(), kinds("--set", "traditional engine")]).toEqual([
      ["shift-reduce", "accept"],
      ["shift", "reduce", "accept"],
    ]);
    // States that only reduce have numbers of their own in the traditional engine alone.
    const grammar = `grammar -> first, 'b'..., end\nend -> 0 =printf("%d", PCB.sn);\nfirst -> 'a'\n`;
    expect(run(grammar, "abb", ["traditional engine"])).not.toBe(run(grammar, "abb"));
    expect(source(AB, ["traditional engine"])).not.toMatch(/== AG_STAY|>= AG_FIRST_FOLDED/);
  },
  "utf8 input"() {
    const grammar = "[ scanner {} ]\ngrammar -> {~'a' =putchar('.');}..., eof\n";
    expectEffect(grammar, "\xc3\xa9", "utf8 input", "..=1", ".=1");
  },
  "word token"() {
    const grammar = `[ scanner {name} ]\nname -> 'a-z'...\ngrammar -> "if", name, eof\n`;
    expectEffect(grammar, "iffy", "word token = name", "=1", `<Expected "if", found name 'iffy'@1:1>=2`);
  },
};

test("every parameter that is not obsolete has a check", () => {
  const effective = Object.entries(PARAMETERS).flatMap(([name, { effect }]) => (effect ? name : []));
  expect(Object.keys(CHECKS)).toEqual(effective);
  expect(Object.keys(PARAMETERS)).toHaveLength(65);
});

test.each(Object.entries(CHECKS))("%s", (_, check) => check());

test("a file's obsolete parameters are accepted in silence, and change nothing", () => {
  const written = { switch: "off", number: "-0x10", string: '"x"' };
  const set = Object.entries(PARAMETERS).flatMap(([name, { effect, kind }]) =>
    effect ? [] : `${name} = ${written[kind]}`,
  );
  const grammar = `${AB}[\n${set.join("\n")}\n]\n`;
  expect(generate({ name: "g.syn", text: grammar })).toEqual({ files: outputs(AB), diagnostics: [] });
});
