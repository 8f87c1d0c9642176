/* Real grammars have conflicts, old directives and more than the examples show. */
%pure-parser
%name-prefix "flawed"
%parse-param {int p}
%lex-param {int p}
%start sum
%token N 300
%nonassoc '<'
%right '^'
%%
sum: sum '+' sum | sum '^' sum %prec '^' | N | name { } N;
name: N;
