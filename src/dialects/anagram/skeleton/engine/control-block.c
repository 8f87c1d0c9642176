#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

%if REENTRANT
#ifndef PCB_TYPE
/* A typedef, so that later code may still define the macro. */
typedef $p_pcb_type PCB_TYPE;
#endif
#ifndef PCB_POINTER
#define PCB_POINTER ag_pcb
#endif
#define PCB_DECL PCB_TYPE *PCB_POINTER
#ifndef PCB
#define PCB (*PCB_POINTER)
#endif
%elif DECLARE_PCB || MAIN_PROGRAM
$p_pcb_type $p_pcb;
#ifndef PCB
#define PCB $p_pcb
#endif
%endif

#define AG_STACK_SIZE $stackSize
#define INPUT_VALUE(type) (*(type *) (void *) &(PCB).input_value)
%if CONTEXTS
#define CONTEXT PCONTEXT(PCB)
#define RULE_CONTEXT PRULE_CONTEXT(PCB)
#define ERROR_CONTEXT PERROR_CONTEXT(PCB)
%endif
%if TOKEN_NAMES
#define TOKEN_NAMES $p_token_names
%endif
%if CHOICES
#define CHANGE_REDUCTION(name) ag_change_reduction($pcb, $pastedEnumerator)
%function static int ag_change_reduction($p_pcb_type *ag_block, int ag_token);
%endif

