/* The engine. Entry i of the stacks is a token's value and the state before that token; the current
   state, sn, is not on the stack. The engine keeps its place in locals, and puts it in the control
   block whenever other code is to run. */

%if POINTER_INPUT
%if DENSE
#define AG_STAYS() (AG_ACTION(ag_sn, ag_classify(AG_CODE_AT(ag_next))) == AG_STAY)
%endif
%if LINES_AND_COLUMNS
#define AG_STORE_INPUT() ((PCB).pointer = ag_next, (PCB).column = (int) ag_column)
#define AG_LOAD_INPUT() (ag_next = (PCB).pointer, ag_column = (unsigned) (PCB).column)
#define AG_ADVANCE() (ag_code = AG_CODE_AT(ag_next), ag_column = AG_NEXT_COLUMN(ag_code, ag_column), ag_next++)
%else
#define AG_STORE_INPUT() ((PCB).pointer = ag_next)
#define AG_LOAD_INPUT() (ag_next = (PCB).pointer)
#define AG_ADVANCE() ag_next++
%endif
#define AG_STORE_PLACE() \
  ((PCB).ssx = (int) ag_ssx, (PCB).sn = (int) ag_sn, AG_STORE_INPUT(), \
   (PCB).la_ptr = ag_next, (PCB).token_number = ($p_token_type) ag_token)
#define AG_LOAD_PLACE() (ag_ssx = (PCB).ssx, ag_sn = (PCB).sn, AG_LOAD_INPUT())
%else
#define AG_ADVANCE() ag_consume($pcb)
#define AG_STORE_PLACE() ((PCB).ssx = (int) ag_ssx, (PCB).sn = (int) ag_sn)
#define AG_LOAD_PLACE() (ag_ssx = (PCB).ssx, ag_sn = (PCB).sn)
%endif
%if KEYWORDS
#define AG_CONSUME_LOOK_AHEAD() \
  if (ag_token < AG_FIRST_KEYWORD) AG_ADVANCE(); \
  else for (ag_length = AG_WIDTH(ag_token); ag_length > 0; ag_length--) AG_ADVANCE()
%else
#define AG_CONSUME_LOOK_AHEAD() AG_ADVANCE()
%endif
%if BACKTRACK

/* What has been done so far will not be undone. The next state that reads input marks the place. */
#define AG_COMMIT() ((PCB).ag_undo_ssx = -1)
%endif

%function static void ag_overflow(PCB_DECL) {
  (PCB).exit_flag = AG_STACK_ERROR_CODE;
  PARSER_STACK_OVERFLOW;
}

%function static void ag_refuse_reduction(PCB_DECL) {
  (PCB).exit_flag = AG_REDUCTION_ERROR_CODE;
  REDUCTION_TOKEN_ERROR;
}

%function static int ag_can_come_first(int ag_token) {
  size_t ag_index;
  for (ag_index = 0; ag_index < sizeof ag_first_tokens / sizeof *ag_first_tokens; ag_index++) {
    if ((int) ag_first_tokens[ag_index] == ag_token) return 1;
  }
  return 0;
}

/* Parses until exit_flag is set, or an event-driven parser needs input. */
%function static void ag_run(PCB_DECL) {
  /* These are subscripts, which most processors take fastest as longs. */
  long ag_ssx, ag_sn, ag_token = 0, ag_action, ag_rule, ag_length, ag_reduced;
%if POINTER_INPUT
  $pointerType ag_next;
  int ag_code;
  long ag_class;
%if KEYWORDS
  unsigned long ag_initial;
%endif
%if LINES_AND_COLUMNS
  unsigned ag_column;
%endif
%endif
%if RECOVERY

ag_resume:
  if ((PCB).ag_phase == AG_DROPPING_INPUT) {
    ag_resynchronize($pcb);
    if ((PCB).ag_phase == AG_DROPPING_INPUT) return;
  }
%endif
  AG_LOAD_PLACE();

  for (;;) {
    ag_action = ag_sole_action[ag_sn];
    if (!ag_action) {
%if BACKTRACK
      if ((PCB).ag_undo_ssx < 0) {
        (PCB).ag_undo_ssx = (PCB).ag_undo_low = (int) ag_ssx;
        (PCB).ag_undo_sn = (int) ag_sn;
      }
%endif
%if POINTER_INPUT
      ag_code = AG_CODE_AT(ag_next);
      ag_class = ag_classify(ag_code);
%if KEYWORDS
      ag_initial = AG_INITIAL_BIT(ag_code);
%endif
%endif
%if DENSE

    ag_look_again:
%endif
%if POINTER_INPUT
      ag_token = ag_class;
%if KEYWORDS
      if (AG_MAY_START_KEYWORD(ag_sn, ag_initial)) {
        (PCB).pointer = ag_next;
        ag_token = ag_match_keyword($pcb, (int) ag_sn);
        if (!ag_token) ag_token = ag_class;
      }
%endif
%else
      AG_STORE_PLACE();
      ag_token = ag_look_ahead($pcb, (int) ag_sn);
%if EVENT_DRIVEN
      if (ag_token == AG_UNDECIDED) return;
%else
      if ((PCB).exit_flag) return;
%endif
%endif
%if ERROR_TOKEN
      if ((PCB).ag_phase == AG_SHIFTING_ERROR) ag_token = AG_ERROR_TOKEN;
%endif
      ag_action = AG_ACTION(ag_sn, ag_token);
%if DENSE

      if (ag_action >= AG_FIRST_RENAME) {
        ag_sn = AG_GOTO((PCB).ss[ag_ssx - 1], ag_action - AG_FIRST_RENAME);
        if (ag_sole_action[ag_sn]) continue;
        goto ag_look_again;
      }
%endif

      if (ag_action < AG_STAY) {
        if (ag_ssx >= AG_STACK_SIZE) goto ag_stack_is_full;
%if CONTEXTS
        AG_STORE_PLACE();
        ag_capture_context($pcb);
%endif
%if BACKTRACK
        AG_COMMIT();
%endif
        (PCB).ss[ag_ssx] = (int) ag_sn;
        ag_sn = ag_action;
%if ERROR_TOKEN
        if ((PCB).ag_phase == AG_SHIFTING_ERROR) {
          $storeErrorValue;
          ag_ssx++;
          AG_STORE_PLACE();
          (PCB).ag_phase = AG_DROPPING_INPUT;
          goto ag_resume;
        }
%endif
        $storeInputValue;
        ag_ssx++;
        AG_CONSUME_LOOK_AHEAD();
%if RECOVERY
        (PCB).ag_stalled = 0;
%endif
        continue;
      }
%if DENSE

      if (ag_action == AG_STAY) {
        AG_CONSUME_LOOK_AHEAD();
%if POINTER_INPUT
        /* Runs such as blanks and the bodies of strings are taken here, without further ado. */
%if KEYWORDS
        while (!ag_initials[ag_sn] && AG_STAYS()) AG_ADVANCE();
%else
        while (AG_STAYS()) AG_ADVANCE();
%endif
%endif
%if BACKTRACK
        AG_COMMIT();
%endif
%if RECOVERY
        (PCB).ag_stalled = 0;
%endif
        continue;
      }
%endif

      if (ag_action == AG_ERROR) {
        AG_STORE_PLACE();
%if POINTER_INPUT
        (PCB).la_ptr += AG_WIDTH(ag_token);
%endif
        ag_syntax_error($pcb);
%if BACKTRACK
        AG_COMMIT();
%endif
        if ((PCB).exit_flag) return;
%if RECOVERY
        goto ag_resume;
%else
        AG_LOAD_PLACE();
        continue;
%endif
      }
    }

    ag_rule = ag_action - AG_FIRST_REDUCE;
    ag_length = ag_rule_length[ag_rule];
    if (ag_length) {
      /* Only a procedure that has moved ssx can bring this about. */
      if (ag_ssx < ag_length) goto ag_bad_reduction;
    } else {
      if (ag_ssx >= AG_STACK_SIZE) goto ag_stack_is_full;
%if BACKTRACK
      if ((PCB).ag_undo_ssx > ag_ssx) ag_save_for_undo($pcb, (int) ag_ssx);
%endif
%if CONTEXTS
      AG_STORE_PLACE();
      ag_capture_context($pcb);
%endif
      (PCB).ss[ag_ssx] = (int) ag_sn;
      memset(&(PCB).vs[ag_ssx], 0, sizeof *(PCB).vs);
    }

    if (ag_rule_is_silent[ag_rule]) {
      ag_ssx -= ag_length;
      ag_sn = (PCB).ss[ag_ssx];
      ag_reduced = ag_rule_token[ag_rule];
    } else {
      int ag_restarts;
      AG_STORE_PLACE();
%if BACKTRACK
      AG_COMMIT();
%endif
      if (ag_rule == 0) {
        (PCB).ssx -= (int) ag_length;
        (PCB).sn = (PCB).ss[(PCB).ssx];
        (PCB).exit_flag = AG_SUCCESS_CODE;
        return;
      }
      ag_reduced = ag_perform($pcb, (int) ag_rule);
      /* A procedure that empties the stack starts the parse afresh, if its own token cannot come first. */
      ag_restarts = (PCB).ssx == 0 && ag_ssx > ag_length && (PCB).sn == 0 && !ag_can_come_first((int) ag_reduced);
      AG_LOAD_PLACE();
      if (ag_restarts && (PCB).exit_flag) return;
      if (ag_restarts) continue;
%if CHOICES
      if (!ag_may_reduce_to($pcb, (int) ag_reduced)) goto ag_bad_reduction;
%endif
      (PCB).ss[ag_ssx] = (int) ag_sn;
      if ((PCB).exit_flag) {
        (PCB).sn = (int) AG_GOTO(ag_sn, ag_reduced);
        (PCB).ssx = (int) ag_ssx + 1;
        return;
      }
    }
    ag_sn = AG_GOTO(ag_sn, ag_reduced);
    ag_ssx++;
  }

ag_stack_is_full:
  AG_STORE_PLACE();
  ag_overflow($pcb);
  return;

ag_bad_reduction:
  AG_STORE_PLACE();
  if (!(PCB).exit_flag) ag_refuse_reduction($pcb);
}

%if COVERAGE || WRAPPERS
%function static void ag_run_and_finish(PCB_DECL) {
  ag_run($pcb);
%if COVERAGE
  if ((PCB).exit_flag) $p_write_counts();
%endif
%if WRAPPERS
%if GOAL_VALUE
  if ((PCB).exit_flag == AG_SUCCESS_CODE) return;
%endif
%if RESUMABLE
  /* A procedure's own code only pauses this parser, and the next call needs the stack. */
  if ((PCB).exit_flag >= AG_SEMANTIC_ERROR_CODE) return;
%endif
  if ((PCB).exit_flag) {
    (PCB).ag_release_all();
    (PCB).ssx = (PCB).sn = 0;
  }
%endif
}
%else
/* This parser has no counts to write and no objects to destroy when it stops. */
#define ag_run_and_finish ag_run
%endif

