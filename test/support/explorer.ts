// Opens the explorer's pages in Chromium.
import { execSync } from "node:child_process";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { Workspace } from "./workspace";

const browser = await chromium.launch({
  executablePath: process.env.CHROMIUM ?? execSync("command -v chromium", { encoding: "utf8" }).trim(),
  args: ["--disable-background-networking", "--disable-component-update", "--disable-sync"],
});
afterAll(() => browser.close());

/** Opens the page offline. The test fails on any error in it, or any request for something else. */
export async function explore(name, grammar, options = {}) {
  const workspace = new Workspace({ [name]: grammar });
  const page = await browser.newPage({ offline: true, ...options });
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("console", (message) => troubles.push(message.text()));
  const address = pathToFileURL(workspace.path(workspace.json("explore", name).output)).href;
  await page.goto(address);
  page.on("request", (request) => request.url() === address || troubles.push(request.url()));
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
