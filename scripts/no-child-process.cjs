// Stands in for node:child_process in the bundle. commander loads it for external subcommands, which
// margana has none of, and it takes longer to load than the rest of commander.
module.exports = {};
