#include "hp-extraction.h"

#include "hp-main-colors.h"
#include "hp-signal.h"

typedef struct {
  HpImage *image;
  int count;
  HpMainColor colors[HP_EXTRACTION_MAX]; /* unadjusted */
  int n_colors;
} Search;

struct _HpExtraction {
  GObject parent_instance;

  HpWorkspace *workspace;
  int count;
  Search last; /* the latest that has ended, unless its picture has gone */
  gboolean searching;
};

G_DEFINE_FINAL_TYPE(HpExtraction, hp_extraction, G_TYPE_OBJECT)

static guint changed_signal;

static void update(HpExtraction *self);

static void free_search(gpointer search)
{
  g_clear_pointer(&((Search *)search)->image, hp_image_unref);
  g_free(search);
}

static gboolean search_in_thread(gpointer data, const HpProgress *progress, GError **error)
{
  Search *search = data;

  search->n_colors =
      hp_main_colors_find(hp_image_get_pixels(search->image), search->count, search->colors);
  return TRUE;
}

static void searched_cb(GObject *owner, gpointer data, const GError *error)
{
  HpExtraction *self = HP_EXTRACTION(owner);
  Search *search = data;
  Search before = self->last;

  self->last = *search;
  *search = before;
  self->searching = FALSE;
  update(self);
}

/* One search runs at a time, so a run of changes costs two. */
static void update(HpExtraction *self)
{
  static const HpJobClass class = {HP_JOB_READ, search_in_thread, searched_cb, free_search};
  HpImage *image = hp_picture_get_contents(hp_workspace_get_picture(self->workspace))->image;

  if (self->last.image != image) {
    g_clear_pointer(&self->last.image, hp_image_unref);
    self->last = (Search){0};
  }
  if (image && self->last.count != self->count && !self->searching) {
    Search search = {.image = hp_image_ref(image), .count = self->count};

    self->searching = TRUE;
    hp_jobs_start(hp_workspace_get_jobs(self->workspace), &class, G_OBJECT(self),
                  g_memdup2(&search, sizeof search));
  }
  g_signal_emit(self, changed_signal, 0);
}

static void count_changed_cb(HpExtraction *self)
{
  int count = g_settings_get_int(hp_workspace_get_settings(self->workspace), "main-colors");

  /* The installed schema may be that of another version. */
  self->count = CLAMP(count, HP_EXTRACTION_MIN, HP_EXTRACTION_MAX);
  update(self);
}

static void hp_extraction_finalize(GObject *object)
{
  HpExtraction *self = HP_EXTRACTION(object);

  g_clear_pointer(&self->last.image, hp_image_unref);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_extraction_parent_class)->finalize(object);
}

static void hp_extraction_class_init(HpExtractionClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_extraction_finalize;
  changed_signal = hp_signal_new(klass, "changed", 0);
}

static void hp_extraction_init(HpExtraction *self)
{
}

HpExtraction *hp_extraction_new(HpWorkspace *workspace)
{
  HpExtraction *self = g_object_new(HP_TYPE_EXTRACTION, NULL);

  self->workspace = g_object_ref(workspace);
  hp_connect(hp_workspace_get_picture(workspace), "changed", update, self);
  hp_connect(hp_workspace_get_settings(workspace), "changed::main-colors", count_changed_cb, self);
  count_changed_cb(self);
  return self;
}

int hp_extraction_get_count(HpExtraction *self)
{
  return self->count;
}

int hp_extraction_get_colors(HpExtraction *self, HpValue colors[HP_EXTRACTION_MAX])
{
  HpAdjustment adjustment = hp_picture_get_adjustment(hp_workspace_get_picture(self->workspace));
  int n_colors = MIN(self->last.n_colors, self->count);

  for (int i = 0; i < n_colors; i++)
    colors[i] = hp_value_opaque(hp_adjustment_apply(adjustment, self->last.colors[i].rgb));
  return n_colors;
}
