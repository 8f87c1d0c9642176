"\n"  { line++; column = 1; continue; }
[ \t\r]+  { TAKE; continue; }
["] ([^"\\\x00-\x1f] | "\\" ["\\/bfnrt] | "\\u" [0-9a-fA-F]{4})* ["]  { TAKE; return STRING; }
"-"? ("0" | [1-9][0-9]*) ("." [0-9]+)? ([eE] [+-]? [0-9]+)?  { TAKE; return NUMBER; }
"true" | "false" | "null"  { TAKE; return LITERAL; }
