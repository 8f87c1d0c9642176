/* The parser's place. Entry i of the stacks is a token's value and the state before that token; the
   current state, sn, is not on the stack. The engine keeps its place in a local, which stays in registers
   since every function that takes it is inlined, and stores it whenever other code is to run. */

typedef struct {
  /* These are subscripts, which most processors take fastest as longs. ag_token is the look-ahead. */
  long ag_ssx, ag_sn, ag_token;
%if POINTER_INPUT
  /* The first element that is not consumed. */
  $pointerType ag_next;
%if LINES_AND_COLUMNS
  unsigned ag_column;
%endif
%endif
} ag_place;

%function static AG_INLINE void ag_store_place(PCB_DECL, ag_place *ag_at) {
  (PCB).ssx = (int) ag_at->ag_ssx;
  (PCB).sn = (int) ag_at->ag_sn;
%if POINTER_INPUT
  (PCB).pointer = (PCB).la_ptr = ag_at->ag_next;
  (PCB).token_number = ($p_token_type) ag_at->ag_token;
%if LINES_AND_COLUMNS
  (PCB).column = (int) ag_at->ag_column;
%endif
%endif
}

%function static AG_INLINE void ag_load_place(PCB_DECL, ag_place *ag_at) {
  ag_at->ag_ssx = (PCB).ssx;
  ag_at->ag_sn = (PCB).sn;
%if POINTER_INPUT
  ag_at->ag_next = (PCB).pointer;
%if LINES_AND_COLUMNS
  ag_at->ag_column = (unsigned) (PCB).column;
%endif
%endif
}

%if POINTER_INPUT
/* Finds the current state's look-ahead. Input in memory never keeps the parser waiting, so this returns 1. */
%function static AG_INLINE int ag_find_token(PCB_DECL, ag_place *ag_at) {
  $codeType ag_code = AG_CODE_AT(ag_at->ag_next);
%if KEYWORDS
  if (AG_MAY_START_KEYWORD(ag_at->ag_sn, ag_code)) {
    (PCB).pointer = ag_at->ag_next;
    ag_at->ag_token = ag_match_keyword($pcb, (int) ag_at->ag_sn);
    if (ag_at->ag_token) return 1;
  }
%elif REENTRANT
  (void) PCB_POINTER;
%endif
  ag_at->ag_token = ag_classify(ag_code);
  return 1;
}

%function static AG_INLINE void ag_advance(PCB_DECL, ag_place *ag_at) {
%if LINES_AND_COLUMNS
  $codeType ag_code = AG_CODE_AT(ag_at->ag_next);
  ag_at->ag_column = AG_NEXT_COLUMN(ag_code, ag_at->ag_column);
%elif REENTRANT
  (void) PCB_POINTER;
%endif
  ag_at->ag_next++;
}

#define AG_ADVANCE() ag_advance($pcb, ag_at)
%else
/* Finds the current state's look-ahead. Returns 0 if the parser must return to its caller instead. */
%function static AG_INLINE int ag_find_token(PCB_DECL, ag_place *ag_at) {
  ag_store_place($pcb, ag_at);
  ag_at->ag_token = ag_look_ahead($pcb, (int) ag_at->ag_sn);
%if EVENT_DRIVEN
  return ag_at->ag_token != AG_UNDECIDED;
%else
  return !(PCB).exit_flag;
%endif
}

#define AG_ADVANCE() ag_consume($pcb)
%endif

/* Consumes the look-ahead. */
%function static AG_INLINE void ag_take_token(PCB_DECL, ag_place *ag_at) {
%if KEYWORDS
  int ag_left;
  if (ag_at->ag_token < AG_FIRST_KEYWORD) AG_ADVANCE();
  else for (ag_left = AG_WIDTH(ag_at->ag_token); ag_left > 0; ag_left--) AG_ADVANCE();
%else
%if !POINTER_INPUT
  (void) ag_at;
%endif
  AG_ADVANCE();
%endif
%if RECOVERY
  (PCB).ag_stalled = 0;
%endif
  AG_UNMARK();
}

/* Starts a stack entry: records the current state, and the context of the input. */
%function static AG_INLINE void ag_open_entry(PCB_DECL, ag_place *ag_at) {
%if CONTEXTS
  ag_store_place($pcb, ag_at);
  ag_capture_context($pcb);
%endif
  (PCB).ss[ag_at->ag_ssx] = (int) ag_at->ag_sn;
}

