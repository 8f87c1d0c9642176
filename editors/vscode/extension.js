// Starts `margana lsp`, which does everything else.
const { window, workspace } = require("vscode");
const { LanguageClient } = require("vscode-languageclient/node");

let client;

exports.activate = () => {
  const path = workspace.getConfiguration("margana").get("path");
  // On Windows, npm installs a command as a batch file, which only a shell can run.
  const shell = process.platform === "win32";
  const server = { command: shell ? `"${path}"` : path, args: ["lsp"], options: { shell } };
  // Other extensions call yacc's language "bison".
  const documentSelector = ["anagram", "yacc", "bison"].flatMap((language) =>
    ["file", "untitled"].map((scheme) => ({ language, scheme })),
  );
  client = new LanguageClient("margana", "margana", server, { documentSelector });
  return client
    .start()
    .catch(() => window.showErrorMessage(`Cannot run "${path} lsp". Install margana, or set margana.path.`));
};

exports.deactivate = () => client?.isRunning() && client.stop();
