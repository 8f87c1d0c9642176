import { execSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished, test } from "vitest";
import { sqlLike } from "../../bench/grammars";
import { example, Workspace } from "../support/workspace";

const VIEWS = ["Source", "Tokens", "Characters", "States", "Conflicts", "Configuration", "Trace"];

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
});
afterAll(() => browser.close());

/** Opens the page offline. The test fails on any error in it, or any request for something else. */
async function explore(name, grammar, options = {}) {
  const workspace = new Workspace({ [name]: grammar });
  const page = await browser.newPage({ offline: true, ...options });
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("console", (message) => troubles.push(message.text()));
  await page.goto(pathToFileURL(workspace.path(workspace.json("explore", name).output)).href);
  page.on("request", (request) => troubles.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(troubles).toEqual([]);
  });
  const open = async (view) => {
    await page.getByRole("navigation").getByRole("link", { name: view }).click();
    await page.locator("nav [aria-current]", { hasText: view }).waitFor();
    return page.locator("main").innerText();
  };
  return { page, open, shows: (text) => page.locator("main").getByText(text).first().waitFor({ timeout: 10_000 }) };
}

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
