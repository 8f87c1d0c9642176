// The language server's life, and how it fits its answers to its client.
import { expect, test, vi } from "vitest";
import { startServer } from "../support/lsp-client";

const GRAMMAR = "%token IF ELSE X UNUSED\n%%\ns: IF s\n | IF s ELSE s\n | X;\nlost: X;\n";
const INITIALIZE = { processId: null, rootUri: null, capabilities: {} };

test("requests before initialize and after shutdown get errors, and exit then gives status 0", async () => {
  const { connection, open, published, exited } = await startServer({}, null);
  const early = open("early.y", GRAMMAR);
  await expect(early.ask("documentSymbol")).rejects.toMatchObject({ code: -32002 });
  expect((await connection.sendRequest("initialize", INITIALIZE)).serverInfo.name).toBe("margana");
  await expect(connection.sendRequest("initialize", INITIALIZE)).rejects.toMatchObject({ code: -32600 });
  expect(await early.ask("documentSymbol")).toBeNull();

  const grammar = open("g.y", "%%\ns: 'a';");
  await grammar.diagnostics();
  await connection.sendRequest("shutdown");
  grammar.close();
  await expect(grammar.ask("documentSymbol")).rejects.toMatchObject({ code: -32600 });
  expect(published).toHaveLength(1);
  connection.sendNotification("exit");
  expect(await exited).toEqual([0, null]);
});

test.each(["stdin", "stdout"])("it ends quietly with status 1 when its client closes its %s", async (stream) => {
  const { child, open, exited } = await startServer();
  if (stream === "stdin") child.stdin.end();
  else {
    child.stdout.destroy();
    open("g.y", GRAMMAR);
  }
  expect(await exited).toEqual([1, null]);
});

test("a client that announces nothing gets only the protocol's first features", async () => {
  const { open, offer, registered } = await startServer({}, {});
  const grammar = open("g.y", GRAMMAR);
  expect(offer.capabilities).toMatchObject({ codeActionProvider: false, renameProvider: true });
  expect(await grammar.ask("codeAction", "s: ‸IF", { context: { diagnostics: [] } })).toEqual([]);
  expect((await grammar.ask("documentSymbol"))[0]).toMatchObject({ name: "IF", location: { uri: grammar.uri } });
  expect((await grammar.ask("hover", "‸s: IF")).contents).toEqual({
    kind: "plaintext",
    value: expect.stringMatching(/^s \(nonterminal\)[^`]*\ns: X$/),
  });
  expect(await grammar.ask("documentHighlight", "‸ELSE")).toHaveLength(2);
  expect(Math.max(...(await grammar.ask("completion", "| ‸X")).map(({ kind }) => kind))).toBeLessThanOrEqual(18);
  expect((await grammar.ask("completion", "%tok‸"))[0].documentation).toBeTypeOf("string");
  const diagnostics = await grammar.diagnostics();
  expect(new Set(diagnostics.flatMap(Object.keys))).toEqual(
    new Set(["source", "severity", "code", "range", "message"]),
  );
  expect(diagnostics.map(({ message }) => message).join()).toContain("g.y:4: shift (taken)");
  expect(registered).toEqual([]);
});

test("a client gets versioned edits, its own token types, and a pattern for every spelling of AnaGram.cfg", async () => {
  const { open, offer, registered } = await startServer(
    {},
    {
      workspace: { workspaceEdit: { documentChanges: true }, didChangeWatchedFiles: { dynamicRegistration: true } },
      textDocument: { semanticTokens: { tokenTypes: ["keyword"], tokenModifiers: [] } },
    },
  );
  const grammar = open("g.y", "%%\ns: 'a';");
  expect(await grammar.ask("rename", "‸s:", { newName: "t" })).toMatchObject({
    documentChanges: [{ textDocument: { uri: grammar.uri, version: 1 } }],
  });
  expect(offer.capabilities.semanticTokensProvider.legend).toEqual({ tokenTypes: ["keyword"], tokenModifiers: [] });
  expect((await grammar.ask("semanticTokens/full")).data).toEqual([0, 0, 2, 0, 0]);

  await vi.waitFor(() => expect(registered).toHaveLength(1));
  const globs = registered[0].registerOptions.watchers.map(({ globPattern }) => globPattern.replace("**/", ""));
  for (const name of ["AnaGram.cfg", "ANAGRAM.CFG", "anagram.cfg", "margana.json"])
    expect(name).toMatch(new RegExp(`^(${globs.join("|")})$`));
});
