// A client of `margana lsp`, over its standard input and output.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, vi } from "vitest";
import { createMessageConnection } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { MARGANA, Workspace } from "./workspace";

const CAPABILITIES = {
  textDocument: {
    hover: { contentFormat: ["markdown"] },
    codeAction: { codeActionLiteralSupport: { codeActionKind: { valueSet: ["quickfix"] } } },
    publishDiagnostics: { relatedInformation: true, tagSupport: { valueSet: [1] } },
    rename: { prepareSupport: true },
    documentSymbol: { hierarchicalDocumentSymbolSupport: true },
  },
};

/** With null for `capabilities`, the server is not initialized. */
export async function startServer(files = {}, capabilities = CAPABILITIES) {
  const workspace = new Workspace(files);
  const child = spawn(process.execPath, [MARGANA, "lsp", "--stdio"], { cwd: workspace.folder, env: workspace.env });
  const exited = once(child, "exit");
  const connection = createMessageConnection(child.stdout, child.stdin);
  const published = [];
  const registered = [];
  const sent = [];
  let complaints = "";
  child.stderr.on("data", (chunk) => (complaints += chunk));
  connection.onNotification("textDocument/publishDiagnostics", (report) => published.push(report));
  connection.onRequest("client/registerCapability", ({ registrations }) => void registered.push(...registrations));
  connection.listen();
  onTestFinished(async () => {
    // A notification that is still on its way would be written to a closed pipe.
    await Promise.all(sent);
    connection.dispose();
    child.kill();
    await exited;
    expect(complaints).toBe("");
  });
  const offer =
    capabilities && (await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities }));
  if (offer) await connection.sendNotification("initialized", {});
  const server = { workspace, connection, published, registered, sent, offer, exited, child };
  return { ...server, open: (name, text, languageId = "") => new Document(server, name, text, languageId) };
}

class Document {
  readonly uri;
  private readonly copy;

  constructor(
    private readonly server,
    name,
    text,
    languageId,
  ) {
    this.uri = name.startsWith("untitled:") ? name : pathToFileURL(server.workspace.path(name)).href;
    this.copy = TextDocument.create(this.uri, languageId, 1, text);
    this.notify("didOpen", { textDocument: { uri: this.uri, languageId, version: 1, text } });
  }

  get text() {
    return this.copy.getText();
  }

  /** The position of the ‸ in a piece of the text. */
  at(marked) {
    const start = this.text.indexOf(marked.replace("‸", ""));
    expect(start, marked).not.toBe(-1);
    return this.copy.positionAt(start + Math.max(0, marked.indexOf("‸")));
  }

  /** A range as its line's number and its text. */
  show({ range }) {
    return `${range.start.line + 1}:${this.copy.getText(range)}`;
  }

  replace(old, text) {
    this.change([{ range: { start: this.at(old), end: this.at(`${old}‸`) }, text }]);
  }

  apply({ changes }) {
    this.change([{ text: TextDocument.applyEdits(this.copy, changes[this.uri]) }]);
  }

  change(contentChanges) {
    TextDocument.update(this.copy, contentChanges, this.copy.version + 1);
    this.notify("didChange", { textDocument: { uri: this.uri, version: this.copy.version }, contentChanges });
  }

  close() {
    this.notify("didClose", { textDocument: { uri: this.uri } });
  }

  ask(method, marked = "", more = {}) {
    const position = this.at(marked);
    const asked = { textDocument: { uri: this.uri }, position, range: { start: position, end: position }, ...more };
    return this.server.connection.sendRequest(`textDocument/${method}`, asked);
  }

  async places(method, marked, more = {}) {
    return (await this.ask(method, marked, more)).map((found) => this.show(found));
  }

  async hover(marked) {
    return (await this.ask("hover", marked)).contents.value;
  }

  /** Types something in place of `old`, asks for completions at its ‸, and takes it back. */
  async completions(old, typed) {
    this.replace(old, typed.replace("‸", ""));
    const items = await this.ask("completion", typed);
    const result = { labels: items.map(({ label }) => label), typed: items[0] && this.show(items[0].textEdit) };
    this.replace(typed.replace("‸", ""), old);
    return result;
  }

  /** The latest diagnostics of the present text, once they pass `check`. */
  diagnostics(check = (_diagnostics) => {}) {
    return vi.waitFor(
      () => {
        const latest = this.server.published.findLast(({ uri }) => uri === this.uri);
        expect(latest?.version).toBe(this.copy.version);
        check(latest.diagnostics);
        return latest.diagnostics;
      },
      { timeout: 60_000, interval: 20 },
    );
  }

  private notify(method, parameters) {
    this.server.sent.push(this.server.connection.sendNotification(`textDocument/${method}`, parameters));
  }
}
