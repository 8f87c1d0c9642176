
/* The symbols' numbers. In C++ this type is the parser's own, like its state. */
#ifdef __cplusplus
YYM_QUIET_BEGIN
namespace {
YYM_QUIET_END
#endif
typedef enum yysymbol_kind_t {
%insert symbolKinds
} yysymbol_kind_t;
#ifdef __cplusplus
}
#endif
