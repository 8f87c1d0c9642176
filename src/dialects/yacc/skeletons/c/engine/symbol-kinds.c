
/* The symbols' numbers. In C++ this type is the parser's own, like its state. */
#ifdef __cplusplus
YYQUIET_BEGIN
namespace {
YYQUIET_END
#endif
typedef enum yysymbol_kind_t {
%insert symbolKinds
} yysymbol_kind_t;
#ifdef __cplusplus
}
#endif
