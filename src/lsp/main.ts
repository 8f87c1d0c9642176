// `margana lsp`: the language server. This thread answers from the text alone; tables are built in workers.

import { CodeActionKind, DidChangeWatchedFilesNotification } from "vscode-languageserver";
import version from "#embedded/version";
import { isSymbol } from "../dialects/editor";
import { MANIFEST_NAME } from "../manifest/lookup";
import { Client } from "./client";
import { completions } from "./completion";
import { connect } from "./connection";
import { isConflictAt, quickFixes } from "./diagnostics";
import { hoverText } from "./hover";
import { definitions, highlights, outline, prepareRename, references, rename } from "./navigation";
import { rangeOf } from "./positions";
import { semanticTokens } from "./semantic-tokens";
import { Workspace } from "./workspace";

/** A pattern cannot be told to ignore case. */
const WATCHED = ["**/[Aa][Nn][Aa][Gg][Rr][Aa][Mm].[Cc][Ff][Gg]", `**/${MANIFEST_NAME}`];

/** It never settles: the connection ends the process, with the status that the protocol asks for. */
export function serve(): Promise<number> {
  const connection = connect();
  const client = new Client();
  const workspace = new Workspace(connection, client);
  const { builds } = workspace;

  connection.onInitialize(({ capabilities }) => {
    client.capabilities = capabilities;
    return { capabilities: client.offer(), serverInfo: { name: "margana", version: version.number } };
  });
  connection.onInitialized(() => {
    if (!client.capabilities.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: WATCHED.map((globPattern) => ({ globPattern })) })
      .catch(() =>
        connection.console.warn("Changes to AnaGram.cfg and margana.json will show only at a grammar's next edit."),
      );
  });

  connection.onDefinition(workspace.handler(definitions));
  connection.onReferences(workspace.handler(references));
  connection.onDocumentHighlight(workspace.handler(highlights));
  connection.onPrepareRename(workspace.handler(prepareRename));
  connection.onRenameRequest(
    workspace.handler((snapshot, { position, newName }) => client.edit(snapshot, rename(snapshot, position, newName))),
  );
  connection.onDocumentSymbol(workspace.handler((snapshot) => client.outline(snapshot, outline(snapshot))));
  connection.onCompletion(workspace.handler((snapshot, { position }) => completions(snapshot, position, client)));
  connection.languages.semanticTokens.on(
    (asked) => workspace.handler((snapshot) => semanticTokens(snapshot, client.legend))(asked) ?? { data: [] },
  );
  connection.onHover(
    workspace.handler(async (snapshot, { position }) => {
      const found = snapshot.occurrenceAt(position);
      if (!found) return null;
      const facts = isSymbol(found.entity) ? await builds.describe(snapshot, found.entity.name) : {};
      const value = hoverText(snapshot.index, found.entity, facts);
      return { range: rangeOf(found), contents: client.hover(snapshot.encoding.decode(value)) };
    }),
  );
  connection.onCodeAction(
    workspace.handler(async (snapshot, { range, context }) => {
      if (!client.takesQuickFixes || context.only?.includes(CodeActionKind.QuickFix) === false) return [];
      const conflicts = await builds.searched(snapshot, (diagnostic) => isConflictAt(snapshot, diagnostic, range));
      return quickFixes(snapshot, conflicts, client);
    }),
  );

  connection.listen();
  return new Promise(() => {});
}
