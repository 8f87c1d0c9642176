// The package's code caches fit only the Node that packed it, so they are made again for this one. The
// commands work without them, so nothing here may fail the installation. A fresh clone has no dist/ yet.
const { spawnSync } = require("node:child_process");
const { join } = require("node:path");

spawnSync(process.execPath, [join(__dirname, "../dist/make-caches.js")], { stdio: "ignore" });
