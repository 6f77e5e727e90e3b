#include "hp-swatch-list.h"

#include "hp-signal.h"

struct _HpSwatchList {
  GObject parent_instance;

  HpLibrary *library;
  HpPalette *palette; /* or NULL */
  guint palette_index;
  guint n_palettes;
  gboolean has_precise;

  HpListing listing; /* which owns its search */
  GArray *indexes;
  GtkBitset *selected; /* positions */
  GPtrArray *items;    /* NULL until one is asked for */
  gboolean working;    /* a thread is making a list */
  gboolean waiting;    /* for a list that no thread has begun */
  gboolean busy;
};

static void list_model_init(GListModelInterface *iface);
static void selection_model_init(GtkSelectionModelInterface *iface);

G_DEFINE_FINAL_TYPE_WITH_CODE(HpSwatchList, hp_swatch_list, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL,
                                                        selection_model_init))

static guint changed_signal;
static guint restarted_signal;
static guint reveal_signal;

static GType get_item_type(GListModel *model)
{
  return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model)
{
  return HP_SWATCH_LIST(model)->items->len;
}

static gpointer get_item(GListModel *model, guint position)
{
  GPtrArray *items = HP_SWATCH_LIST(model)->items;

  if (position >= items->len)
    return NULL;
  if (!items->pdata[position])
    items->pdata[position] = g_object_new(G_TYPE_OBJECT, NULL);
  return g_object_ref(items->pdata[position]);
}

static void free_item(gpointer item)
{
  if (item)
    g_object_unref(item);
}

static void list_model_init(GListModelInterface *iface)
{
  iface->get_item_type = get_item_type;
  iface->get_n_items = get_n_items;
  iface->get_item = get_item;
}

/* Takes `selected`. */
static void replace_selection(HpSwatchList *self, GtkBitset *selected)
{
  g_autoptr(GtkBitset) changes = self->selected;

  gtk_bitset_remove_range_closed(selected, self->items->len, G_MAXUINT);
  self->selected = selected;
  gtk_bitset_difference(changes, selected);
  if (!gtk_bitset_is_empty(changes))
    gtk_selection_model_selection_changed(
        GTK_SELECTION_MODEL(self), gtk_bitset_get_minimum(changes),
        gtk_bitset_get_maximum(changes) - gtk_bitset_get_minimum(changes) + 1);
}

static GtkBitset *get_selection_in_range(GtkSelectionModel *model, guint position, guint n_items)
{
  return gtk_bitset_copy(HP_SWATCH_LIST(model)->selected);
}

static gboolean is_selected(GtkSelectionModel *model, guint position)
{
  return gtk_bitset_contains(HP_SWATCH_LIST(model)->selected, position);
}

static gboolean set_selection(GtkSelectionModel *model, GtkBitset *wanted, GtkBitset *mask)
{
  GtkBitset *selected = gtk_bitset_copy(HP_SWATCH_LIST(model)->selected);
  g_autoptr(GtkBitset) added = gtk_bitset_copy(wanted);

  gtk_bitset_intersect(added, mask);
  gtk_bitset_subtract(selected, mask);
  gtk_bitset_union(selected, added);
  replace_selection(HP_SWATCH_LIST(model), selected);
  return TRUE;
}

static void selection_model_init(GtkSelectionModelInterface *iface)
{
  iface->get_selection_in_range = get_selection_in_range;
  iface->is_selected = is_selected;
  iface->set_selection = set_selection;
}

static GtkBitset *find_positions(HpSwatchList *self, const GtkBitset *indexes)
{
  GtkBitset *positions = gtk_bitset_new_empty();

  for (guint i = 0; i < self->indexes->len && !gtk_bitset_is_empty(indexes); i++)
    if (gtk_bitset_contains(indexes, g_array_index(self->indexes, guint, i)))
      gtk_bitset_add(positions, i);
  return positions;
}

/* Takes `indexes`. The indexes that were selected stay so, if they are still listed. */
static void show(HpSwatchList *self, GArray *indexes)
{
  g_autoptr(GArray) selected = hp_swatch_list_get_selected(self);
  g_autoptr(GtkBitset) kept = gtk_bitset_new_empty();
  guint before = self->items->len;
  guint common = MIN(before, indexes->len);

  for (guint i = 0; i < selected->len; i++)
    gtk_bitset_add(kept, g_array_index(selected, guint, i));
  g_array_unref(self->indexes);
  self->indexes = indexes;
  gtk_bitset_remove_range_closed(self->selected, common, G_MAXUINT);
  g_ptr_array_set_size(self->items, (int)indexes->len);
  if (before != indexes->len)
    g_list_model_items_changed(G_LIST_MODEL(self), common, before - common, indexes->len - common);
  replace_selection(self, find_positions(self, kept));
  g_signal_emit(self, changed_signal, 0);
}

typedef struct {
  HpListing listing;
  HpPalette *palette;
} Work;

static void free_work(gpointer data)
{
  g_autofree Work *work = data;

  g_free((char *)work->listing.search);
  hp_palette_unref(work->palette);
}

static void list_in_thread(GTask *task, gpointer self, gpointer data, GCancellable *cancellable)
{
  const Work *work = data;

  g_task_return_pointer(task, hp_listing_make(&work->listing, work->palette),
                        (GDestroyNotify)g_array_unref);
}

static void start_work(HpSwatchList *self);

static void listed_cb(GObject *object, GAsyncResult *result, gpointer unused)
{
  HpSwatchList *self = HP_SWATCH_LIST(object);

  self->working = FALSE;
  if (self->waiting) {
    start_work(self);
  } else if (self->busy) {
    self->busy = FALSE;
    show(self, g_task_propagate_pointer(G_TASK(result), NULL));
  }
}

static void start_work(HpSwatchList *self)
{
  g_autoptr(GTask) task = g_task_new(self, NULL, listed_cb, NULL);
  Work work = {self->listing, hp_palette_ref(self->palette)};

  work.listing.search = g_strdup(work.listing.search);
  self->working = TRUE;
  self->waiting = FALSE;
  g_task_set_task_data(task, g_memdup2(&work, sizeof work), free_work);
  g_task_run_in_thread(task, list_in_thread);
}

static void relist(HpSwatchList *self)
{
  self->busy = self->palette && hp_palette_get_length(self->palette) > HP_SWATCH_LIST_AT_ONCE &&
               (*self->listing.search || self->listing.order != HP_ORDER_OWN);
  self->waiting = self->busy;
  if (self->waiting && !self->working)
    start_work(self);
  show(self, self->palette && !self->busy ? hp_listing_make(&self->listing, self->palette)
                                          : g_array_new(FALSE, FALSE, sizeof(guint)));
}

static void restart(HpSwatchList *self)
{
  relist(self);
  g_signal_emit(self, restarted_signal, 0);
}

static void store_search(HpSwatchList *self, const char *search)
{
  g_free((char *)self->listing.search);
  self->listing.search = g_strdup(search);
}

static gboolean has_precise(const HpPalette *palette)
{
  for (guint i = 0; i < hp_palette_get_length(palette); i++)
    if (hp_palette_get_swatch(palette, i)->precise)
      return TRUE;
  return FALSE;
}

/* Palettes have no identity beyond their place and name, and an edit changes only one of those. */
static gboolean is_edit_of_listed(HpSwatchList *self, const HpPalette *open)
{
  return open && self->palette && self->palette_index == hp_library_get_open_index(self->library) &&
         (self->n_palettes == hp_library_get_length(self->library) ||
          g_str_equal(hp_palette_get_name(open), hp_palette_get_name(self->palette)));
}

/* Selects what has been added at the end, from anywhere in the window. */
static void reveal_additions(HpSwatchList *self, const HpPalette *before)
{
  guint first = hp_palette_get_length(before);
  guint length = hp_palette_get_length(self->palette);

  if (length <= first ||
      (first > 0 && !hp_swatch_equal(hp_palette_get_swatch(before, first - 1),
                                     hp_palette_get_swatch(self->palette, first - 1))))
    return;
  hp_swatch_list_select_indexes(self, first, length - first);
  if (!gtk_bitset_is_empty(self->selected))
    g_signal_emit(self, reveal_signal, 0, gtk_bitset_get_maximum(self->selected));
}

/* After an undo, say, other colours may be where the selected ones were. */
static void unselect_changed(HpSwatchList *self, const HpPalette *before)
{
  GtkBitset *kept = gtk_bitset_new_empty();
  GtkBitsetIter iter;
  guint position = 0;

  for (gboolean more = gtk_bitset_iter_init_first(&iter, self->selected, &position); more;
       more = gtk_bitset_iter_next(&iter, &position)) {
    const HpSwatch *now = hp_swatch_list_get_swatch(self, position);

    if (now && hp_swatch_equal(
                   now, hp_palette_get_swatch(before, hp_swatch_list_get_index(self, position))))
      gtk_bitset_add(kept, position);
  }
  replace_selection(self, kept);
}

static void library_changed_cb(HpSwatchList *self)
{
  HpPalette *open = hp_library_get_open(self->library);
  gboolean is_edit = is_edit_of_listed(self, open);
  g_autoptr(HpPalette) before = self->palette;

  self->palette = open ? hp_palette_ref(open) : NULL;
  self->palette_index = hp_library_get_open_index(self->library);
  self->n_palettes = hp_library_get_length(self->library);
  if (open == before)
    return;

  self->has_precise = open && has_precise(open);
  if (is_edit) {
    unselect_changed(self, before);
    relist(self);
    reveal_additions(self, before);
  } else {
    replace_selection(self, gtk_bitset_new_empty());
    store_search(self, "");
    restart(self);
  }
}

static void hp_swatch_list_finalize(GObject *object)
{
  HpSwatchList *self = HP_SWATCH_LIST(object);

  g_ptr_array_unref(self->items);
  gtk_bitset_unref(self->selected);
  g_array_unref(self->indexes);
  store_search(self, NULL);
  g_clear_pointer(&self->palette, hp_palette_unref);
  g_object_unref(self->library);
  G_OBJECT_CLASS(hp_swatch_list_parent_class)->finalize(object);
}

static void hp_swatch_list_class_init(HpSwatchListClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_swatch_list_finalize;
  changed_signal = hp_signal_new(klass, "changed", 0);
  restarted_signal = hp_signal_new(klass, "restarted", 0);
  reveal_signal = hp_signal_new(klass, "reveal", 1, G_TYPE_UINT);
}

static void hp_swatch_list_init(HpSwatchList *self)
{
  store_search(self, "");
  self->indexes = g_array_new(FALSE, FALSE, sizeof(guint));
  self->selected = gtk_bitset_new_empty();
  self->items = g_ptr_array_new_with_free_func(free_item);
}

HpSwatchList *hp_swatch_list_new(HpLibrary *library)
{
  HpSwatchList *self = g_object_new(HP_TYPE_SWATCH_LIST, NULL);

  self->library = g_object_ref(library);
  hp_connect(library, "changed", library_changed_cb, self);
  library_changed_cb(self);
  return self;
}

HpLibrary *hp_swatch_list_get_library(HpSwatchList *self)
{
  return self->library;
}

const HpListing *hp_swatch_list_get_listing(HpSwatchList *self)
{
  return &self->listing;
}

void hp_swatch_list_set_search(HpSwatchList *self, const char *search)
{
  if (g_str_equal(search, self->listing.search))
    return;
  store_search(self, search);
  restart(self);
}

void hp_swatch_list_set_order(HpSwatchList *self, HpOrder order, HpValue reference)
{
  gboolean same =
      order == self->listing.order &&
      (order != HP_ORDER_NEARNESS || hp_value_equal(&reference, &self->listing.reference));

  self->listing.order = order;
  self->listing.reference = reference;
  if (!same)
    restart(self);
}

gboolean hp_swatch_list_is_busy(HpSwatchList *self)
{
  return self->busy;
}

gboolean hp_swatch_list_has_precise(HpSwatchList *self)
{
  return self->has_precise;
}

guint hp_swatch_list_get_length(HpSwatchList *self)
{
  return self->indexes->len;
}

const HpSwatch *hp_swatch_list_get_swatch(HpSwatchList *self, guint position)
{
  guint index = hp_swatch_list_get_index(self, position);

  /* A selection is cleared after the palette has changed, and before it is listed. */
  return self->palette && index < hp_palette_get_length(self->palette)
             ? hp_palette_get_swatch(self->palette, index)
             : NULL;
}

guint hp_swatch_list_get_index(HpSwatchList *self, guint position)
{
  return position < self->indexes->len ? g_array_index(self->indexes, guint, position)
                                       : HP_NO_POSITION;
}

guint hp_swatch_list_count_selected(HpSwatchList *self)
{
  return (guint)gtk_bitset_get_size(self->selected);
}

guint hp_swatch_list_get_first_selected(HpSwatchList *self)
{
  return gtk_bitset_get_minimum(self->selected);
}

GArray *hp_swatch_list_get_selected(HpSwatchList *self)
{
  GArray *indexes = g_array_new(FALSE, FALSE, sizeof(guint));
  GtkBitsetIter iter;
  guint position = 0;

  for (gboolean more = gtk_bitset_iter_init_first(&iter, self->selected, &position); more;
       more = gtk_bitset_iter_next(&iter, &position))
    g_array_append_val(indexes, g_array_index(self->indexes, guint, position));
  return indexes;
}

void hp_swatch_list_select_indexes(HpSwatchList *self, guint first, guint count)
{
  g_autoptr(GtkBitset) indexes = gtk_bitset_new_range(first, count);

  replace_selection(self, find_positions(self, indexes));
}

void hp_swatch_list_go_to(HpSwatchList *self, guint position)
{
  if (position >= self->indexes->len)
    return;
  replace_selection(self, gtk_bitset_new_range(position, 1));
  g_signal_emit(self, reveal_signal, 0, position);
}
