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
  /* Only the lowest node has no edge down. Of the edges up, only the latest generation's are kept. */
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

enum { YYM_BUCKETS = 16 };
%if PREDICATES
enum { YYM_VIEW_DEPTH = $viewDepth };
%endif

typedef struct {
  yym_stack_set *yym_stacks;
  /* The entries above this one belong to the graph. */
  YYPTRDIFF_T yym_floor;
  YYPTRDIFF_T yym_generation;
  yym_node *yym_buckets[YYM_BUCKETS];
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

#ifdef __GNUC__
#define YYM_INLINE static __inline__
#else
#define YYM_INLINE static
#endif
#define YYM_ALIGNMENT (sizeof(yym_alignment_probe) - sizeof(yym_datum))
#define YYM_ALIGNED(size) (((size) + YYM_ALIGNMENT - 1) / YYM_ALIGNMENT * YYM_ALIGNMENT)
#define YYM_NEW(type) YY_CAST(type *, yym_allocate(yym_graph, YYM_ALIGNED(sizeof(type))))

/* Whether an edge's derivations have no leaves. */
#define YYM_IS_EMPTY(edge) ((edge)->yym_derivations && (edge)->yym_lower->yym_generation + 1 >= (edge)->yym_upper->yym_generation)

static void yym_start_graph(yym_graph_type *yym_graph, yym_stack_set *yym_stacks) {
  yym_graph->yym_stacks = yym_stacks;
  yym_graph->yym_first_chunk = YY_NULLPTR;
  yym_graph->yym_no_walk.yym_by = YY_NULLPTR;
#if ${upper}DEBUG
  yym_graph->yym_positions = YY_NULLPTR;
  yym_graph->yym_position_room = yym_graph->yym_position = 0;
#endif
}

static void yym_free_graph(yym_graph_type *yym_graph) {
  while (yym_graph->yym_first_chunk) {
    yym_chunk *yym_first = yym_graph->yym_first_chunk;
    yym_graph->yym_first_chunk = yym_first->yym_next;
    YYFREE(yym_first);
  }
#if ${upper}DEBUG
  if (yym_graph->yym_positions) YYFREE(yym_graph->yym_positions);
  yym_graph->yym_positions = YY_NULLPTR;
#endif
}

/* From here on, a function that allocates returns 0 or a null pointer if memory runs out. */

YYM_ATTRIBUTE(__noinline__) static int yym_use_next_chunk(yym_graph_type *yym_graph) {
  yym_chunk *yym_full = yym_graph->yym_chunk_in_use;
  yym_chunk **yym_link = yym_full ? &yym_full->yym_next : &yym_graph->yym_first_chunk;
  if (!*yym_link) {
    size_t yym_size = yym_full ? yym_full->yym_size * (yym_full->yym_size < 0x100000UL ? 2 : 1) : YYM_ALIGNED(4096) + 8 * sizeof(yym_datum);
    size_t yym_total = yym_full ? yym_full->yym_total + yym_size : yym_size;
    void *yym_block;
    /* A graph can grow much faster than its input. YYMAXDEPTH stops that before the machine has no memory left. */
    if (YY_CAST(YYPTRDIFF_T, yym_total / 0x8000) > (YYMAXDEPTH)) return 0;
    yym_block = YYMALLOC(YYM_ALIGNED(sizeof(yym_chunk)) + yym_size);
    if (!yym_block) return 0;
    *yym_link = YY_CAST(yym_chunk *, yym_block);
    (*yym_link)->yym_next = YY_NULLPTR;
    (*yym_link)->yym_size = yym_size;
    (*yym_link)->yym_total = yym_total;
  }
  yym_graph->yym_chunk_in_use = *yym_link;
  yym_graph->yym_bytes = YY_REINTERPRET_CAST(char *, *yym_link) + YYM_ALIGNED(sizeof(yym_chunk));
  yym_graph->yym_room = (*yym_link)->yym_size;
  return 1;
}

YYM_INLINE void *yym_allocate(yym_graph_type *yym_graph, size_t yym_size) {
  if (YYM_RARELY(yym_graph->yym_room < yym_size) && !yym_use_next_chunk(yym_graph)) return YY_NULLPTR;
  return yym_graph->yym_bytes + (yym_graph->yym_room -= yym_size);
}

/* It has no value yet. It goes into the list of data at yym_link. */
YYM_INLINE yym_datum *yym_new_datum(yym_graph_type *yym_graph, yym_datum **yym_link, int yym_symbol) {
  yym_datum *yym_new = YYM_NEW(yym_datum);
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_symbol = yym_symbol;
  yym_new->yym_is_owned = 0;
  yym_new->yym_earlier = *yym_link;
  if (!*yym_link) yym_graph->yym_data_end = &yym_new->yym_earlier;
  return *yym_link = yym_new;
}

YYM_INLINE yym_node *yym_new_node(yym_graph_type *yym_graph, int yystate, YYPTRDIFF_T yym_generation) {
  yym_node *yym_new = YYM_NEW(yym_node);
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_down = yym_new->yym_up = YY_NULLPTR;
  yym_new->yym_waiting = YY_NULLPTR;
  yym_new->yym_generation = yym_generation;
  yym_new->yym_state = yystate;
  yym_new->yym_action = yym_new->yym_paths = 0;
#if ${upper}DEBUG
  yym_new->yym_position = yym_graph->yym_position;
#endif
  return yym_new;
}

/* This generation's node for a state. If it has to be made, it has no edge yet. */
YYM_INLINE yym_node *yym_node_for(yym_graph_type *yym_graph, int yystate) {
  yym_node **yym_bucket = yym_graph->yym_buckets + (yystate & (YYM_BUCKETS - 1)), *yym_found;
  if (*yym_bucket && (*yym_bucket)->yym_generation != yym_graph->yym_generation) *yym_bucket = YY_NULLPTR;
  for (yym_found = *yym_bucket; yym_found; yym_found = yym_found->yym_next_in_bucket)
    if (yym_found->yym_state == yystate) return yym_found;
  yym_found = yym_new_node(yym_graph, yystate, yym_graph->yym_generation);
  if (!yym_found) return YY_NULLPTR;
  yym_found->yym_next_in_bucket = *yym_bucket;
  return *yym_bucket = yym_found;
}

YYM_INLINE yym_edge *yym_new_edge(yym_graph_type *yym_graph, yym_node *yym_upper, yym_node *yym_lower, yym_datum *yym_result) {
  yym_edge *yym_new = YYM_NEW(yym_edge);
  if (!yym_new) return YY_NULLPTR;
  yym_new->yym_upper = yym_upper;
  yym_new->yym_lower = yym_lower;
  yym_new->yym_result = yym_result;
  yym_new->yym_derivations = yym_new->yym_chosen = YY_NULLPTR;
  yym_new->yym_next_down = yym_upper->yym_down;
  return yym_upper->yym_down = yym_new;
}

/* Gives the lowest node an edge, by taking the top entry from the parser's stacks. */
static int yym_lower_floor(yym_graph_type *yym_graph, yym_node *yym_lowest) {
  const yym_stack_set *yym_stacks = yym_graph->yym_stacks;
  YYPTRDIFF_T yym_top = yym_graph->yym_floor;
  yym_node *yym_lower = yym_new_node(yym_graph, yym_stacks->yym_states[yym_top - 1], 0);
  yym_datum *yym_taken = yym_new_datum(yym_graph, yym_graph->yym_data_end, YYM_SYMBOL_OF_STATE(yym_lowest->yym_state));
  if (!yym_lower || !yym_taken || !yym_new_edge(yym_graph, yym_lowest, yym_lower, yym_taken)) return 0;
#if ${upper}DEBUG
  yym_lower->yym_position = yym_graph->yym_positions[yym_top - 1];
#endif
  yym_taken->yym_value = yym_stacks->yym_values[yym_top];
%if LOCATIONS
  yym_taken->yym_location = yym_stacks->yym_locations[yym_top];
%endif
  yym_taken->yym_is_owned = 1;
  yym_graph->yym_floor--;
  return 1;
}

/* Whether one path leads down from a node that can get no more edges. The nodes on the way remember the answer. */
static int yym_has_one_path(yym_node *yym_top) {
  yym_node *yym_end = yym_top;
  while (!yym_end->yym_paths && yym_end->yym_down && !yym_end->yym_down->yym_next_down) yym_end = yym_end->yym_down->yym_lower;
  if (!yym_end->yym_paths) yym_end->yym_paths = yym_end->yym_down ? 2 : 1;
  for (; yym_top != yym_end; yym_top = yym_top->yym_down->yym_lower) yym_top->yym_paths = yym_end->yym_paths;
  return yym_end->yym_paths == 1;
}

/* One edge down from a node. Following these never goes round in a circle, as following any empty edge could. */
static yym_edge *yym_some_edge(const yym_node *yym_upper) {
  yym_edge *yym_found = yym_upper->yym_down;
  while (yym_found->yym_next_down && YYM_IS_EMPTY(yym_found)) yym_found = yym_found->yym_next_down;
  return yym_found;
}

