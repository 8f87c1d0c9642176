import { expect, test } from "vitest";
import { compiled } from "../support/compiled";

const typeOf = (type) => {
  const { grammar } = compiled("g.syn", `(${type}) grammar -> 'a' =f();`);
  return grammar.tokens[grammar.goal].type;
};

test.each([
  ["char*const", "char *const"],
  ["char const * * volatile", "char const **volatile"],
  ["unsigned /* wide */ long\tlong", "unsigned long long"],
  ["struct node*", "struct node *"],
  ["int(*)(int,char*)", "int (*)(int, char *)"],
  ["void (__stdcall *)(void)", "void (__stdcall *)(void)"],
  ["int (* (*)(void)) [3]", "int (*(*)(void))[3]"],
  ["int (Shape :: *)() const", "int (Shape::*)() const"],
  ["int Shape::*", "int Shape::*"],
  ["const ::std::string&", "const ::std::string &"],
  ["std::map<int,std::vector<char*>>", "std::map<int, std::vector<char *> >"],
  ["std::map<int,\n  char>::iterator", "std::map<int, char>::iterator"],
  ["std::function<int(int)>", "std::function<int (int)>"],
  ["std::array<int, (8 >> 1)>", "std::array<int, (8>> 1)>"],
  ["std::bitset<1 << 3>", "std::bitset<1<<3>"],
  ["Tag<')', -1>", "Tag<')', -1>"],
  ["typename A<B>::template C<D>::type", "typename A<B>::template C<D>::type"],
  ["decltype(p->x < 1)", "decltype(p->x<1)"],
  ["__typeof__ (a[0])*", "__typeof__(a[0]) *"],
  ["_Atomic(int)", "_Atomic(int)"],
  ["unsigned _BitInt(7)", "unsigned _BitInt(7)"],
  ["int __attribute__((aligned(16)))", "int __attribute__((aligned (16)))"],
  ["STACK_OF(X509) *", "STACK_OF(X509) *"],
  ["struct { int a;\n char *b; }", "struct{int a; char *b; }"],
])("the type %j is read whole", (written, spelled) => {
  expect(typeOf(written)).toBe(spelled);
  expect(typeOf(spelled)).toBe(spelled);
});

test("wrapper lists hold whole types, and cover their constant forms", () => {
  const { grammar } = compiled(
    "g.syn",
    "[ wrapper {std::pair<int,V<int>>, F<int(int, int)>} ]\n(const std::pair<int, V<int> >) grammar -> 'a' =f();",
  );
  expect([...grammar.wrapperTypes]).toEqual([grammar.tokens[grammar.goal].type, "F<int (int, int)>"]);
});
