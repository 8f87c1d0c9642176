/* In the tables, a conflict looks like an error. This gives the place of its actions in yym_conflict_action,
   or 0 if the error is a real one. */
static int yym_conflict_on(int yystate, int yytoken) {
  int yym_low = yym_conflict_start[yystate], yym_high = yym_conflict_start[yystate + 1];
  while (yym_low < yym_high) {
    int yym_middle = yym_low + (yym_high - yym_low) / 2, yym_found = yym_conflict_token[yym_middle];
    if (yym_found == yytoken) return yym_conflict_list[yym_middle];
    if (yym_found < yytoken) yym_low = yym_middle + 1;
    else yym_high = yym_middle;
  }
  return 0;
}

/* As yym_action_on, but at a conflict it gives the action that a deterministic parser would take. */
static int yym_first_action_on(int yystate, int yytoken) {
  int yym_action = yym_action_on(yystate, yytoken);
  int yym_list = yym_action == YYM_ERROR_ACTION ? yym_conflict_on(yystate, yytoken) : 0;
  return yym_list ? yym_conflict_action[yym_list] : yym_action;
}

