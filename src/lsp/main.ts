// `margana lsp`: the language server. This thread answers from the text alone; tables are built in workers.

import {
  type ClientCapabilities,
  CodeActionKind,
  createConnection,
  DidChangeWatchedFilesNotification,
  MarkupKind,
  type ServerCapabilities,
  TextDocumentSyncKind,
} from "vscode-languageserver/node";
import version from "#embedded/version";
import { isSymbol } from "../dialects/editor";
import { completions } from "./completion";
import { isConflictAt, quickFixes } from "./diagnostics";
import { hoverText } from "./hover";
import { definitions, highlights, outline, prepareRename, references, rename } from "./navigation";
import { rangeOf } from "./positions";
import { LEGEND, semanticTokens } from "./semantic-tokens";
import { Workspace } from "./workspace";

/** It never settles: the library ends the process, with the status that the protocol asks for. */
export function serve(): Promise<number> {
  const connection = createConnection(process.stdin, process.stdout);
  const workspace = new Workspace(connection);
  const { builds } = workspace;
  let client: ClientCapabilities = {};

  connection.onInitialize(({ capabilities }) => {
    client = capabilities;
    return { capabilities: offeredTo(client), serverInfo: { name: "margana", version: version.number } };
  });
  connection.onInitialized(() => {
    if (!client.workspace?.didChangeWatchedFiles?.dynamicRegistration) return;
    connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: "**/[Aa]na[Gg]ram.cfg" }] })
      .catch(() => connection.console.warn("Changes to AnaGram.cfg will show only at a grammar's next edit."));
  });

  connection.onDefinition(workspace.handler((snapshot, { position }) => definitions(snapshot, position)));
  connection.onReferences(
    workspace.handler((snapshot, { position, context }) => references(snapshot, position, context.includeDeclaration)),
  );
  connection.onDocumentHighlight(workspace.handler((snapshot, { position }) => highlights(snapshot, position)));
  connection.onPrepareRename(workspace.handler((snapshot, { position }) => prepareRename(snapshot, position)));
  connection.onRenameRequest(
    workspace.handler((snapshot, { position, newName }) => rename(snapshot, position, newName)),
  );
  connection.onDocumentSymbol(
    workspace.handler((snapshot) => {
      const symbols = outline(snapshot);
      if (client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
      return symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri: snapshot.uri, range } }));
    }),
  );
  connection.onCompletion(
    workspace.handler((snapshot, { position }) =>
      completions(
        snapshot,
        position,
        markupAmong(client.textDocument?.completion?.completionItem?.documentationFormat),
      ),
    ),
  );
  connection.languages.semanticTokens.on((asked) => workspace.handler(semanticTokens)(asked) ?? { data: [] });
  connection.onHover(
    workspace.handler(async (snapshot, { position }) => {
      const found = snapshot.occurrenceAt(position);
      if (!found) return null;
      const { entity } = found;
      const value = hoverText(entity, isSymbol(entity) ? await builds.describe(snapshot, entity.name) : {});
      return {
        range: rangeOf(found),
        contents: { kind: markupAmong(client.textDocument?.hover?.contentFormat), value },
      };
    }),
  );
  connection.onCodeAction(
    workspace.handler(async (snapshot, { range, context }) => {
      if (context.only && !context.only.includes(CodeActionKind.QuickFix)) return [];
      const conflicts = await builds.searched(snapshot, (diagnostic) => isConflictAt(snapshot, diagnostic, range));
      return quickFixes(snapshot, conflicts);
    }),
  );

  connection.listen();
  return new Promise(() => {});
}

function offeredTo(client: ClientCapabilities): ServerCapabilities {
  return {
    textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: client.textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    documentSymbolProvider: true,
    completionProvider: { triggerCharacters: ["%", "$", "<"] },
    semanticTokensProvider: { legend: LEGEND, full: true },
    hoverProvider: true,
    codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
  };
}

function markupAmong(formats: MarkupKind[] = []): MarkupKind {
  return formats.includes(MarkupKind.Markdown) ? MarkupKind.Markdown : MarkupKind.PlainText;
}
