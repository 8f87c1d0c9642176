/** A small syntax file with a scanner, for the tests of the explorer and the language server. */
export const SCANNED_GRAMMAR = `[
  scanner {name, number, string}
  word token = name
  soft keywords {"show"}
  disregard space
  utf8 input
]
space -> ' ' | '#', ~'\\n'?..., '\\n'
name -> '\\p{L}'...
digits -> '0-9'...
number -> digits ={ if (TOKEN_TEXT.length > 9) REFUSE_TOKEN; }
string -> '"', ~'"'?..., '"'
grammar -> statement..., eof
statement -> "let", name, '=', value, "done" | "show", value
value -> number | string
`;
