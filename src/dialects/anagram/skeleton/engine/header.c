#ifndef $guard
#define $guard

#ifndef AG_RUNNING_CODE
/* The values of exit_flag. */
#define AG_RUNNING_CODE 0
#define AG_SUCCESS_CODE 1
#define AG_SYNTAX_ERROR_CODE 2
#define AG_REDUCTION_ERROR_CODE 3
#define AG_STACK_ERROR_CODE 4
#define AG_SEMANTIC_ERROR_CODE 5
#endif

#ifndef PRULE_CONTEXT
#define PCONTEXT(pcb) ((pcb).cs[(pcb).ssx])
#define PRULE_CONTEXT(pcb) (&(pcb).cs[(pcb).ssx])
#define PERROR_CONTEXT(pcb) ((pcb).cs[(pcb).error_frame_ssx])
#endif

#ifndef AG_INT32
/* The narrower of int and long that has 32 bits. */
#ifdef __INT_MAX__
#define AG_INT_MAX __INT_MAX__
#else
#include <limits.h>
#define AG_INT_MAX INT_MAX
#endif
#if AG_INT_MAX < 2147483647
#define AG_INT32 long
#else
#define AG_INT32 int
#endif
#endif
#if AG_INT_MAX < $largestNumber
#error This parser has more states, rules or stack entries than an int can count
#endif

%if SCANNER
%insert textType
%endif
typedef enum {
%insert enumerators
} $p_token_type;

%if ROOM
#ifndef AG_ROOM
/* A C++ union cannot hold a class that has constructors, so there it only makes room for one. */
#ifndef __cplusplus
#define AG_ROOM(type, name) type name
#elif __cplusplus >= 201103L || defined _MSVC_LANG
#define AG_ROOM(type, name) alignas(type) unsigned char name[sizeof(type)]
#elif defined __GNUC__
#define AG_ROOM(type, name) unsigned char name[sizeof(type)] __attribute__((__aligned__(__alignof__(type))))
#else
#define AG_ROOM(type, name) unsigned char name[sizeof(type)]; long double name##_alignment
#endif
#ifdef __cplusplus
#define AG_VALUE(type, room) (*static_cast<type *>(static_cast<void *>(room)))
#else
#define AG_VALUE(type, room) (room)
#endif
#endif

%endif
%insert typedefs
%if INPUT_UNION
typedef union {
%insert inputMembers
} $p_it_type;

%endif
/* One entry of the value stack. */
typedef union {
%insert valueMembers
} $p_vs_type;

typedef struct $p_pcb_struct {
  $p_token_type token_number, reduction_token, error_frame_token;
  $codeType input_code;
  $inputType input_value;
  int line, column;
  int ssx, sn, error_frame_ssx;
  int exit_flag;
  char *error_message;
%if POINTER_INPUT
  $pointerType pointer;
  $pointerType la_ptr;
%endif
%if SCANNER
  /* The end of the text, or null if a zero byte ends it. */
  $pointerType limit;
%endif
  int ss[$stackSize];
  $p_vs_type vs[$valueCount];
%if CONTEXTS
  $contextType input_context;
  $contextType cs[$stackSize + 1];
%endif
%insert extensions

  /* The rest is the engine's own. */
%if !POINTER_INPUT
  /* Input that has been read and not consumed. */
  int ag_held;
  $codeType ag_codes[$heldSize];
%if INPUT_VALUES
  $inputType ag_values[$heldSize];
%endif
%if CONTEXTS
  $contextType ag_contexts[$heldSize];
%endif
%endif
%if SCANNER
  /* Where the look-ahead starts. */
  $pointerType ag_start;
%if RULE_TEXTS
  /* Where each stack entry starts. */
  $pointerType ag_starts[$stackSize];
%endif
  /* Where line and column have been counted from and to. */
  $pointerType ag_origin;
  $pointerType ag_counted;
  /* Of what the scanner has seen: where the last line starts, and the last run of bytes that take one column each. */
  $pointerType ag_line_start;
  $pointerType ag_plain_start;
  unsigned ag_uncounted_lines;
  /* The start of the text, and the last place that $p_locate was given. */
  $pointerType ag_whole;
  $pointerType ag_located;
  int ag_located_line, ag_located_column;
  ag_text ag_token_text;
  int ag_is_refused;
%if RECOVERY && TOKEN_PROCEDURES
  /* The last pattern whose procedure took a token that is not yet shifted, and that token's ends. */
  long ag_ran;
  $pointerType ag_ran_at;
  $pointerType ag_ran_to;
%endif
%endif
%if EXPECTED_TOKENS
  /* The stack when the look-ahead was read, and the states from ag_mark_low up that have been overwritten since. */
  int ag_mark_ssx, ag_mark_sn, ag_mark_low;
  int ag_mark_ss[$stackSize];
  unsigned char ag_is_expected[$terminalCount];
%endif
%if BACKTRACK
  /* Where to back up to, and the entries from ag_undo_low up that have been overwritten since. */
  int ag_undo_ssx, ag_undo_sn, ag_undo_low;
  int ag_undo_ss[$stackSize];
  $p_vs_type ag_undo_vs[$stackSize];
%if CONTEXTS
  $contextType ag_undo_cs[$stackSize];
%endif
%endif
%if RECOVERY
  int ag_phase, ag_stalled;
%endif
%if ERROR_TOKEN
  int ag_error_ssx;
%endif
%if AUTO_RESYNCH
  int ag_muted;
%endif
%if CHOICES
  int ag_rule;
%endif
  char ag_message[$messageSize];
%if WRAPPERS

  /* Which type of object each stack entry holds, if any. A copy of the block owns none of them. */
  int ag_holds[$valueCount];
  void *ag_owner;
  void ag_release(int ag_index) {
    int ag_type = ag_holds[ag_index];
    ag_holds[ag_index] = 0;
    switch (ag_type) {
%insert destroyCases
    }
  }
  void ag_release_all() {
    for (int ag_index = $valueCount - 1; ag_index >= 0; ag_index--) {
      if (ag_owner == this) ag_release(ag_index);
      ag_holds[ag_index] = 0;
    }
    ag_owner = this;
  }
  $p_pcb_struct() : ag_owner(0) {}
  $p_pcb_struct(const $p_pcb_struct &) = default;
  $p_pcb_struct &operator=(const $p_pcb_struct &) = default;
  ~$p_pcb_struct() { ag_release_all(); }
%endif
} $p_pcb_type;

%if !REENTRANT && DECLARE_PCB
extern $p_pcb_type $p_pcb;
%endif
%if TOKEN_NAMES
extern ${const}char *${constant}$p_token_names[];
%endif

%function void init_$p($p_pcb_type *ag_block);
%function void $p($p_pcb_type *ag_block);
%if GOAL_VALUE
%function $goalType $p_value($p_pcb_type *ag_block);
%endif
%if SCANNER
%function void $p_parse_text($p_pcb_type *ag_block, ${const}char *ag_bytes, size_t ag_length);
%function void $p_locate($p_pcb_type *ag_block, ${const}char *ag_at, int *ag_line, int *ag_column);
%endif
%if EXPECTED_TOKENS
%function int $p_expected_tokens($p_pcb_type *ag_block, int *ag_tokens);
%endif
%if REDUCTION_CHOICES
%function int $p_reduction_choices($p_pcb_type *ag_block, int *ag_tokens);
%endif
%if COVERAGE

extern int $p_nrc[$counterCount];
%function void $p_read_counts(void);
%function void $p_write_counts(void);
%endif

#endif
