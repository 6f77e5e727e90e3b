#include "hp-palette-merge.h"

#include "hp-i18n.h"

typedef enum { BASE, OURS, THEIRS, N_SIDES } Side;

/* One palette, as each list has it. */
typedef struct {
  HpPalette *versions[N_SIDES]; /* NULL where the list lacks it */
  GList *place;                 /* in the merged order */
} Entry;

typedef struct {
  const GPtrArray *lists[N_SIDES];
  Entry **entries[N_SIDES]; /* for each palette of a list; NULL until it is identified */
  Entry *all;               /* those of the base come first, in its order */
  guint n_entries;
} Merge;

typedef struct {
  GHashFunc hash;
  GEqualFunc equal;
} Likeness;

static guint hash_name(gconstpointer palette)
{
  return g_str_hash(hp_palette_get_name(palette));
}

static guint hash_colors(gconstpointer palette)
{
  guint hash = 0;

  for (guint i = 0; i < hp_palette_get_length(palette); i++) {
    const HpSwatch *swatch = hp_palette_get_swatch(palette, i);
    hash = (hash * 31 + swatch->rgba) * 31 + g_str_hash(swatch->name);
  }
  return hash;
}

static guint hash_whole(gconstpointer palette)
{
  return hash_name(palette) ^ hash_colors(palette);
}

static gboolean equal_names(gconstpointer a, gconstpointer b)
{
  return g_str_equal(hp_palette_get_name(a), hp_palette_get_name(b));
}

static const Likeness identical = {hash_whole, (GEqualFunc)hp_palette_equal};
static const Likeness edited = {hash_name, equal_names};
static const Likeness renamed = {hash_colors, (GEqualFunc)hp_palette_equal_swatches};

static gboolean is_changed(const Entry *entry, Side side)
{
  const HpPalette *base = entry->versions[BASE];

  return entry->versions[side] && !(base && hp_palette_equal(base, entry->versions[side]));
}

static void assign(Merge *self, Side side, guint index, Entry *entry)
{
  self->entries[side][index] = entry;
  entry->versions[side] = self->lists[side]->pdata[index];
}

/* Identifies palettes of `side` by their likeness to those of `known`: to a base palette that has
 * no version on that side yet, or to a change of ours. Among equals, the order decides. */
static void identify(Merge *self, Side side, Side known, Likeness likeness)
{
  g_autoptr(GHashTable) candidates =
      g_hash_table_new_full(likeness.hash, likeness.equal, NULL, (GDestroyNotify)g_queue_free);

  for (guint i = 0; i < self->lists[known]->len; i++) {
    Entry *entry = self->entries[known][i];
    if (known == BASE ? entry->versions[side] != NULL : !is_changed(entry, known))
      continue;

    GQueue *alike = g_hash_table_lookup(candidates, entry->versions[known]);
    if (!alike) {
      alike = g_queue_new();
      g_hash_table_insert(candidates, entry->versions[known], alike);
    }
    g_queue_push_tail(alike, entry);
  }

  for (guint i = 0; i < self->lists[side]->len; i++) {
    if (self->entries[side][i])
      continue;

    GQueue *alike = g_hash_table_lookup(candidates, self->lists[side]->pdata[i]);
    if (alike && alike->length > 0)
      assign(self, side, i, g_queue_pop_head(alike));
  }
}

static void identify_side(Merge *self, Side side)
{
  self->entries[side] = g_new0(Entry *, self->lists[side]->len);
  if (side != BASE) {
    identify(self, side, BASE, identical);
    if (side == THEIRS)
      identify(self, side, OURS, identical);
    identify(self, side, BASE, edited);
    identify(self, side, BASE, renamed);
  }
  for (guint i = 0; i < self->lists[side]->len; i++)
    if (!self->entries[side][i])
      assign(self, side, i, &self->all[self->n_entries++]);
}

static gboolean is_reordered(const Merge *self, Side side)
{
  const Entry *previous = self->all;

  for (guint i = 0; i < self->lists[side]->len; i++) {
    const Entry *entry = self->entries[side][i];
    if (!entry->versions[BASE])
      continue;
    if (entry < previous)
      return TRUE;
    previous = entry;
  }
  return FALSE;
}

/* Puts each entry that has no place yet before the one that follows it on that side. */
static void place_side(const Merge *self, Side side, GQueue *order)
{
  GList *next = NULL;

  for (guint i = self->lists[side]->len; i-- > 0;) {
    Entry *entry = self->entries[side][i];
    if (!entry->place) {
      g_queue_insert_before(order, next, entry);
      entry->place = next ? next->prev : order->tail;
    }
    next = entry->place;
  }
}

/* Maps each name in use to the last number that was put after it. */
static GHashTable *collect_names(const Merge *self)
{
  GHashTable *names = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);

  for (Side side = OURS; side <= THEIRS; side++)
    for (guint i = 0; i < self->lists[side]->len; i++)
      g_hash_table_insert(names, g_strdup(hp_palette_get_name(self->lists[side]->pdata[i])), NULL);
  return names;
}

static HpPalette *copy_as_other_version(const HpPalette *palette, GHashTable *names)
{
  HpPalette *copy = hp_palette_copy(palette);
  /* Translators: %s is the name of a palette that another program changed too. */
  char *stem = g_strdup_printf(_("%s (other version)"), hp_palette_get_name(palette));
  guint number = MAX(GPOINTER_TO_UINT(g_hash_table_lookup(names, stem)), 1);
  char *name = g_strdup(stem);

  while (g_hash_table_contains(names, name)) {
    g_free(name);
    name = g_strdup_printf("%s %u", stem, ++number);
  }
  hp_palette_set_name(copy, name);
  g_hash_table_insert(names, name, NULL);
  g_hash_table_insert(names, stem, GUINT_TO_POINTER(number));
  return copy;
}

/* Appends what becomes of the entry, and returns whether it is a conflict. */
static gboolean resolve(const Entry *entry, GHashTable *names, GPtrArray *merged)
{
  HpPalette *ours = entry->versions[OURS];
  HpPalette *theirs = entry->versions[THEIRS];
  gboolean we_changed = is_changed(entry, OURS);
  gboolean they_changed = is_changed(entry, THEIRS);
  gboolean conflict = we_changed && they_changed && !hp_palette_equal(ours, theirs);

  if (they_changed && !we_changed)
    g_ptr_array_add(merged, hp_palette_ref(theirs));
  else if (we_changed || (ours && theirs))
    g_ptr_array_add(merged, hp_palette_ref(ours));
  if (conflict)
    g_ptr_array_add(merged, copy_as_other_version(theirs, names));
  return conflict;
}

GPtrArray *hp_palettes_merge(const GPtrArray *base, const GPtrArray *ours, const GPtrArray *theirs,
                             guint *n_conflicts)
{
  g_autofree Entry *all = g_new0(Entry, base->len + ours->len + theirs->len);
  Merge merge = {.lists = {base, ours, theirs}, .all = all};
  g_autoptr(GHashTable) names = collect_names(&merge);
  g_autoptr(GQueue) order = g_queue_new();
  GPtrArray *merged = hp_palette_array_new();
  guint conflicts = 0;

  for (Side side = BASE; side < N_SIDES; side++)
    identify_side(&merge, side);

  gboolean their_order = is_reordered(&merge, THEIRS) && !is_reordered(&merge, OURS);
  place_side(&merge, their_order ? THEIRS : OURS, order);
  place_side(&merge, their_order ? OURS : THEIRS, order);
  for (GList *place = order->head; place; place = place->next)
    conflicts += resolve(place->data, names, merged);

  for (Side side = BASE; side < N_SIDES; side++)
    g_free(merge.entries[side]);
  if (n_conflicts)
    *n_conflicts = conflicts;
  return merged;
}
