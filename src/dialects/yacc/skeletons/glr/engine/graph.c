/* From a conflict until one stack is left, the parser keeps all its stacks in a graph (Tomita's graph-structured
   stack), and runs no actions. An edge is a symbol and the state that it leads to, and points to the edge below.
   Each path down from an edge is one stack.

   While there are few stacks, they share only their lower parts, as bison's do, and so everything happens in bison's
   order. Their number can grow exponentially, though. So once they are a crowd, edges that lead to the same state
   at the same place in the input become twins. The first stands for them all, and what is put on it is put on each.

   A nonterminal's edge lists every way in which it was derived, each with its children, which are other edges. So
   the edges are also a shared forest of all the parse trees.

   The graph stands on the parser's own stacks, and takes over their entries as reductions reach down to them. */

/* More would follow bison further, but slow down very ambiguous input in proportion. */
#ifndef YYM_FEW_STACKS
#define YYM_FEW_STACKS 32
#endif

#ifdef __cplusplus
namespace {
#endif

/* A value that is not on the parser's stacks. */
typedef struct yym_datum {
  yym_value_type yym_value;
%if LOCATIONS
  yym_location_type yym_location;
%endif
  struct yym_datum *yym_earlier;
%if MERGES
  /* While a merge is worked out, the datum under this one on the parser's stacks. */
  struct yym_datum *yym_below;
%endif
  /* A look-ahead token has a code too. */
  int yym_symbol, yym_code;
  /* Whether the graph must destroy the value, should the parse go no further. */
  int yym_is_owned;
} yym_datum;

/* One use of a rule. Its children follow it in memory, and end with a null pointer. */
typedef struct yym_derivation {
  /* The next that derives the same edge. */
  struct yym_derivation *yym_next;
  /* The token that had been read when the rule was chosen, if any. */
  yym_datum *yym_lookahead;
  int yym_rule;
  /* Whether it comes from a second visit to an edge, and so is in the forest already. */
  unsigned yym_is_repeat;
} yym_derivation;

typedef struct yym_edge {
  /* The lowest edge has only a state. The rest of it is still on the parser's stacks. */
  struct yym_edge *yym_lower;
  /* The newest nonterminal that stands on this edge. */
  struct yym_edge *yym_upper;
  struct yym_edge *yym_next_twin;
  /* The newest first. A token has none, and nor has a symbol from the parser's stacks. */
  yym_derivation *yym_derivations;
  yym_datum *yym_result;
  /* Only while its tree is gone through: the derivation in hand, and the next child of that. */
  yym_derivation *yym_chosen;
  struct yym_edge **yym_cursor;
  /* The nonterminal before this one on the lower edge, and the next edge in whichever list of the graph's this is. */
  struct yym_edge *yym_neighbour, *yym_next;
#if ${upper}DEBUG
  /* The number of tokens up to its end. */
  YYPTRDIFF_T yym_position;
#endif
  /* Each token of a split starts a generation. What the split found on the parser's stacks is 0, or 1 at the top. */
  unsigned yym_generation;
  /* The rank is the place of its stack among all, which is the order in which they are followed. */
  int yym_state, yym_rank;
  unsigned yym_flags;
} yym_edge;

enum {
  /* It is a twin other than the first. */
  YYM_TWIN = 1,
  /* It has been visited before. */
  YYM_REVISITED = 2,
  /* It is on a stack that shifts the look-ahead token. */
  YYM_SURVIVES = 4,
  /* How many paths lead down from it, once that is known. */
  YYM_ONE_PATH = 8,
  YYM_MANY_PATHS = 16
};

/* A reduction on its way down the graph. It finds a derivation's children from right to left. */
typedef struct {
  yym_derivation *yym_made;
  yym_edge *yym_at;
  int yym_missing, yym_rank;
} yym_walk;

typedef struct yym_walk_list {
  yym_walk yym_first;
  struct yym_walk_list *yym_rest;
} yym_walk_list;

/* Memory for all those, which is used again after each split. */
typedef struct yym_chunk {
  struct yym_chunk *yym_next;
  /* The second counts the earlier chunks too. */
  size_t yym_size, yym_total;
} yym_chunk;

typedef struct {
  char yym_byte;
  yym_datum yym_aligned;
} yym_alignment_probe;

%if PREDICATES
enum { YYM_VIEW_DEPTH = $viewDepth };

%endif
typedef struct {
  yym_stack_set *yym_stacks;
  /* The entries above this one belong to the graph. */
  YYPTRDIFF_T yym_floor;
  unsigned yym_generation;
  /* The data from the top of the stack down, and the link at the end of that list. */
  yym_datum *yym_data, **yym_data_end;
  yym_datum *yym_lookahead;

  /* What is to be done before the next shift, in this order: an edge to visit, walks, and a list of more edges. */
  yym_edge *yym_entered;
  yym_walk_list *yym_agenda;
  yym_edge *yym_unvisited;
  /* The look-ahead token's edges, by rank. If there is none, yym_last is the edge that accepts, or the last to fail. */
  yym_edge *yym_shifts, *yym_last;
  /* How many stacks this generation began with, has had in all, and has lost, by an error or by joining another. */
  int yym_old_count, yym_stack_count, yym_ended_count;
  /* Whether any generation of this split has had more than a few. */
  int yym_is_crowded;
  /* In a crowd, the edges of this generation that can get twins, and the walks that have passed through those. */
  yym_edge *yym_firsts;
  yym_walk_list *yym_waiting;
%if PREDICATES
  /* The walk whose predicate is being tested, and what that sees in the place of the parser's stacks. Like
     those, it has an entry to spare above the top. */
  yym_walk yym_tested;
  yym_value_type yym_view_values[YYM_VIEW_DEPTH + 1];
%if LOCATIONS
  yym_location_type yym_view_locations[YYM_VIEW_DEPTH];
%endif
%endif

  /* The edges whose trees are being replayed, from the innermost, and the edge that those stand on. */
  yym_edge *yym_frame, *yym_replayed;
  /* After an ambiguity, the derivation that the frame's chosen one could not beat. */
  yym_derivation *yym_rival;
%if MERGES
  /* The outermost edge that is being merged, the entry that it stands on, and the data that have been pushed since. */
  yym_edge *yym_merging;
  YYPTRDIFF_T yym_merge_floor;
  yym_datum *yym_pushed;
%endif

  yym_chunk *yym_first_chunk, *yym_chunk_in_use;
  /* What is left of that chunk. */
  char *yym_free, *yym_end;
#if ${upper}DEBUG
  /* For the report of an ambiguity: the number of tokens up to each entry of the parser's stacks, and to the last entered. */
  YYPTRDIFF_T *yym_positions, yym_position_room, yym_position;
#endif
} yym_graph_type;

#ifdef __cplusplus
}
#endif

#define YYM_CHILDREN(derivation) YY_REINTERPRET_CAST(yym_edge **, (derivation) + 1)
#define YYM_DERIVATION_SIZE(rule) (sizeof(yym_derivation) + YY_CAST(size_t, yyr2[rule] + 1) * sizeof(yym_edge *))
/* Takes a walk down along an edge. */
#define YYM_STEP(walk, edge) (YYM_CHILDREN((walk).yym_made)[--(walk).yym_missing] = (edge), (walk).yym_at = (edge)->yym_lower)
%if LOCATIONS
#define YYM_STORE(datum, value, location) ((void) ((datum)->yym_value = value), (void) ((datum)->yym_location = location))
%else
#define YYM_STORE(datum, value, location) ((void) ((datum)->yym_value = value))
%endif
/* Whether an edge's derivations have no leaves. */
#define YYM_IS_EMPTY(edge) ((edge)->yym_derivations && (edge)->yym_lower->yym_generation == (edge)->yym_generation)

