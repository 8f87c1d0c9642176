/* The rules of examples/lua.syn, in the form that json.y describes. */
%token NAME NUMBER STRING ERROR
%token AND "and" BREAK "break" DO "do" ELSE "else" ELSEIF "elseif" END "end" FALSE "false" FOR "for"
%token FUNCTION "function" GOTO "goto" IF "if" IN "in" LOCAL "local" NIL "nil" NOT "not" OR "or" REPEAT "repeat"
%token RETURN "return" THEN "then" TRUE "true" UNTIL "until" WHILE "while" LT "<" GT ">" LE "<=" GE ">=" NE "~="
%token EQ "==" BAR "|" TILDE "~" AMP "&" SHL "<<" SHR ">>" CONCAT ".." PLUS "+" MINUS "-" STAR "*" SLASH "/"
%token IDIV "//" PERCENT "%" CARET "^" HASH "#" DOTS "..." ASSIGN "=" LABEL "::" SEMI ";" COLON ":" COMMA "," DOT "."
%token LPAREN "(" RPAREN ")" LBRACE "{" RBRACE "}" LBRACKET "[" RBRACKET "]"
%left OR
%left AND
%left LT GT LE GE NE EQ
%left BAR
%left TILDE
%left AMP
%left SHL SHR
%right CONCAT
%left PLUS MINUS
%left STAR SLASH IDIV PERCENT
%right UNARY
%right CARET
%left LPAREN
%%
chunk: block ;
block: statements ;
block: statements RETURN returned ;
block: statements RETURN returned SEMI ;
returned: ;
returned: expressions ;
statements: ;
statements: statements statement ;
statement: SEMI ;
statement: variables ASSIGN expressions ;
statement: call %prec UNARY ;
statement: LABEL NAME LABEL ;
statement: BREAK ;
statement: GOTO NAME ;
statement: DO block END ;
statement: WHILE expression DO block END ;
statement: REPEAT block UNTIL expression ;
statement: IF branches END ;
statement: IF branches ELSE block END ;
statement: FOR NAME ASSIGN expression COMMA expression DO block END ;
statement: FOR NAME ASSIGN expression COMMA expression COMMA expression DO block END ;
statement: FOR names IN expressions DO block END ;
statement: FUNCTION path body ;
statement: FUNCTION path COLON NAME body ;
statement: LOCAL FUNCTION NAME body ;
statement: LOCAL locals ;
statement: LOCAL locals ASSIGN expressions ;
branches: expression THEN block ;
branches: branches ELSEIF expression THEN block ;
path: NAME ;
path: path DOT NAME ;
locals: local ;
locals: locals COMMA local ;
local: NAME ;
local: NAME LT NAME GT ;
names: NAME ;
names: names COMMA NAME ;
variables: variable ;
variables: variables COMMA variable ;
body: LPAREN parameters RPAREN block END { count++; } ;
parameters: ;
parameters: names ;
parameters: names COMMA DOTS ;
parameters: DOTS ;
expressions: expression ;
expressions: expressions COMMA expression ;
expression: NIL ;
expression: FALSE ;
expression: TRUE ;
expression: DOTS ;
expression: NUMBER ;
expression: STRING ;
expression: table ;
expression: FUNCTION body ;
expression: variable %prec UNARY ;
expression: call %prec UNARY ;
expression: group %prec UNARY ;
expression: NOT expression %prec UNARY ;
expression: HASH expression %prec UNARY ;
expression: MINUS expression %prec UNARY ;
expression: TILDE expression %prec UNARY ;
expression: expression OR expression ;
expression: expression AND expression ;
expression: expression LT expression ;
expression: expression GT expression ;
expression: expression LE expression ;
expression: expression GE expression ;
expression: expression NE expression ;
expression: expression EQ expression ;
expression: expression BAR expression ;
expression: expression TILDE expression ;
expression: expression AMP expression ;
expression: expression SHL expression ;
expression: expression SHR expression ;
expression: expression CONCAT expression ;
expression: expression PLUS expression ;
expression: expression MINUS expression ;
expression: expression STAR expression ;
expression: expression SLASH expression ;
expression: expression IDIV expression ;
expression: expression PERCENT expression ;
expression: expression CARET expression ;
variable: NAME ;
variable: variable index ;
variable: call index ;
variable: group index ;
call: variable arguments ;
call: call arguments ;
call: group arguments ;
group: LPAREN expression RPAREN ;
index: LBRACKET expression RBRACKET ;
index: DOT NAME ;
arguments: list ;
arguments: COLON NAME list ;
list: LPAREN RPAREN ;
list: LPAREN expressions RPAREN ;
list: table ;
list: STRING ;
table: LBRACE RBRACE ;
table: LBRACE fields RBRACE ;
table: LBRACE fields COMMA RBRACE ;
table: LBRACE fields SEMI RBRACE ;
fields: field ;
fields: fields COMMA field ;
fields: fields SEMI field ;
field: LBRACKET expression RBRACKET ASSIGN expression ;
field: NAME ASSIGN expression ;
field: expression ;
