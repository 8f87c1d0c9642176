// One text of an open file, with the configuration and the flags that applied when it was taken.
import { basename, relative } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { Location, Position } from "vscode-languageserver";
import type { TextDocument } from "vscode-languageserver-textdocument";
import { settingsFor } from "../batch/requests";
import type { ConfigurationSource } from "../config/statements";
import { type Diagnostic, fileError } from "../diagnostics/diagnostic";
import { dialectFor } from "../dialects/choose";
import { configurationEditor, editorFor, flagsForLanguage } from "../dialects/choose-editor";
import type { FileIndex, Occurrence } from "../dialects/editor";
import { AccessError, readInput } from "../files/access";
import { isConfigurationName } from "../files/configuration";
import { JsonError } from "../manifest/mistakes";
import { type ConfigurationFile, configurationSources, type Request } from "../request";
import { Source, type Span } from "../text/source";
import { type Encoding, encodingOf, UTF8 } from "./encoding";
import { offsetAt, rangeOf } from "./positions";

/** What stays the same while a file is open. */
export class OpenFile {
  /** For a document that is no file, the last part of its address. */
  readonly path: string;
  readonly isConfiguration: boolean;
  encoding = UTF8;
  private readonly isFile: boolean;

  constructor(readonly document: TextDocument) {
    const path = pathOf(document.uri);
    this.path = path ?? basename(document.uri);
    this.isConfiguration = isConfigurationName(basename(this.path));
    this.isFile = path !== undefined;
    this.readEncoding();
  }

  /** Call this while the text is as it was saved. Returns whether the text's bytes may now be others. */
  readEncoding(): boolean {
    const saved = this.isFile ? readIfAllowed(this.path) : undefined;
    const earlier = this.encoding;
    this.encoding = saved ? encodingOf(this.document.getText(), saved) : UTF8;
    return this.encoding !== earlier;
  }

  /** The text, with the protocol's lines and columns: a Source would drop a byte-order mark, and join CR CR LF. */
  get bytes(): Uint8Array {
    const text = this.document
      .getText()
      .replace(/^\ufeff/, " ")
      .replace(/\r\n?/g, "\n");
    return this.encoding.encode(text);
  }
}

export class Snapshot {
  readonly uri: string;
  readonly version: number;
  readonly encoding: Encoding;
  readonly request: Request;
  /** Why the configuration files or the manifest could not be read. */
  readonly refusal?: Diagnostic[];
  private decoded?: Source;
  private indexed?: FileIndex;

  /** Configuration files among `open` count as they are in the editor, and not as they were saved. */
  constructor(
    readonly file: OpenFile,
    private readonly open: OpenFile[],
  ) {
    const { path, document } = file;
    this.uri = document.uri;
    this.version = document.version;
    this.encoding = file.encoding;
    this.request = {
      file: { name: path, text: file.bytes },
      configuration: [],
      yacc: flagsForLanguage(path, document.languageId),
    };
    try {
      const { configuration, yacc } = settingsFor(path);
      this.request.configuration = configuration.flatMap((saved) => this.current(saved));
      this.request.yacc = yacc ?? this.request.yacc;
    } catch (error) {
      if (!(error instanceof AccessError)) throw error;
      this.refusal =
        error instanceof JsonError ? error.diagnostics : [fileError(error.path, error.code, error.message)];
    }
  }

  get source(): Source {
    this.decoded ??= new Source(this.request.file);
    return this.decoded;
  }

  /** For a configuration file: itself, and those that are read before it. */
  get asConfiguration(): [ConfigurationSource, ConfigurationSource[]] {
    return [{ source: this.source, level: "grammar-folder" }, configurationSources(this.request.configuration)];
  }

  get index(): FileIndex {
    const { file, yacc, configuration } = this.request;
    this.indexed ??= this.file.isConfiguration
      ? configurationEditor.index(...this.asConfiguration)
      : editorFor(dialectFor(file.name, yacc)).index(this.source, configurationSources(configuration), yacc);
    return this.indexed;
  }

  /** A cursor just after a name is on it too, unless another starts there. */
  occurrenceAt(position: Position): Occurrence | undefined {
    const offset = offsetAt(this.source, position);
    return this.index.marks.findLast(
      (mark): mark is Occurrence => mark.start <= offset && offset <= mark.end && "entity" in mark,
    );
  }

  /** Settings that come from flags have a name in angle brackets, and no address. */
  uriOf(fileName: string): string | undefined {
    if (fileName.startsWith("<")) return undefined;
    if (fileName === this.file.path) return this.uri;
    return this.openAt(fileName)?.document.uri ?? pathToFileURL(fileName).href;
  }

  locate(span: Span): Location | [] {
    const uri = this.uriOf(span.source.name);
    return uri === undefined ? [] : { uri, range: rangeOf(span) };
  }

  private current(saved: ConfigurationFile): ConfigurationFile | [] {
    const open = this.openAt(saved.name);
    return open === this.file ? [] : { ...saved, text: open?.bytes ?? saved.text };
  }

  private openAt(fileName: string): OpenFile | undefined {
    return this.open.find(({ path }) => relative(path, fileName) === "");
  }
}

function pathOf(uri: string): string | undefined {
  try {
    return fileURLToPath(uri);
  } catch {
    return undefined;
  }
}

function readIfAllowed(path: string): Uint8Array | undefined {
  try {
    return readInput(path);
  } catch (error) {
    if (!(error instanceof AccessError)) throw error;
    return undefined;
  }
}
