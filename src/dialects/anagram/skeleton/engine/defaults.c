/* Defaults for the macros that embedded C may define. */

%if SCANNER
#undef AG_NO_VALUE
%endif
%if REENTRANT
#ifndef PCB_TYPE
#define PCB_TYPE $p_pcb_type
#endif
%elif !DECLARE_PCB
#ifndef PCB
#define PCB $p_pcb
#endif
%endif
%if POINTER_INPUT && !SCANNER
#ifndef INPUT_CODE
#define INPUT_CODE(element) $elementCode
#endif
%elif GET_INPUT
#ifndef GET_INPUT
#define GET_INPUT ((PCB).input_code = getchar())
#endif
%endif
%if CONTEXTS
#ifndef GET_CONTEXT
#define GET_CONTEXT (CONTEXT = (PCB).input_context)
#endif
%endif
%if LINES_AND_COLUMNS || SCANNER
#ifndef TAB_SPACING
#define TAB_SPACING $tabSpacing
#endif
#ifndef FIRST_LINE
#define FIRST_LINE 1
#endif
#ifndef FIRST_COLUMN
#define FIRST_COLUMN 1
#endif
%endif
%if LINES_AND_COLUMNS
#define AG_COMPLAIN(text) fprintf(stderr, "%s, line %d, column %d\n", text, (PCB).line, (PCB).column)
%else
#define AG_COMPLAIN(text) fprintf(stderr, "%s\n", text)
%endif
#ifndef SYNTAX_ERROR
#define SYNTAX_ERROR AG_COMPLAIN((PCB).error_message)
#endif
#ifndef PARSER_STACK_OVERFLOW
#define PARSER_STACK_OVERFLOW AG_COMPLAIN("Parser stack overflow")
#endif
#ifndef REDUCTION_TOKEN_ERROR
#define REDUCTION_TOKEN_ERROR AG_COMPLAIN("Reduction token error")
#endif
%if DIAGNOSE_ERRORS
#ifndef MISSING_FORMAT
#define MISSING_FORMAT "Missing %s"
#endif
#ifndef UNEXPECTED_FORMAT
#define UNEXPECTED_FORMAT "Unexpected %s"
#endif
#ifndef UNNAMED_TOKEN
#define UNNAMED_TOKEN "input"
#endif
%endif
%if ERROR_TRACE
#ifndef AG_TRACE_FILE_NAME
#define AG_TRACE_FILE_NAME $traceFile
#endif
%endif
%if COVERAGE
#ifndef AG_COUNT_FILE_NAME
#define AG_COUNT_FILE_NAME $countFile
#endif
%endif
%if KEYWORDS
#ifndef CONVERT_CASE
%if FOLD_CASE
#define CONVERT_CASE(code) ag_upper_case(code)
%function static $codeType ag_upper_case($codeType ag_code) {
%if LATIN_1
  if (ag_code >= 0xE0 && ag_code <= 0xFE && ag_code != 0xF7) return ag_code - 32;
%endif
  return ag_code >= 'a' && ag_code <= 'z' ? ag_code - 32 : ag_code;
}
%else
#define CONVERT_CASE(code) (code)
%endif
#endif
%endif

