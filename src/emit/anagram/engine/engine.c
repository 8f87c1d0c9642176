/* The engine. Entry i of the stacks is a token's value and the state before that token; the
   current state, sn, is not on the stack. While the engine runs, it keeps ssx and sn in locals. */

#define AG_STORE_PLACE() ((PCB).ssx = ag_ssx, (PCB).sn = ag_sn)
#define AG_LOAD_PLACE() (ag_ssx = (PCB).ssx, ag_sn = (PCB).sn)
#if BACKTRACK
/* What has been done so far will not be undone. The next state that reads input marks the place. */
#define AG_COMMIT() ((PCB).ag_undo_ssx = -1)
#endif

static void ag_overflow(PCB_DECL) {
  (PCB).exit_flag = AG_STACK_ERROR_CODE;
  PARSER_STACK_OVERFLOW;
}

static void ag_refuse_reduction(PCB_DECL) {
  (PCB).exit_flag = AG_REDUCTION_ERROR_CODE;
  REDUCTION_TOKEN_ERROR;
}

/* Parses until exit_flag is set, or an event-driven parser needs input. */
static void ag_run(PCB_DECL) {
  int ag_ssx, ag_sn, ag_action, ag_token, ag_rule, ag_length;
#if RECOVERY

ag_resume:
  if ((PCB).ag_phase == AG_DROPPING_INPUT) {
    ag_resynchronize(PCB_POINTER);
    if ((PCB).ag_phase == AG_DROPPING_INPUT) return;
  }
#endif
  AG_LOAD_PLACE();

  for (;;) {
#if TRADITIONAL
    ag_action = ag_sole_action[ag_sn];
#else
    ag_action = ag_sn >= AG_FIRST_FOLDED ? ag_sn - AG_FIRST_FOLDED + AG_FIRST_REDUCE : (int) ag_sole_action[ag_sn];
#endif
    if (!ag_action) {
#if BACKTRACK
      if ((PCB).ag_undo_ssx < 0) {
        (PCB).ag_undo_ssx = (PCB).ag_undo_low = ag_ssx;
        (PCB).ag_undo_sn = ag_sn;
      }
#endif
#if GET_INPUT
      AG_STORE_PLACE();
#endif
#if ERROR_TOKEN
      ag_token = (PCB).ag_phase == AG_SHIFTING_ERROR ? AG_ERROR_TOKEN : AG_LOOK_AHEAD(ag_sn);
#else
      ag_token = AG_LOOK_AHEAD(ag_sn);
#endif
#if EVENT_DRIVEN
      if (ag_token == AG_UNDECIDED) break;
#elif GET_INPUT
      if ((PCB).exit_flag) break;
#endif
      ag_action = ag_action_on(ag_sn, ag_token);

      if (ag_action < AG_STAY) {
        if (ag_ssx >= AG_STACK_SIZE) goto ag_stack_is_full;
#if CONTEXTS
        ag_capture_context(PCB_POINTER, ag_ssx);
#endif
#if BACKTRACK
        AG_COMMIT();
#endif
        (PCB).ss[ag_ssx] = ag_sn;
        ag_sn = ag_action;
#if ERROR_TOKEN
        if (ag_token == AG_ERROR_TOKEN && (PCB).ag_phase == AG_SHIFTING_ERROR) {
          $storeErrorValue;
          ag_ssx++;
          AG_STORE_PLACE();
          (PCB).ag_phase = AG_DROPPING_INPUT;
          goto ag_resume;
        }
#endif
        $storeInputValue;
        ag_ssx++;
        ag_consume_look_ahead(PCB_POINTER);
#if RECOVERY
        (PCB).ag_stalled = 0;
#endif
        continue;
      }
#if DENSE

      if (ag_action == AG_STAY) {
        ag_consume_look_ahead(PCB_POINTER);
#if BACKTRACK
        AG_COMMIT();
#endif
#if RECOVERY
        (PCB).ag_stalled = 0;
#endif
        continue;
      }
#endif

      if (ag_action == AG_ERROR) {
        AG_STORE_PLACE();
        ag_syntax_error(PCB_POINTER);
#if BACKTRACK
        AG_COMMIT();
#endif
        if ((PCB).exit_flag) return;
#if RECOVERY
        goto ag_resume;
#else
        AG_LOAD_PLACE();
        continue;
#endif
      }
    }

    ag_rule = ag_action - AG_FIRST_REDUCE;
    ag_token = ag_rule_token[ag_rule];
    ag_length = ag_rule_length[ag_rule];
    if (ag_length) {
      /* Only a procedure that has moved ssx can bring this about. */
      if (ag_ssx < ag_length) goto ag_bad_reduction;
      ag_ssx -= ag_length;
      ag_sn = (PCB).ss[ag_ssx];
    } else {
      if (ag_ssx >= AG_STACK_SIZE) goto ag_stack_is_full;
#if BACKTRACK
      if ((PCB).ag_undo_ssx > ag_ssx) ag_save_for_undo(PCB_POINTER, ag_ssx);
#endif
#if CONTEXTS
      ag_capture_context(PCB_POINTER, ag_ssx);
#endif
      (PCB).ss[ag_ssx] = ag_sn;
      memset(&(PCB).vs[ag_ssx], 0, sizeof *(PCB).vs);
    }

    if (!ag_rule_is_silent[ag_rule]) {
      AG_STORE_PLACE();
#if BACKTRACK
      AG_COMMIT();
#endif
      if (ag_rule == 0) {
        (PCB).exit_flag = AG_SUCCESS_CODE;
        return;
      }
      ag_perform(PCB_POINTER, ag_rule);
      AG_LOAD_PLACE();
#if CHOICES
      ag_token = (int) (PCB).reduction_token;
      if (!ag_may_reduce_to(PCB_POINTER, ag_token)) goto ag_bad_reduction;
#endif
      (PCB).ss[ag_ssx] = ag_sn;
      if ((PCB).exit_flag) {
        (PCB).sn = ag_goto_on(ag_sn, ag_token);
        (PCB).ssx = ag_ssx + 1;
        return;
      }
    }
    ag_sn = ag_goto_on(ag_sn, ag_token);
    ag_ssx++;
  }
#if !POINTER_INPUT
  AG_STORE_PLACE();
  return;
#endif

ag_stack_is_full:
  AG_STORE_PLACE();
  ag_overflow(PCB_POINTER);
  return;

ag_bad_reduction:
  AG_STORE_PLACE();
  if (!(PCB).exit_flag) ag_refuse_reduction(PCB_POINTER);
}

#if COVERAGE || WRAPPERS
static void ag_run_and_finish(PCB_DECL) {
  ag_run(PCB_POINTER);
#if COVERAGE
  if ((PCB).exit_flag) $p_write_counts();
#endif
#if WRAPPERS
#if GOAL_VALUE
  if ((PCB).exit_flag == AG_SUCCESS_CODE) return;
#endif
#if RESUMABLE
  /* A procedure's own code only pauses this parser, and the next call needs the stack. */
  if ((PCB).exit_flag >= AG_SEMANTIC_ERROR_CODE) return;
#endif
  if ((PCB).exit_flag) {
    (PCB).ag_release_all();
    (PCB).ssx = (PCB).sn = 0;
  }
#endif
}
#else
#define ag_run_and_finish ag_run
#endif

