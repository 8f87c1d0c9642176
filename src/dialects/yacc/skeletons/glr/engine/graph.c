/* From a conflict until one stack is left, the parser keeps all its stacks in a graph (Tomita's graph-structured
   stack), and runs no actions. A node is a state at one place in the input. An edge is a symbol, and leads down
   the stack. Each path down from a node is one stack.

   A nonterminal's edge lists every way in which it was derived, each as a list of other edges. So the edges are
   also a shared forest of all the parse trees.

   The graph stands on the parser's own stacks, and takes over their entries as reductions reach down to them. */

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

/* A reduction on its way down a path. It has come to yym_at by the edge yym_by, and yym_rest is what it was one edge
   before. With no symbols remaining it is a derivation, whose edges from left to right are found along yym_rest,
   up to a walk that has none. */
typedef struct yym_walk {
  struct yym_node *yym_at;
  struct yym_edge *yym_by;
  struct yym_walk *yym_rest;
  /* The next on the agenda, or waiting at the same node, or deriving the same edge. */
  struct yym_walk *yym_next;
  /* The token that had been read when the reduction was chosen, if any. */
  yym_datum *yym_lookahead;
  int yym_rule, yym_remaining, yym_rank;
} yym_walk;

typedef struct yym_edge {
  struct yym_node *yym_upper, *yym_lower;
  /* The next edge down from the upper node, and the next up from the lower one. Both lists start with the newest.
     Tokens' edges are instead linked by yym_next_up in the order in which they are to be visited. */
  struct yym_edge *yym_next_down, *yym_next_up;
  /* The newest first. A token has none, and nor has a symbol from the parser's stacks. */
  yym_walk *yym_derivations;
  yym_datum *yym_result;
  /* While its actions are run: the edge that it is part of, the derivation in hand, and the rest of that. */
  struct yym_edge *yym_parent;
  yym_walk *yym_chosen, *yym_cursor;
  /* The place of its stacks among all, which is the order in which they shift. */
  int yym_rank;
} yym_edge;

typedef struct yym_node {
  /* Only the lowest node has no edge down. */
  yym_edge *yym_down, *yym_up;
  /* The walks that have passed through it, while it can still get more edges. */
  yym_walk *yym_waiting;
  /* The next that is to shift, and the next of this generation in the same bucket. */
  struct yym_node *yym_next, *yym_next_in_bucket;
  /* Each token starts two generations: the nodes that its shift enters, and those that reductions then enter. */
  YYPTRDIFF_T yym_generation;
#if ${upper}DEBUG
  /* The number of tokens before it. */
  YYPTRDIFF_T yym_position;
#endif
  /* Once it is visited, yym_action is its shift, or the error, or 0, and yym_rank is its oldest edge's. */
  int yym_state, yym_action, yym_rank;
  /* The number of paths down from it: 0 if that is not known yet, and 2 for several. */
  int yym_paths;
} yym_node;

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

enum { YYM_BUCKETS = 32 };
%if PREDICATES
enum { YYM_VIEW_DEPTH = $viewDepth };
%endif

typedef struct {
  yym_stack_set *yym_stacks;
  /* The entries above this one belong to the graph. */
  YYPTRDIFF_T yym_floor;
  YYPTRDIFF_T yym_generation;
  /* This generation's nodes by state, and a bit for each bucket that has any. */
  yym_node *yym_buckets[YYM_BUCKETS];
  unsigned long yym_used_buckets;
  /* The data from the top of the stack down, and the link at the end of that list. */
  yym_datum *yym_data, **yym_data_end;
  yym_datum *yym_lookahead;

  /* What is to be done before the next shift, in this order. */
  yym_edge *yym_entered;
  yym_walk *yym_agenda;
  yym_edge *yym_unvisited;
  /* The nodes that can shift. If none can, the one that accepts, or else the last that failed. */
  yym_node *yym_shifters, *yym_last;
  int yym_rank_count;
  /* It ends every derivation's edges. */
  yym_walk yym_no_walk;
%if PREDICATES
  /* The reduction whose predicate is being tested, and what that sees in the place of the parser's stacks. Like
     those, it has an entry to spare above the top. */
  yym_walk *yym_tested;
  yym_value_type yym_view_values[YYM_VIEW_DEPTH + 1];
%if LOCATIONS
  yym_location_type yym_view_locations[YYM_VIEW_DEPTH];
%endif
%endif

  /* The edge whose actions are being run. The root stands for the whole stack. */
  yym_edge *yym_frame, yym_root;
  /* After an ambiguity, the derivation that the frame's chosen one could not beat. */
  yym_walk *yym_rival;
%if MERGES
  /* The outermost edge that is being merged, the entry that it stands on, and the data that have been pushed since. */
  yym_edge *yym_merging;
  YYPTRDIFF_T yym_merge_floor;
  yym_datum *yym_pushed;
%endif

  yym_chunk *yym_first_chunk, *yym_chunk_in_use;
  /* A chunk is used from its end, and so many bytes are left. */
  char *yym_bytes;
  size_t yym_room;
#if ${upper}DEBUG
  /* For the report of an ambiguity: the number of tokens up to each entry of the parser's stacks, and to the last entered. */
  YYPTRDIFF_T *yym_positions, yym_position_room, yym_position;
#endif
} yym_graph_type;

#ifdef __cplusplus
}
#endif

/* Whether an edge's derivations have no leaves. */
#define YYM_IS_EMPTY(edge) ((edge)->yym_derivations && (edge)->yym_lower->yym_generation + 1 >= (edge)->yym_upper->yym_generation)

