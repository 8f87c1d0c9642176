// The explorer, on a syntax file with a scanner.
import { expect, test } from "vitest";
import { explore } from "../support/explorer";
import { SCANNED_GRAMMAR } from "../support/scanned-grammar";

test("the scanner's tokens are listed, and lead to the rules inside them", async () => {
  const { page, open, shows } = await explore("g.syn", SCANNED_GRAMMAR);
  expect(await open("Characters")).toMatch(
    /Scanned tokens.*number\s+\d.*Skipped\s+space.*"let".*Soft keywords\s+"show"/s,
  );
  await page.getByRole("link", { name: "number" }).click();
  await shows("read by the longest match");
  expect(await page.locator(".details").innerText()).toMatch(/Rules\s+number -> digits.*States that shift it/s);
  await page.getByRole("searchbox").fill("digits");
  await page.keyboard.press("Enter");
  await shows("part of other tokens");
  await shows("digits -> '0-9'...");
});

test("the trace reads whole tokens, keeps them apart, and waits for unfinished ones", async () => {
  const { page, open } = await explore("g.syn", SCANNED_GRAMMAR);
  await open("Trace");
  const field = page.getByLabel("Input");
  const verdict = page.getByRole("status");
  for (const name of ['"let"', "name", "'='", "number", '"done"']) await page.getByRole("button", { name }).click();
  expect(await field.inputValue()).toMatch(/^let . = \d done$/);
  expect(await verdict.innerText()).toBe("Accepted.");
  for (const [text, expected] of [
    ["let é = 12 # why\n do", /^Correct so far, but “do” is unfinished/],
    ['show "é b', /^Correct so far, but “"é b” is unfinished/],
    ["let let =", /^Rejected at line 1, column 5: unexpected "let"\.$/],
    ["show 1 1", /^Rejected.*But the procedure of number is not run/],
  ]) {
    await field.fill(text);
    expect(await verdict.innerText()).toMatch(expected);
  }
});
