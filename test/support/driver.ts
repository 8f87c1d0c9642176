// Gives a syntax file a main program that parses standard input and prints "=" and the exit flag.
import { Workspace } from "./workspace";

const DRIVER = `
{
#if !defined SYNTAX_ERROR && !defined PLAIN_ERRORS
#define SYNTAX_ERROR printf("<%s@%d:%d>", PCB.error_message, PCB.line, PCB.column)
#endif
#if REENTRANT
#define BLOCK &block
static g_pcb_type block;
#else
#define BLOCK
#define block PCB
#endif
static void parse_text(char *text, size_t length) {
#if EVENT
  size_t at = 0;
  init_g(BLOCK);
  while (block.exit_flag == AG_RUNNING_CODE) {
    block.input_value = block.input_code = at < length ? (unsigned char) text[at++] : 0;
    g(BLOCK);
  }
#else
#if POINTER
  block.pointer = (unsigned char *) text;
#else
  next_text = text;
  text_end = text + length;
#endif
  (void) length;
#if MANUAL_INIT
  init_g(BLOCK);
#endif
  g(BLOCK);
#endif
  printf("=%d", block.exit_flag);
}

/* Byte 1 separates inputs. Each is copied, so that reading past its end is caught. */
int main(void) {
  static char all[1 << 20];
  size_t length = fread(all, 1, sizeof all - 1, stdin), start = 0, end;
  setvbuf(stdout, NULL, _IONBF, 0);
  for (; start <= length; start = end + 1) {
    char *text;
    for (end = start; end < length && all[end] != 1; end++) {}
    text = (char *) calloc(end - start + 1, 1);
    memcpy(text, all + start, end - start);
    parse_text(text, end - start);
    free(text);
    if (end < length) putchar(1);
  }
  return 0;
}
}
`;

const READER = `
{
static char *next_text, *text_end;
#ifndef GET_INPUT
#define GET_INPUT (PCB.input_value = PCB.input_code = next_text < text_end ? (unsigned char) *next_text++ : 0)
#endif
}`;

/** The end of the input is code 0. A grammar with a main of its own is left as it is. */
export function withDriver(grammar, set = []) {
  if (grammar.includes("int main(")) return grammar;
  const has = (pattern) => Number(pattern.test([grammar, ...set].join("\n")));
  const modes = {
    EVENT: has(/(?<!~)event driven/),
    POINTER: has(/(?<!~)pointer input|scanner \{/),
    REENTRANT: has(/(?<!~)reentrant parser/),
    MANUAL_INIT: has(/~auto init/),
  };
  const driver = DRIVER.replace(/#if (EVENT|POINTER|REENTRANT|MANUAL_INIT)/g, (_, mode) => `#if ${modes[mode]}`);
  return grammar + (modes.EVENT || modes.POINTER ? "" : READER) + driver;
}

/** Builds g.syn with the driver. */
export function buildParser(grammar, { set = [], ...options } = {}) {
  const workspace = new Workspace();
  const { source, diagnostics } = workspace.generate("g.syn", withDriver(grammar, set), set);
  const parse = workspace.compile(source, options);
  return { parse, parseAll: (inputs) => parse(inputs.join("\x01")).split("\x01"), workspace, diagnostics };
}
