// Finding one's way in the explorer: searches, links, Back, the keyboard's focus, and a phone's screen.
import { expect, test } from "vitest";
import { explore } from "../support/explorer";
import { range } from "../support/random";
import { example } from "../support/workspace";

const SQL = `%token ALL SELECT NUM "number"
%%
top: SelectStmt | ALL select_list;
SelectStmt: SELECT select_list;
select_list: NUM | select_list ',' NUM;`;

const WORDS = range(150).map((number) => `T${number}`);
const WIDE = `%token ${WORDS.join(" ")}\n%%\ns: w | s w;\nw: ${WORDS.join(" | ")};`;
const SETS = range(60).map((number) => `set${number}`);
const MANY_SETS = `grammar -> {${SETS.join(" | ")}}, 0\n${SETS.map((name, at) => `${name} = ${at + 65}`).join("\n")}`;
const PHONE = { viewport: { width: 360, height: 720 } };

async function search(page, query) {
  await page.getByRole("searchbox").fill(query);
  await page.keyboard.press("Enter");
  await page.locator(".results li:first-child [aria-current]").waitFor({ timeout: 10_000 });
  return page.locator(".details").innerText();
}

test("a search opens the exact name, whatever was open before", async () => {
  const { page, open } = await explore("g.y", SQL);
  await open("Tokens");
  expect(await search(page, "SelectS")).toMatch(/^SelectStmt/);
  expect(await search(page, "SELECT")).toMatch(/^SELECT\n/);
  expect(await search(page, "number")).toMatch(/^NUM\n/);
  await open("States");
  expect(await search(page, "select")).toContain("Entered on SELECT");
});

test("a token leads to its states, and the names in a state to their tokens", async () => {
  const { page, open, shows } = await explore("g.y", SQL);
  await open("Tokens");
  expect(await search(page, "SELECT")).toMatch(/States that shift it \(1\)\s+0/);
  await page.getByRole("link", { name: /^state \d+$/ }).click();
  await shows("Entered on SELECT");
  await page.locator(".halves").getByRole("link", { name: "NUM" }).click();
  await page.getByRole("heading", { name: "NUM" }).waitFor();
  await page
    .getByRole("link", { name: /^state \d+$/ })
    .first()
    .click();
  await page.locator(".halves").getByRole("link", { name: "select_list" }).click();
  await shows("States that expect it (2)");
});

test("a set that only makes up others is found", async () => {
  const { page, open, shows } = await explore("g.syn", "lower = 'a-z'\nletter = lower + 'A-Z'\ngrammar -> letter, 0");
  await page.locator("[data-line='1']").getByText("lower").click();
  await shows("Used at");
  expect(await open("Characters")).toMatch(/lower\s+'a-z'/);
  await open("Tokens");
  await search(page, "letter");
  expect(await search(page, "lower")).toMatch(/^lower\n.*'a-z'.*line 2/s);
});

const CONFLICTS = `%%\ns: ${range(8)
  .map((n) => `'${n}' e${n}`)
  .join(" | ")};\n${range(8)
  .map((n) => `e${n}: e${n} '+' e${n} | 'x';`)
  .join("\n")}`;

test.each([
  ["Tokens", "g.y", WIDE, ".details tbody tr:nth-child(120) code a:last-child"],
  ["Conflicts", "g.y", CONFLICTS, ".card:nth-of-type(6) .hint a"],
  ["Characters", "g.syn", MANY_SETS, "tbody tr:nth-child(50) a"],
])("Back returns to the place that was left in %s", async (view, name, grammar, selector) => {
  const { page, open } = await explore(name, grammar);
  await open(view);
  if (view === "Tokens") await search(page, "w");
  const link = page.locator(selector).first();
  await link.scrollIntoViewIfNeeded();
  const place = await link.boundingBox();
  await link.click();
  await page.locator(`${selector}:focus`).waitFor({ state: "detached" });
  await page.goBack();
  await page.locator(`${selector}:focus`).waitFor({ timeout: 10_000 });
  expect(await link.boundingBox()).toEqual(place);
});

test("the map of characters never covers the focus", async () => {
  const { page, open } = await explore("g.syn", MANY_SETS);
  await open("Characters");
  await page
    .locator("tbody a")
    .last()
    .evaluate((link) => link.closest("tr").querySelector("a").focus());
  for (const key of range(40).map((count) => (count % 2 ? "ArrowUp" : "Shift+Tab"))) {
    await page.keyboard.press(key);
    const gap = await page.evaluate(() => {
      const map = document.querySelector(".character-map");
      return document.activeElement.getBoundingClientRect().top - map.getBoundingClientRect().bottom;
    });
    expect(gap).toBeGreaterThanOrEqual(0);
  }
});

test("the allowed tokens are one stop for Tab", async () => {
  const { page, open } = await explore("g.y", WIDE);
  await open("Trace");
  await page.getByLabel("Input").focus();
  const focused = [];
  for (const key of ["Tab", "ArrowRight", "Tab", "Shift+Tab"]) {
    await page.keyboard.press(key);
    focused.push(await page.locator(":focus").innerText());
  }
  expect(focused).toEqual(["T0", "T1", "Start", "T1"]);
});

test("on a phone every tab is in sight, nothing is too wide, and the slider has a row", async () => {
  const { page, open } = await explore("calc.syn", example("calc.syn"), PHONE);
  for (const view of await page.locator("nav a").allTextContents()) {
    await open(view);
    const overflowing = await page
      .locator("html, nav, main, .details, .character-map")
      .evaluateAll((boxes) => boxes.filter((box) => box.scrollWidth > box.clientWidth).map((box) => box.tagName));
    expect(overflowing, view).toEqual([]);
  }
  expect((await page.getByRole("slider").boundingBox()).width).toBeGreaterThan(300);
});
