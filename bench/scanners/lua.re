"\n"  { line++; column = 1; continue; }
[ \t\v\f\r]+  { TAKE; continue; }
[a-zA-Z_] [a-zA-Z_0-9]*  { TAKE; return NAME; }
([0-9]+ ("." [0-9]*)? | "." [0-9]+) ([eE] [+-]? [0-9]+)?  { TAKE; return NUMBER; }
"0" [xX] ([0-9a-fA-F]+ ("." [0-9a-fA-F]*)? | "." [0-9a-fA-F]+) ([pP] [+-]? [0-9]+)?  { TAKE; return NUMBER; }
["] ([^"\\\n\x00] | "\\" [^\x00] | "\\z" [ \t\n]*)* ["]  { TAKE; return STRING; }
['] ([^'\\\n\x00] | "\\" [^\x00] | "\\z" [ \t\n]*)* [']  { TAKE; return STRING; }
"[" "="* "["  { return finish_long_bracket(cursor - start - 2) ? STRING : ERROR; }
"--[" "="* "["  { if (finish_long_bracket(cursor - start - 4)) continue; return ERROR; }
"--" ([^[\n\x00] [^\n\x00]*)? | "--[" "="* ([^[=\n\x00] [^\n\x00]*)?  { TAKE; continue; }
