import { expect, test } from "vitest";
import { buildParser } from "../support/driver";
import { Workspace } from "../support/workspace";

const TRACKED = `{
#include <cstdio>
#include <cstdlib>
#include <set>
#include <string>
#include <vector>
static std::set<const void *> live;
struct alignas(32) Text {
  std::string value;
  explicit Text(const std::string &start = "") : value(start + std::string(40, ' ')) { born(); }
  Text(const Text &other) : value(other.value) { born(); }
  Text &operator=(const Text &) = default;
  ~Text() { if (!live.erase(this)) std::abort(); }
  void born() { if (!live.insert(this).second) std::abort(); }
  std::string trimmed() const { return value.substr(0, value.find(' ')); }
};
}
`;

const GRAMMAR = `${TRACKED}
[
  wrapper {Text, std::vector<Text>}
  disregard ' '
  lexeme {word}
  distinguish lexemes
  parser stack size = 12
]
eof = 0
grammar -> statement?..., eof
statement
  -> list:l, ';' =printf("%d:%s ", (int) l.size(), l.back().trimmed().c_str());
  -> '#', word, word?, blank, ';'
  -> '!', word, ';' =PCB.exit_flag = AG_SEMANTIC_ERROR_CODE;
  // RECOVERY
(std::vector<Text>) list
  -> item:i =std::vector<Text>(1, i);
  -> list:l, ',', item:i ={ l.push_back(i); return l; }
(Text) item -> word | '(', item:i, ')' =i; | word, '=', word
(Text) blank ->
(Text) word -> 'a-z':c =Text(std::string(1, (char) c)); | word:w, 'a-z':c =Text(w.trimmed() + (char) c);
{
#define SYNTAX_ERROR (void) 0
static struct Census { ~Census() { printf("%s", live.empty() ? "" : " leaked"); } } census;
}
`;

test.each([
  ["no recovery", [], "", "2"],
  ["no recovery, event driven", ["event driven", "reentrant parser"], "", "2"],
  ["the error token", ["pointer input"], "-> error, ';'", "1"],
  ["auto resynch", ["auto resynch", "traditional engine"], "", "1"],
])("objects are destroyed exactly once, with %s", (_, set, recovery, flagAfterError) => {
  const { parse } = buildParser(GRAMMAR.replace("// RECOVERY", recovery), { set, cpp: true });
  expect(parse("ab, (cd); x = y; # a b; #a;")).toBe("2:cd 1:x =1");
  expect(parse("a, b, (c ? d; e;")).toMatch(new RegExp(`=${flagAfterError}$`));
  expect(parse("a, (b")).toBe("=2");
  expect(parse("! a; b;")).toBe("=5");
  expect(parse(`a, ${"(".repeat(50)}b`)).toMatch(/overflow.*\n=4$/);
});

test("the goal's object lives until the next parse, and a thrown exception leaks nothing", () => {
  const workspace = new Workspace();
  const grammar = `${TRACKED}
[ wrapper {Text}
  reentrant parser
  pointer input ]
(Text) grammar -> word, word, 0 | word, '!' ={ throw 1; }
(Text) word -> 'a-z':c =Text(std::string(1, (char) c));
{
int main() {
  unsigned char good[] = "ab", bad[] = "a!";
  {
    g_pcb_type block;
    for (int i = 0; i < 2; i++) block.pointer = good, g(&block);
    std::string first = g_value(&block).trimmed(), second = g_value(&block).trimmed();
    printf("%s%s %d ", first.c_str(), second.c_str(), (int) live.size());
    try { block.pointer = bad, g(&block); } catch (int) { printf("caught "); }
  }
  printf("%d", (int) live.size());
}
}`;
  expect(workspace.compile(workspace.generate("g.syn", grammar).source, { cpp: true })()).toBe("aa 1 caught 0");
});
