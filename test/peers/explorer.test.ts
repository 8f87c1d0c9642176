import { expect, test } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { explore } from "../support/explorer";
import { example } from "../support/workspace";

const VIEWS = ["Source", "Tokens", "Characters", "States", "Conflicts", "Configuration", "Trace"];

test("every view shows its part of a syntax file", async () => {
  const { page, open } = await explore("calc.syn", example("calc.syn"));
  const expected = [
    /desk calculator/,
    /session.*Rules/s,
    /Character map.*"sqrt"/s,
    /State 0.*Actions/s,
    /no unresolved conflicts/,
    /default token type\s+double/,
    /Allowed next/,
  ];
  for (const [index, view] of VIEWS.entries()) expect(await open(view)).toMatch(expected[index]);
  await open("Tokens");
  expect(await page.locator("svg a").allTextContents()).toEqual(["statement", "'\\n'", "eof"]);
});

test("the trace follows typing and chosen tokens, and steps back and forth", async () => {
  const { page, open, shows } = await explore("calc.syn", example("calc.syn"));
  await open("Trace");
  await page.getByLabel("Input").fill("1+");
  await shows("more input is needed");
  await page.getByRole("button", { name: "digit" }).click();
  await page.getByRole("button", { name: "'\\n'" }).click();
  await shows("Accepted.");
  expect(await page.getByLabel("Input").inputValue()).toBe("1+1\n");
  expect(await page.locator(".tree").innerText()).toMatch(/^session\n.*sum\n/s);

  await page.getByRole("button", { name: "Start" }).click();
  await shows("Nothing has been recognized yet");
  for (const name of ["Forward", "Forward", "Forward", "Back"]) await page.getByRole("button", { name }).click();
  expect(await page.locator(".step").innerText()).toMatch(/^Step 2 of/);
  await page.getByLabel("Input").fill("1+)");
  await shows("Rejected at line 1, column 3");
});

test("a conflict leads to its state, and states to one another, by keyboard alone", async () => {
  const { page, shows } = await explore("g.y", "%token IF ELSE X\n%%\ns: IF s | IF s ELSE s | X;");
  const follow = async (pattern) => {
    for (
      let presses = 0;
      presses < 40 &&
      !pattern.test(await page.evaluate(() => (document.activeElement.href ? document.activeElement.textContent : "")));
      presses++
    ) {
      await page.keyboard.press("Tab");
    }
    await page.keyboard.press("Enter");
  };
  await follow(/^Explain/);
  await shows("IF IF X • ELSE");
  await follow(/^\d+$/);
  await shows("State 4");
  await follow(/^state 6/);
  await shows("State 6");
  await page.keyboard.press("/");
  await page.keyboard.type("X •\n");
  await shows("State 2");
});

test("names in the source lead to their definitions, and those to their tokens", async () => {
  const { page, shows } = await explore("g.syn", "// é😀 item\ngrammar -> item, 0\n\nitem -> 'a' =item();");
  const focused = page.locator(".line:focus-within");
  expect(await page.locator(".source a").allTextContents()).toEqual(["grammar", "item", "item", "'a'"]);
  await page.locator("[data-line='2']").getByText("item").click();
  await focused.getByText("'a'").waitFor();
  await page.goBack();
  await focused.getByText("grammar").waitFor();
  for (const key of ["ArrowDown", "ArrowDown", "Tab", "Enter"]) await page.keyboard.press(key);
  await shows("Shortest example");
  expect(await page.locator(".details h2").innerText()).toBe("item");
});

test("/ searches the source, and finds a name's definition first", async () => {
  const { page, shows } = await explore("calc.syn", example("calc.syn"));
  const current = page.locator(".line.current");
  await page.keyboard.type("/operand");
  await shows("2 of 2");
  expect(await current.innerText()).toBe("operand");
  await page.keyboard.press("Enter");
  expect(await current.innerText()).toContain("-> operand");
  await page.keyboard.type("s");
  await shows("Nothing matches.");
});

test("lists take the arrow keys", async () => {
  const { page, open } = await explore("calc.syn", example("calc.syn"));
  const after = async (...keys) => {
    for (const key of keys) await page.keyboard.press(key);
    return page.locator(".details h2").innerText();
  };
  await open("Tokens");
  expect(await after("ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp")).toBe("sum");
  expect(await after("/", "w", "h", "ArrowDown")).toBe("whole");
  await open("States");
  expect(await after("End", "Home", "ArrowDown")).toBe("State 1");
  await page.reload();
  expect(await after()).toBe("State 1");

  await open("Trace");
  const choices = page.locator(".choices button");
  await choices.first().focus();
  await page.keyboard.press("ArrowRight");
  expect(await page.locator(":focus").innerText()).toBe(await choices.nth(1).innerText());
});

test("the trace's input survives a reload, and its repetitions are flat", async () => {
  const { page, open } = await explore("g.syn", "grammar -> item..., 0\nitem -> 'a-z' | \"é%\"");
  await open("Trace");
  await page.getByLabel("Input").fill("abé%d");
  await open("States");
  await page.reload();
  await open("Trace");
  expect(await page.getByLabel("Input").inputValue()).toBe("abé%d");
  const levels = await page
    .locator(".tree li", { hasText: /^item$/ })
    .evaluateAll((all) => all.map((one) => one.ariaLevel));
  expect(levels).toEqual(["3", "3", "3", "3"]);
});

test("a conflict has its cause and its fixes, and its example can be traced", async () => {
  const { page, open, shows } = await explore("g.y", "%token IF ELSE X\n%%\ns: IF s | IF s ELSE s | X;");
  await open("Conflicts");
  expect(await page.locator(".card h3 .badge").innerText()).toBe("ambiguity");
  expect(await page.locator(".diff .success").first().innerText()).toMatch(/^\+ ?%\w+ .*(IF|ELSE)/);
  await page.getByRole("link", { name: "Trace this example" }).first().click();
  await shows("Stack");
  expect(await page.getByLabel("Input").inputValue()).toMatch(/^IF IF X ELSE/);
  expect(await page.locator(".consumed").innerText()).toBe("IF IF X");
  expect(await page.locator("tbody td").first().innerText()).toBe("4");
});

test("a conflict's readings are trees over the same leaves", async () => {
  const { page, open } = await explore("g.y", "%token IF ELSE X\n%%\ns: IF s | IF s ELSE s | X;");
  expect(await open("Conflicts")).not.toContain("[s:");
  const trees = await page.locator(".derivation").evaluateAll((all) =>
    all.map((tree) => {
      const leaves = [...tree.querySelectorAll(".leaf")];
      const middle = (text) => text.getBBox().x + text.getBBox().width / 2;
      const chosen = tree.querySelector(".branch.choice");
      return {
        leaves: leaves.map(({ textContent }) => textContent).join(" "),
        lines: new Set(leaves.map((leaf) => leaf.getAttribute("y"))).size,
        chosenIsOver: leaves.filter((leaf) => middle(leaf) < middle(chosen)).length,
      };
    }),
  );
  expect(trees[0]).toMatchObject({ leaves: expect.stringMatching(/^IF IF . • ELSE .$/), lines: 1 });
  expect(trees[1].leaves).toBe(trees[0].leaves);
  expect(trees[0].chosenIsOver).toBeGreaterThan(trees[1].chosenIsOver);
});

/** Merging the two states after E makes a conflict. */
const NOT_LALR = "%%\ns: 'a' x 'c' | 'a' y 'd' | 'b' y 'c' | 'b' x 'd';\nx: 'e';\ny: 'e';";

test.each([
  ["an IELR grammar", "g.y", `%define lr.type ielr\n${NOT_LALR}`],
  ["a canonical grammar", "g.y", `%define lr.type canonical-lr\n${NOT_LALR}`],
  [
    "a grammar whose shortest inputs go astray",
    "g.syn",
    "grammar -> \"ab\", 0 | word, 'b', '!', 0\nword -> 'a' | 'c', 'c'",
  ],
])("each state of %s shows an input that the trace takes there", async (_, name, grammar) => {
  const { page, open, shows } = await explore(name, grammar);
  await open("States");
  const states = await page.locator(".results b").allTextContents();
  expect(states.length).toBeGreaterThan(8);
  for (const state of states.slice(1)) {
    await page.evaluate((hash) => location.assign(hash), `#states/${state}`);
    await page.getByRole("heading", { name: `State ${state}`, exact: true }).waitFor();
    await page.getByRole("link", { name: "Trace this input" }).click({ timeout: 10_000 });
    await shows("Stack");
    expect(await page.locator("tbody td").first().innerText()).toBe(state);
  }
});

test("classes of characters, and states, can be told apart", async () => {
  const singles = [..."bdfhnrtx"].map((letter) => `'${letter}', '!'`).join(" | ");
  const letter = "'a-z' + 'A-Z' + '_' + '$' + '?' + '{' + '}' + '0-9' + 128..255";
  const { page, open } = await explore("g.syn", `grammar -> {${letter} | '0-3', '#' | '2-7', '%' | ${singles}}, 0`);
  await open("Characters");
  const looks = await page
    .locator(".character-map [data-class]")
    .evaluateAll((cells) => [
      ...new Set(cells.map((cell) => `${cell.dataset.class} ${getComputedStyle(cell).backgroundColor}`)),
    ]);
  expect(new Set(looks.map((look) => look.slice(2))).size).toBe(4);
  expect(looks).toHaveLength(4);
  await page.locator(".character-map").getByText("5", { exact: true }).hover();
  expect(await page.locator(".character-map > :not(.dim)").allTextContents()).toEqual([..."4567"]);

  await open("States");
  const starts = (await page.locator(".results code").allTextContents()).map((text) => text.slice(0, 25));
  expect(new Set(starts).size).toBeGreaterThan(starts.length - 3);
});

test("text from the grammar stays text", async () => {
  const markup = "</script><img src=x onerror=console.log(1)><!--";
  const { page, open } = await explore(
    "<b>&.syn",
    `// ${markup}\n[ parser name = "${markup}" ]\ngrammar -> s, 0\ns -> "${markup}" | s, s`,
  );
  for (const view of VIEWS) {
    const shown = await open(view);
    if (view !== "States" && view !== "Tokens") expect(shown).toContain(markup.slice(0, 20));
    expect(await page.locator("img, b:text('&')").count()).toBe(0);
  }
  expect(await page.title()).toBe("<b>&.syn: margana explorer");
});

test.each(["light", "dark"])("text stands out in the %s scheme", async (colorScheme) => {
  const { page } = await explore("calc.syn", example("calc.syn"), { colorScheme });
  const brightness = await page.evaluate(() =>
    ["color", "backgroundColor"].map((property) => Number(getComputedStyle(document.body)[property].match(/\d+/)[0])),
  );
  expect((brightness[1] - brightness[0]) * (colorScheme === "light" ? 1 : -1)).toBeGreaterThan(180);
});

test("a grammar of over 10,000 states is browsed a page at a time", async () => {
  const { page, open, shows } = await explore("big.y", sqlLike(400));
  for (const view of VIEWS.slice(1)) {
    await open(view);
    expect(await page.locator("main *").count()).toBeLessThan(5000);
  }
  await open("States");
  await page.getByRole("searchbox").fill("SUB399 ON NUMBER •");
  await page.keyboard.press("Enter");
  await shows("clause399: SUB399 ON NUMBER •");
});
