// docs/configuration.md, made from the table of parameters.
import { PARAMETERS, type Parameter } from "../src/config/parameters";
import { describeValue } from "../src/config/report";

const INTRODUCTION = `# Configuration parameters

<!-- Made by \`npm run docs\` from src/config/parameters.ts. -->

Parameters steer how a syntax file is read and what parser is written. Of a yacc grammar's
handling they affect only \`max conflicts\`, \`tab spacing\` and the test files of \`margana trace\`.
\`margana config FILE\` shows every value and where it was set.

## Where to set them

| Level, weakest first | Place |
|---|---|
| built-in | the defaults below |
| installation | \`AnaGram.cfg\` in \`$MARGANA_HOME\`, or else beside the installed program |
| working-directory | \`AnaGram.cfg\` there |
| grammar-folder | \`AnaGram.cfg\` beside the grammar |
| grammar | a section in square brackets, anywhere in the syntax file |
| command-line | \`--set 'name = value'\`, which may repeat |

The file's name may be in any letter case. It holds what a section would, without the brackets.
Nothing carries over from one grammar to the next.

## How to write them

Put one setting on each line. Names ignore letter case. The last setting wins, except that
\`nest comments\` acts from where it stands.

| Kind | Examples |
|---|---|
| switch | \`pointer input\`, \`~backtrack\`, \`backtrack = off\` |
| token | \`grammar token = whole file\` |
| type | \`context type = struct place *\`. Give arrays, functions and structure bodies a \`typedef\` name |
| string | \`parser file name = "out\\\\#.cpp"\`, with C's escapes. A single word needs no quotes |
| choice | \`lr type = ielr\`; one of the parameter's words, in either case |
| number | \`tab spacing = 4\`; decimal, octal or hexadecimal, with or without a sign |

In strings, \`#\` stands for the syntax file's name without its extension. In names of things in C,
\`$\` stands for the parser's name and \`%\` for a token's. In file names, a backslash separates folders.

An unknown name gets the warning \`no such parameter\`, and a wrong value \`inappropriate value\`; the
setting is then ignored. After a syntax error in a configuration file, the settings before it stand
and the rest of the file is ignored.
`;

export function configurationPage(): string {
  const all: [string, Parameter][] = Object.entries(PARAMETERS);
  const rows = all.flatMap(([name, { kind, initial, effect }]) =>
    effect
      ? `| \`${name}\` | ${kind} | ${initial === null ? "none" : `\`${describeValue({ kind, value: initial })}\``} | ${effect} |\n`
      : [],
  );
  const obsolete = all.flatMap(([name, { effect }]) => (effect ? [] : `\`${name}\``));
  return `${INTRODUCTION}
## Parameters

| Name | Kind | Default | Effect |
|---|---|---|---|
${rows.join("")}
## Obsolete parameters

These are accepted and do nothing: ${obsolete.join(", ")}. Output always has LF line ends.
`;
}
