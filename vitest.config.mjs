import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

// Tests that import the source get the WASM modules with bounds checks and assertions. Tests that run the
// commands get the release build in dist/.
const checked = (name) => fileURLToPath(new URL(`build/embedded/${name}-checked.ts`, import.meta.url));

const project = (name, include, exclude = []) => ({
  resolve: { alias: { "#embedded/core": checked("core"), "#embedded/yacc": checked("yacc") } },
  test: { name, include, exclude, testTimeout: 180_000, hookTimeout: 300_000 },
});

export default defineConfig({
  test: {
    maxWorkers: "100%",
    projects: [project("main", ["test/**/*.test.ts"], ["test/peers/**"]), project("peers", ["test/peers/*.test.ts"])],
  },
});
