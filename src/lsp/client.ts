// Fits the server's answers to what the editor has said that it understands.
import {
  type ClientCapabilities,
  CodeActionKind,
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  type DocumentSymbol,
  type MarkupContent,
  MarkupKind,
  type SemanticTokensLegend,
  type ServerCapabilities,
  type SymbolInformation,
  TextDocumentSyncKind,
  type TextEdit,
  type WorkspaceEdit,
} from "vscode-languageserver";
import { withoutMarkup } from "../text/markdown";
import { baseName } from "../text/source";
import { LEGEND } from "./semantic-tokens";
import type { Snapshot } from "./snapshot";

export class Client {
  capabilities: ClientCapabilities = {};

  private get features(): NonNullable<ClientCapabilities["textDocument"]> {
    return this.capabilities.textDocument ?? {};
  }

  get takesQuickFixes(): boolean {
    return Boolean(this.features.codeAction?.codeActionLiteralSupport);
  }

  get legend(): SemanticTokensLegend {
    const known = this.features.semanticTokens;
    return {
      tokenTypes: LEGEND.tokenTypes.filter((type) => known?.tokenTypes?.includes(type) ?? true),
      tokenModifiers: LEGEND.tokenModifiers.filter((modifier) => known?.tokenModifiers?.includes(modifier) ?? true),
    };
  }

  offer(): ServerCapabilities {
    return {
      textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
      definitionProvider: true,
      referencesProvider: true,
      documentHighlightProvider: true,
      renameProvider: this.features.rename?.prepareSupport ? { prepareProvider: true } : true,
      documentSymbolProvider: true,
      completionProvider: { triggerCharacters: ["%", "$", "<"] },
      semanticTokensProvider: { legend: this.legend, full: true },
      hoverProvider: true,
      codeActionProvider: this.takesQuickFixes && { codeActionKinds: [CodeActionKind.QuickFix] },
    };
  }

  /** With a version, the editor can refuse edits that were made for an earlier text. */
  edit({ uri, version }: Snapshot, edits: TextEdit[]): WorkspaceEdit {
    return this.capabilities.workspace?.workspaceEdit?.documentChanges
      ? { documentChanges: [{ textDocument: { uri, version }, edits }] }
      : { changes: { [uri]: edits } };
  }

  outline({ uri }: Snapshot, symbols: DocumentSymbol[]): DocumentSymbol[] | SymbolInformation[] {
    if (this.features.documentSymbol?.hierarchicalDocumentSymbolSupport) return symbols;
    return symbols.map(({ name, kind, range }) => ({ name, kind, location: { uri, range } }));
  }

  hover(markdown: string): MarkupContent {
    return markup(markdown, this.features.hover?.contentFormat);
  }

  /** The item's documentation is a string of Markdown. */
  completion({ kind = CompletionItemKind.Text, documentation, ...rest }: CompletionItem): CompletionItem {
    const { completionItem, completionItemKind } = this.features.completion ?? {};
    const isKnown = completionItemKind?.valueSet?.includes(kind) ?? kind <= CompletionItemKind.Reference;
    const item = { ...rest, kind: isKnown ? kind : CompletionItemKind.Value };
    if (typeof documentation !== "string") return item;
    const content = markup(documentation, completionItem?.documentationFormat);
    return { ...item, documentation: content.kind === MarkupKind.Markdown ? content : content.value };
  }

  /** Related places that cannot be links become lines of the message. */
  diagnostic({ tags, relatedInformation = [], ...plain }: Diagnostic): Diagnostic {
    const known = this.features.publishDiagnostics;
    const tagged = {
      ...plain,
      tags: known?.tagSupport && tags?.filter((tag) => known.tagSupport?.valueSet.includes(tag)),
    };
    if (known?.relatedInformation) return { ...tagged, relatedInformation };
    const lines = relatedInformation.map(
      ({ location: { uri, range }, message }) => `${baseName(uri)}:${range.start.line + 1}: ${message}`,
    );
    return { ...tagged, message: [plain.message, ...lines].join("\n") };
  }
}

/** `formats` are in the client's order of preference. */
function markup(markdown: string, formats: MarkupKind[] = []): MarkupContent {
  return formats[0] === MarkupKind.Markdown
    ? { kind: MarkupKind.Markdown, value: markdown }
    : { kind: MarkupKind.PlainText, value: withoutMarkup(markdown) };
}
