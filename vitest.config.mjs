import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Tests that import the source get the WASM modules with bounds checks and assertions. Tests that run the
// commands get the release build in dist/.
const checked = (name) => fileURLToPath(new URL(`build/embedded/${name}-checked.ts`, import.meta.url));

// For scripts/coverage.mjs, the processes that tests start record what they run. V8 cannot do so for cached code.
const { PROCESS_COVERAGE } = process.env;
const env = PROCESS_COVERAGE ? { NODE_V8_COVERAGE: PROCESS_COVERAGE, MARGANA_CODE_CACHE: "0" } : {};

const project = (name, include, exclude = []) => ({
  resolve: { alias: { "#embedded/core": checked("core"), "#embedded/yacc": checked("yacc") } },
  test: { name, include, exclude, env, testTimeout: 180_000, hookTimeout: 300_000 },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    coverage: {
      include: ["src/**/*.ts"],
      // It runs in a browser.
      exclude: ["src/explorer/page/**"],
      reporter: ["json"],
      reportsDirectory: "build/coverage/vitest",
      reportOnFailure: true,
    },
    projects: [project("main", ["test/**/*.test.ts"], ["test/peers/**"]), project("peers", ["test/peers/*.test.ts"])],
  },
});
