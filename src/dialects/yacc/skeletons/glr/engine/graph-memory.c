/* The graph's memory. */

#ifdef __GNUC__
#define YYM_INLINE static __inline__ __attribute__((__always_inline__))
#else
#define YYM_INLINE static
#endif
#define YYM_ALIGNMENT (sizeof(yym_alignment_probe) - sizeof(yym_datum))
#define YYM_ALIGNED(size) (((size) + YYM_ALIGNMENT - 1) / YYM_ALIGNMENT * YYM_ALIGNMENT)
#define YYM_NEW(type, size) YY_CAST(type *, yym_allocate(yym_graph, YYM_ALIGNED(size)))

static void yym_start_graph(yym_graph_type *yym_graph, yym_stack_set *yym_stacks) {
  yym_graph->yym_stacks = yym_stacks;
  yym_graph->yym_first_chunk = YY_NULLPTR;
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
  yym_graph->yym_free = YY_REINTERPRET_CAST(char *, *yym_link) + YYM_ALIGNED(sizeof(yym_chunk));
  yym_graph->yym_end = yym_graph->yym_free + (*yym_link)->yym_size;
  return 1;
}

YYM_INLINE void *yym_allocate(yym_graph_type *yym_graph, size_t yym_size) {
  while (YYM_RARELY(YY_CAST(size_t, yym_graph->yym_end - yym_graph->yym_free) < yym_size))
    if (!yym_use_next_chunk(yym_graph)) return YY_NULLPTR;
  yym_graph->yym_free += yym_size;
  return yym_graph->yym_free - yym_size;
}

