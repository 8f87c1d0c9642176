// The explorer's trace: what it does to the input, and how it meets conflicts.
import { expect, test } from "vitest";
import { explore } from "../support/explorer";

const DANGLING_ELSE = "%token IF ELSE X\n%%\ns: IF s | IF s ELSE s | X;";

async function tracing(name, grammar, text) {
  const explorer = await explore(name, grammar);
  const { page } = explorer;
  await explorer.open("Trace");
  const field = page.getByLabel("Input");
  await field.fill(text);
  const press = (label) => page.getByRole("button", { name: label, exact: true }).click();
  return { ...explorer, field, press, verdict: () => page.getByRole("status").innerText() };
}

test.each([
  ["g.y", DANGLING_ELSE, "IF ELSE X", "X", "IF X ELSE X"],
  ["g.syn", "grammar -> '(', 'x', ')', '!', 0", "()!", "'x'", "(x)!"],
])(
  "a token that is chosen after an error in %s goes in before the rest",
  async (name, grammar, text, token, mended) => {
    const { page, field, press, verdict } = await tracing(name, grammar, text);
    await press(token);
    expect([await field.inputValue(), await verdict()]).toEqual([mended, "Accepted."]);
    await page.keyboard.press("Control+z");
    expect(await field.inputValue()).toBe(text);
    await press("Redo");
    expect(await field.inputValue()).toBe(mended);
  },
);

test("an example that replaces one's own input can be undone, even after a reload", async () => {
  const { page, open, shows, field, press } = await tracing("g.y", DANGLING_ELSE, "");
  await field.pressSequentially("IF X");
  await open("Conflicts");
  await page.getByRole("link", { name: "Trace this example" }).click();
  await shows("Conflict on ELSE");
  await page.reload();
  await press("Undo");
  expect(await field.inputValue()).toBe("IF X");
});

test.each([
  ["g.y", DANGLING_ELSE, "IF X EL", "ELSE", "IF X ELSE"],
  ["g.syn", "[ ~case sensitive ]\ngrammar -> {'b', '!' | \"begin\"}, ';', 0", "Beg", '"begin"', "begin"],
])("a half-typed keyword of %s is not rejected, and can be finished", async (name, grammar, text, token, whole) => {
  const { page, field, press, verdict } = await tracing(name, grammar, text);
  expect(await verdict()).toMatch(/^Correct so far/);
  expect(await page.locator(".choices .chips button").allTextContents()).toEqual([token]);
  await press(token);
  expect((await field.inputValue()).toLowerCase()).toBe(whole.toLowerCase());
  await field.fill(`${text}q`);
  expect(await verdict()).toMatch(/^Rejected/);
});

test("a keyword in the wrong case is not half-typed where case counts", async () => {
  const { verdict } = await tracing("g.syn", `grammar -> "begin", ';', 0`, "Beg");
  expect(await verdict()).toMatch(/^Rejected/);
});

test("a chosen token is kept apart from a word that ends in à, whose last byte is a space in Latin-1", async () => {
  const grammar =
    "[\nscanner {name}\ndisregard ' '\nutf8 input\n]\nname -> {'a-z' + 0xe0}...\ntop $ -> name, name, eof";
  const { field, press } = await tracing("g.syn", grammar, "à");
  await press("name");
  expect(await field.inputValue()).toBe("à a");
});

test("a conflict shows what each side makes of the input, and either can be followed", async () => {
  const { page, press, verdict } = await tracing("g.y", DANGLING_ELSE, "IF X ELSE X");
  await press("Next conflict");
  expect(await page.locator(".side").allInnerTexts()).toEqual([
    expect.stringMatching(/^shift\s*taken to state \d+\s+Accepted/),
    expect.stringMatching(/^reduce s: IF s\s+Rejected at line 1, column 6/),
  ]);
  await page.locator(".side").last().getByRole("button").click();
  expect(await page.locator(".step").innerText()).toMatch(/reduce\s*s: IF s$/);
  expect(await verdict()).toMatch(/^Rejected.*your choice/);
  await press("Back");
  await page.locator(".side").first().getByRole("button").click();
  expect(await verdict()).toBe("Accepted.");
});

test.each([
  // After the shortest way to the second operator, precedence has reduced already.
  [
    "g.y",
    "%left '+'\n%left '*'\n%right U\n%%\ne: e '+' e | e '*' e | '-' e %prec U | e '*' t | 'n';\nt: e '?' e %prec '+';",
  ],
  // Without blanks, "<" and "<" are read as one keyword.
  ["g.syn", `[ disregard ' ' ]\ngrammar -> {"<<", '!' | '<', '<', e}, 0\ne -> e, '+', e | 'n'`],
])("every example of %s brings the trace to its conflict", async (name, grammar) => {
  const { page, open, shows } = await explore(name, grammar);
  await open("Conflicts");
  const cards = await page.locator(".card").evaluateAll((all) =>
    all.map((card) => ({
      states: [...card.querySelectorAll(".hint a[href^='#states']")].map((link) => link.textContent),
      links: [...card.querySelectorAll("a[href^='#trace']")].map((link) => link.hash),
    })),
  );
  expect(cards.length).toBeGreaterThan(0);
  for (const { states, links } of cards) {
    expect(links).not.toEqual([]);
    await open("Source");
    await page.evaluate((hash) => location.assign(hash), links[0]);
    await shows("Conflict on");
    expect(states).toContain(await page.locator("tbody td").first().innerText());
  }
});

test("an example that no input can follow is not offered", async () => {
  const { page, open } = await explore("g.y", "%%\ns: error e;\ne: e '+' e | 'n';");
  expect(await open("Conflicts")).toContain("No input was found");
  expect(await page.getByRole("link", { name: "Trace this example" }).count()).toBe(0);
});

test("a GLR grammar's input is judged by all its readings", async () => {
  const rules = "s: a 'x' 'y' | b 'x' 'z' | e;\na: 'w';\nb: 'w';\ne: e '+' e | 'n';";
  const { page, open, field, verdict } = await tracing(
    "g.y",
    `%glr-parser %expect 1 %expect-rr 1\n%%\n${rules}`,
    "w x",
  );
  expect(await page.locator(".choices .chips button").allTextContents()).toEqual(["'y'", "'z'"]);
  await field.fill("w x z");
  expect(await verdict()).toBe("Accepted.");
  await field.fill("n + n + n");
  expect(await verdict()).toMatch(/^Ambiguous/);
  expect(await open("Conflicts")).not.toContain("Resolved by");
});
