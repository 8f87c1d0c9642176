\n  { line++; column = 1; }
[ \t\r]+  ;
\"([^"\\\x00-\x1f]|\\["\\/bfnrt]|\\u[0-9a-fA-F]{4})*\"  return STRING;
-?(0|[1-9][0-9]*)(\.[0-9]+)?([eE][+-]?[0-9]+)?  return NUMBER;
"true"|"false"|"null"  return LITERAL;
