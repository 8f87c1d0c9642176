\n  { line++; column = 1; }
[ \t\v\f\r]+  ;
[a-zA-Z_][a-zA-Z_0-9]*  return NAME;
([0-9]+(\.[0-9]*)?|\.[0-9]+)([eE][+-]?[0-9]+)?  return NUMBER;
0[xX]([0-9a-fA-F]+(\.[0-9a-fA-F]*)?|\.[0-9a-fA-F]+)([pP][+-]?[0-9]+)?  return NUMBER;
\"([^"\\\n]|\\(.|\n)|\\z[ \t\n]*)*\"|'([^'\\\n]|\\(.|\n)|\\z[ \t\n]*)*'  return STRING;
"["=*"["  { level = yyleng; BEGIN(LONG_STRING); }
"--["=*"["  { level = yyleng - 2; BEGIN(LONG_COMMENT); }
"--"([^[\n].*)?|"--["=*([^[=\n].*)?  ;
<LONG_STRING,LONG_COMMENT>{
[^\]\n]+|"]"  ;
\n  { line++; column = 1; }
"]"=*"]"  { int was = YY_START; if (yyleng != level) yyless(1); else { BEGIN(INITIAL); if (was == LONG_STRING) return STRING; } }
}
