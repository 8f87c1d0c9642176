#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

%if ROOM
/* AG_PUT fills the room for a value, which may be constant or have a constructor, and so is not assigned. */
#ifndef __cplusplus
#define AG_PUT(type, room, value) memcpy((void *) &(room), (void *) &(value), sizeof(type))
#else
#define AG_PUT(type, room, value) ag_box<type>::ag_put(room, value)
#pragma push_macro("new")
#ifdef new
#undef new
#endif
extern "C++" {
template <class AG_T> struct ag_box {
  AG_T ag_value;
#if __cplusplus >= 201103L || defined _MSVC_LANG
  explicit ag_box(AG_T &ag_source) : ag_value(static_cast<AG_T &&>(ag_source)) {}
#else
  explicit ag_box(AG_T &ag_source) : ag_value(ag_source) {}
#endif
  static void *operator new(size_t, void *ag_room) { return ag_room; }
  static void operator delete(void *, void *) {}
  static void ag_put(void *ag_room, AG_T &ag_source) { new (ag_room) ag_box(ag_source); }
};
}
#pragma pop_macro("new")
#endif

%endif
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
%if SCANNER
#define TOKEN_TEXT ((PCB).ag_token_text)
/* Each procedure that returns a value has its own AG_NO_VALUE. */
#define AG_NO_VALUE
#define REFUSE_TOKEN do { (PCB).ag_is_refused = 1; return AG_NO_VALUE; } while (0)
%endif
%if RULE_TEXTS
#define RULE_TEXT ag_rule_text($pcb)
%function static ag_text ag_rule_text($p_pcb_type *ag_block);
%endif
%if CHOICES
#define CHANGE_REDUCTION(name) ag_change_reduction($pcb, $pastedEnumerator)
%function static int ag_change_reduction($p_pcb_type *ag_block, int ag_token);
%endif

