// The files that the editor has open. Each change gives a new snapshot, and starts its check.
import type { Connection } from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";
import { BackgroundBuilds } from "./builds";
import type { Client } from "./client";
import { problemOf } from "./diagnostics";
import { OpenFile, Snapshot } from "./snapshot";

export class Workspace {
  readonly builds: BackgroundBuilds;
  private readonly files = new Map<string, OpenFile>();
  private readonly snapshots = new Map<string, Snapshot>();

  constructor(connection: Connection, client: Client) {
    this.builds = new BackgroundBuilds((snapshot, found) => {
      const diagnostics = found.map((diagnostic) => problemOf(snapshot, diagnostic, client));
      void connection.sendDiagnostics({ uri: snapshot.uri, version: snapshot.version, diagnostics });
    });
    connection.onDidOpenTextDocument(({ textDocument: { uri, languageId, version, text } }) => {
      const file = new OpenFile(TextDocument.create(uri, languageId, version, text));
      this.files.set(uri, file);
      this.refresh(file);
    });
    connection.onDidChangeTextDocument(({ textDocument: { uri, version }, contentChanges }) => {
      const file = this.files.get(uri);
      if (!file) return;
      TextDocument.update(file.document, contentChanges, version);
      this.refresh(file);
    });
    connection.onDidSaveTextDocument(({ textDocument: { uri } }) => {
      const file = this.files.get(uri);
      // A new configuration file counts from when it is first saved, and any file may now have another encoding.
      if (file && (file.readEncoding() || file.isConfiguration)) this.refresh(file);
    });
    connection.onDidCloseTextDocument(({ textDocument: { uri } }) => {
      const file = this.files.get(uri);
      this.files.delete(uri);
      this.snapshots.delete(uri);
      this.builds.forget(uri);
      void connection.sendDiagnostics({ uri, diagnostics: [] });
      if (file?.isConfiguration) this.refreshAll();
    });
    connection.onDidChangeWatchedFiles(() => this.refreshAll());
    connection.onShutdown(() => {
      for (const uri of this.files.keys()) this.builds.forget(uri);
    });
  }

  /** Makes a request's handler, which answers null for a file that is not open. */
  handler<Asked extends { textDocument: { uri: string } }, Answer>(
    answer: (snapshot: Snapshot, asked: Asked) => Answer,
  ): (asked: Asked) => Answer | null {
    return (asked) => {
      const snapshot = this.snapshots.get(asked.textDocument.uri);
      return snapshot ? answer(snapshot, asked) : null;
    };
  }

  private refresh(file: OpenFile): void {
    if (file.isConfiguration) this.refreshAll();
    else this.check(file);
  }

  private refreshAll(): void {
    for (const file of this.files.values()) this.check(file);
  }

  private check(file: OpenFile): void {
    const snapshot = new Snapshot(file, [...this.files.values()]);
    this.snapshots.set(snapshot.uri, snapshot);
    this.builds.start(snapshot);
  }
}
