// A name that is added to these lists must be one of bison's, as test/peers/bison-names.test.ts checks.
import { expect, test } from "vitest";
import { MARGANA_BISON, Workspace } from "../support/workspace";
import { NAMING_SAMPLES, namesOfSample } from "../support/yacc-names";

const NAMES = {
  c: `YYABORT YYACCEPT YYBACKUP YYBISON YYBISON_VERSION YYDEBUG YYDPRINTF YYEMPTY YYENABLE_NLS YYENOMEM YYEOF
    YYERRCODE YYERROR YYFPRINTF YYFREE YYINITDEPTH YYLLOC_DEFAULT YYLOCATION_PRINT YYLTYPE YYLTYPE_IS_DECLARED
    YYLTYPE_IS_TRIVIAL YYMALLOC YYMAXDEPTH YYMAXUTOK YYNNTS YYNOMEM YYNRULES YYNSTATES YYNTOKENS YYPOPSTACK
    YYPTRDIFF_MAXIMUM YYPTRDIFF_T YYPULL YYPURE YYPUSH YYPUSH_MORE YYPUSH_MORE_DEFINED YYRECOVERING YYRHSLOC
    YYSIZEOF YYSIZE_MAXIMUM YYSIZE_T YYSKELETON_NAME YYSTACK_ALLOC YYSTACK_FREE YYSTACK_USE_ALLOCA YYSTYPE
    YYSTYPE_IS_DECLARED YYSTYPE_IS_TRIVIAL YYTOKENTYPE YYTRANSLATE YYUNDEF YY_ YY_ASSERT YY_ATTRIBUTE_PURE
    YY_ATTRIBUTE_UNUSED YY_CAST YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN YY_IGNORE_MAYBE_UNINITIALIZED_END
    YY_IGNORE_USELESS_CAST_BEGIN YY_IGNORE_USELESS_CAST_END YY_INITIAL_VALUE YY_LOCATION_PRINT YY_NULLPTR
    YY_PARSE_s YY_PARSE_t YY_REINTERPRET_CAST YY_SYMBOL_PRINT YY_USE YYerror yy_state_fast_t yy_state_t
    yyabortlab yyacceptlab yychar yyclearin yydebug yydestruct yyerrlab yyerrlab1 yyerrok yyerror
    yyerror_range yyerrorlab yyerrstatus yyexhaustedlab yykind yylen yylex yylloc yyloc yylocationp yylsp
    yylval yymsg yymsgbuf yyn yynerrs yyo yyoutput yyoverflow yyparse yyparse_s yyparse_s_t yyparse_t
    yyparse_t_t yypcontext_expected_tokens yypcontext_location yypcontext_t yypcontext_token yyps yypstate
    yypstate_clear yypstate_delete yypstate_expected_tokens yypstate_new yypull_parse yypush_parse
    yypushed_char yypushed_loc yypushed_val yyr1 yyr2 yyreduce yyreport_syntax_error yyresult yyssp yystate
    yystatus yystpcpy yystrlen yysymbol_kind_t yysymbol_name yytname yytnamerr yytoken yytoken_kind_t
    yytokentype yytranslate yytype_int16 yytype_int8 yytype_uint16 yytype_uint8 yyval yyvaluep yyvsp`,
  class: `YYABORT YYACCEPT YYCDEBUG YYDEBUG YYEMPTY YYENABLE_NLS YYEOF YYERROR YYLLOC_DEFAULT YYNTOKENS YYRECOVERING
    YYRHSLOC YYSTYPE YYUNDEF YY_ YY_ASSERT YY_ATTRIBUTE_PURE YY_ATTRIBUTE_UNUSED YY_CAST YY_CONSTEXPR YY_COPY
    YY_CPLUSPLUS YY_EXCEPTIONS YY_IGNORE_MAYBE_UNINITIALIZED_BEGIN YY_IGNORE_MAYBE_UNINITIALIZED_END
    YY_IGNORE_USELESS_CAST_BEGIN YY_IGNORE_USELESS_CAST_END YY_MOVE YY_MOVE_OR_COPY YY_MOVE_REF YY_NOEXCEPT
    YY_NOTHROW YY_NULLPTR YY_REDUCE_PRINT YY_REINTERPRET_CAST YY_RVREF YY_STACK_PRINT YY_SYMBOL_PRINT YY_USE
    YYerror yyabortlab yyacceptlab yycdebug_ yyclearin yydebug_ yyerrlab yyerrlab1 yyerrok yyerror_range
    yyerrorlab yyerrstatus_ yykind yyla yylen yylex yylhs yymsg yyn yynerrs_ yynewstate yyo yyoutput yyreduce
    yystack_ yysym yysyntax_error_ yytname_ yytnamerr_ yytokentype yytranslate_`,
  // These two are built on the C parser, and list only what they add to its names.
  glr: `yy0 yy1 yylocp yyrhslen yyrule yyvalp`,
  "glr class": `YY_CONSTEXPR YY_COPY YY_CPLUSPLUS YY_EXCEPTIONS YY_MOVE YY_MOVE_OR_COPY YY_MOVE_REF YY_NOEXCEPT
    YY_NOTHROW YY_RVREF yy0 yy1 yy_symbol_print_ yy_symbol_value_print_ yycdebug_ yylocp yyparser yyrhslen
    yyrule yyvalp`,
};

test.each(Object.keys(NAMES))("the %s skeleton's names start with yym_ or YYM_, unless they are listed", (skeleton) => {
  const workspace = new Workspace();
  const generator = (args) => workspace.must(process.execPath, [MARGANA_BISON, ...args]);
  const names = new Set(NAMING_SAMPLES[skeleton].flatMap((sample) => [...namesOfSample(workspace, sample, generator)]));
  if (skeleton.startsWith("glr")) for (const name of NAMES.c.split(/\s+/)) names.delete(name);
  expect([...names].sort()).toEqual(NAMES[skeleton].split(/\s+/));
});
