%if COVERAGE
/* Rule coverage. The counts are those of the file plus those not yet written to it. */

int $p_nrc[$counterCount];
static int ag_counts_in_file[$counterCount];

#define AG_MOST_COUNTS ((int) (~0u >> 1))
#define AG_COUNTS_HEADING "margana-counts 1\ngrammar $fingerprint\nrules $writtenRuleCount\n"

%function void $p_read_counts(void) {
  FILE *ag_file = fopen(AG_COUNT_FILE_NAME, "r");
  ${const}char *ag_heading = AG_COUNTS_HEADING;
  int ag_index;
  /* A file that another grammar left counts for nothing. */
  while (ag_file && *ag_heading && getc(ag_file) == *ag_heading) ag_heading++;
  for (ag_index = 0; ag_index < $writtenRuleCount; ag_index++) {
    int ag_unwritten = $p_nrc[ag_index] - ag_counts_in_file[ag_index], ag_count;
    if (*ag_heading || fscanf(ag_file, "%d", &ag_count) != 1 || ag_count < 0) ag_count = 0;
    ag_counts_in_file[ag_index] = ag_count;
    $p_nrc[ag_index] = ag_unwritten > AG_MOST_COUNTS - ag_count ? AG_MOST_COUNTS : ag_count + ag_unwritten;
  }
  if (ag_file) fclose(ag_file);
}

%function void $p_write_counts(void) {
  FILE *ag_file;
  int ag_index;
  $p_read_counts();
  ag_file = fopen(AG_COUNT_FILE_NAME, "w");
  if (!ag_file) return;
  fputs(AG_COUNTS_HEADING, ag_file);
  for (ag_index = 0; ag_index < $writtenRuleCount; ag_index++) {
    fprintf(ag_file, "%d\n", $p_nrc[ag_index]);
    ag_counts_in_file[ag_index] = $p_nrc[ag_index];
  }
  fclose(ag_file);
}

%endif
