/* The rules of examples/json.syn. They stand one to a line, so that scanning.ts can rewrite them for lemon. It adds
   a rule to each scanner for every token that has its spelling here. */
%token STRING NUMBER LITERAL ERROR
%token LBRACE "{" RBRACE "}" LBRACKET "[" RBRACKET "]" COMMA "," COLON ":"
%%
text: value ;
value: LBRACE RBRACE { count++; } ;
value: LBRACE members RBRACE { count++; } ;
value: LBRACKET RBRACKET { count++; } ;
value: LBRACKET elements RBRACKET { count++; } ;
value: STRING { count++; } ;
value: NUMBER { count++; } ;
value: LITERAL { count++; } ;
members: STRING COLON value ;
members: members COMMA STRING COLON value ;
elements: value ;
elements: elements COMMA value ;
