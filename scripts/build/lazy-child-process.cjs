// What commander gets for node:child_process. It needs that only for external subcommands, and
// loading it takes longer than loading the rest of commander.
exports.spawn = (...args) => require("node:child_process").spawn(...args);
