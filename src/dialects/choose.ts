// The one place that asks which dialect a grammar is in. A bundle that meets only one dialect leaves the other
// out, by a condition in package.json that picks one of the choose-*.ts files.
export { dialectFor } from "#choose-dialect";
export { isGrammarName } from "./file-names";
