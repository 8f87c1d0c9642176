// Definitions, references, renaming and the outline.
import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type DocumentSymbol,
  type Location,
  LSPErrorCodes,
  type Position,
  type PrepareRenameResult,
  type ReferenceParams,
  ResponseError,
  SymbolKind,
  type TextDocumentPositionParams,
  type TextEdit,
} from "vscode-languageserver";
import { definitionsOf, type Entity, type Occurrence } from "../dialects/editor";
import { readable, utf8 } from "../text/bytes";
import { baseName } from "../text/source";
import { rangeOf } from "./positions";
import type { Snapshot } from "./snapshot";

export function definitions(snapshot: Snapshot, { position }: TextDocumentPositionParams): Location[] {
  const found = snapshot.occurrenceAt(position);
  return (found ? definitionsOf(found.entity) : []).flatMap((occurrence) => snapshot.locate(occurrence));
}

export function references(snapshot: Snapshot, { position, context }: ReferenceParams): Location[] {
  const entity = snapshot.occurrenceAt(position)?.entity;
  const leftOut = new Set(entity && !context.includeDeclaration ? definitionsOf(entity) : []);
  return (entity?.occurrences ?? []).flatMap((found) => (leftOut.has(found) ? [] : snapshot.locate(found)));
}

export function highlights(snapshot: Snapshot, { position }: TextDocumentPositionParams): DocumentHighlight[] {
  return (snapshot.occurrenceAt(position)?.entity.occurrences ?? [])
    .filter(({ source }) => source === snapshot.source)
    .map((found) => ({
      range: rangeOf(found),
      kind: found.role === "definition" ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
    }));
}

export function outline({ index, encoding }: Snapshot): DocumentSymbol[] {
  return index.outline.map(({ name, span }) => {
    const { kind, type } = name.entity;
    return {
      name: encoding.decode(readable(name.entity.name)),
      detail: type && readable(type),
      kind:
        kind === "nonterminal" ? SymbolKind.Function : kind === "setting" ? SymbolKind.Property : SymbolKind.Constant,
      range: rangeOf(span),
      selectionRange: rangeOf(name),
    };
  });
}

export function prepareRename(snapshot: Snapshot, { position }: TextDocumentPositionParams): PrepareRenameResult {
  const found = renamable(snapshot, position);
  return { range: rangeOf(found), placeholder: readable(found.entity.name) };
}

export function rename(snapshot: Snapshot, position: Position, newName: string): TextEdit[] {
  const { entity } = renamable(snapshot, position);
  const name = utf8(newName.trim());
  const objection = name === entity.name ? undefined : snapshot.index.objection(entity, name);
  if (objection) throw refusal(`"${readable(entity.name)}" cannot be called "${newName}": ${objection}`);
  return entity.occurrences
    .filter(({ role }) => role !== "indirect")
    .map((found) => ({ range: rangeOf(found), newText: readable(found.spell?.(name) ?? name) }));
}

function renamable(snapshot: Snapshot, position: Position): Occurrence {
  const found = snapshot.occurrenceAt(position);
  if (!found || found.role === "indirect" || !["nonterminal", "token", "value"].includes(found.entity.kind))
    throw refusal("there is no name here that can be changed");
  const reason = found.entity.fixed ?? sharing(snapshot, found.entity);
  if (reason) throw refusal(`"${readable(found.entity.name)}" cannot be renamed: ${reason}`);
  return found;
}

function sharing({ file, source }: Snapshot, { occurrences }: Entity): string | undefined {
  const shared = file.isConfiguration ? source : occurrences.find((found) => found.source !== source)?.source;
  return shared && `it is named in ${baseName(shared.name).replace(/>$/, "")}, which a rename does not change`;
}

function refusal(message: string): ResponseError {
  return new ResponseError(LSPErrorCodes.RequestFailed, message);
}
