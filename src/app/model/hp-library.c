#include "hp-library.h"

#include "hp-i18n.h"
#include "hp-palette-store.h"
#include "hp-string.h"

#define MAX_UNDO_STEPS 50

/* Palettes and their list never change once made, so a version is cheap to keep, and safe to
 * hand to the worker. */
typedef struct {
  GPtrArray *palettes;
  guint open;
} Version;

/* What was asked for while the store was still loading. */
typedef struct {
  HpPalette *palette;
  gboolean only_colors;
  char *report;
} Addition;

struct _HpLibrary {
  GObject parent_instance;

  HpPaletteStore *store; /* the worker's while `busy` */
  gboolean busy;
  gboolean loaded;
  gboolean save_again;
  GError *problem;

  Version current;
  GArray *past;
  GArray *future;
  GArray *waiting;
};

G_DEFINE_FINAL_TYPE(HpLibrary, hp_library, G_TYPE_OBJECT)

static guint changed_signal;
static guint edited_signal;
static guint report_signal;

typedef enum { LOAD, SAVE, SET_ASIDE_AND_SAVE } Operation;

typedef struct {
  Operation operation;
  GPtrArray *palettes;
  char *aside_path;
} Job;

static void start(HpLibrary *self, Operation operation);
static void add(HpLibrary *self, const Addition *addition);

static void free_job(gpointer data)
{
  Job *job = data;

  g_clear_pointer(&job->palettes, g_ptr_array_unref);
  g_free(job->aside_path);
  g_free(job);
}

static gboolean run_job(HpPaletteStore *store, Job *job, GError **error)
{
  if (job->operation == LOAD) {
    job->palettes = hp_palette_store_load(store, error);
    return job->palettes != NULL;
  }
  return (job->operation == SAVE || hp_palette_store_set_aside(store, &job->aside_path, error)) &&
         hp_palette_store_save(store, job->palettes, error);
}

static void work_in_thread(GTask *task, gpointer self, gpointer job, GCancellable *cancellable)
{
  GError *error = NULL;

  if (run_job(HP_LIBRARY(self)->store, job, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void job_done_cb(GObject *object, GAsyncResult *result, gpointer application)
{
  HpLibrary *self = HP_LIBRARY(object);
  Job *job = g_task_get_task_data(G_TASK(result));

  self->busy = FALSE;
  g_clear_error(&self->problem);
  if (g_task_propagate_boolean(G_TASK(result), &self->problem) && !self->loaded) {
    self->loaded = TRUE;
    g_ptr_array_unref(self->current.palettes);
    self->current = (Version){g_ptr_array_ref(job->palettes),
                              self->current.open < job->palettes->len ? self->current.open : 0};
  }
  if (self->save_again)
    start(self, SAVE);
  g_signal_emit(self, changed_signal, 0);

  if (self->problem) {
    g_signal_emit(self, report_signal, 0, self->problem->message, FALSE);
  } else if (job->aside_path) {
    g_autofree char *name = g_filename_display_name(job->aside_path);
    g_autofree char *report = g_strdup_printf(_("The old file is now “%s”"), name);
    g_signal_emit(self, report_signal, 0, report, FALSE);
  }

  if (self->loaded) {
    for (guint i = 0; i < self->waiting->len; i++)
      add(self, &g_array_index(self->waiting, Addition, i));
    g_array_set_size(self->waiting, 0);
  }
  if (application)
    g_application_release(application);
}

static void start(HpLibrary *self, Operation operation)
{
  GApplication *application = g_application_get_default();

  self->save_again = self->busy && operation == SAVE;
  if (self->busy)
    return;

  g_autoptr(GTask) task = g_task_new(self, NULL, job_done_cb, application);
  Job job = {operation, operation == LOAD ? NULL : g_ptr_array_ref(self->current.palettes)};

  self->busy = TRUE;
  if (application)
    g_application_hold(application);
  g_task_set_task_data(task, g_memdup2(&job, sizeof job), free_job);
  g_task_run_in_thread(task, work_in_thread);
}

static GPtrArray *copy_list(HpLibrary *self)
{
  GPtrArray *palettes = hp_palette_array_new();

  for (guint i = 0; i < hp_library_get_length(self); i++)
    g_ptr_array_add(palettes, hp_palette_ref(hp_library_get(self, i)));
  return palettes;
}

static void finish_edit(HpLibrary *self)
{
  start(self, SAVE);
  g_signal_emit(self, changed_signal, 0);
  g_signal_emit(self, edited_signal, 0);
}

/* Takes `palettes`. */
static void commit(HpLibrary *self, GPtrArray *palettes, guint open)
{
  if (self->past->len == MAX_UNDO_STEPS)
    g_array_remove_index(self->past, 0);
  g_array_append_val(self->past, self->current);
  g_array_set_size(self->future, 0);
  self->current = (Version){palettes, open};
  finish_edit(self);
}

static void travel(HpLibrary *self, GArray *from, GArray *to)
{
  if (from->len == 0)
    return;

  g_array_append_val(to, self->current);
  self->current = g_array_index(from, Version, from->len - 1);
  g_ptr_array_ref(self->current.palettes);
  g_array_set_size(from, from->len - 1);
  finish_edit(self);
}

/* Returns whether it was new. */
static gboolean add_whole(HpLibrary *self, HpPalette *palette)
{
  guint length = hp_library_get_length(self);

  for (guint i = 0; i < length; i++) {
    if (hp_palette_equal(hp_library_get(self, i), palette)) {
      hp_library_open(self, i);
      return FALSE;
    }
  }

  GPtrArray *palettes = copy_list(self);
  g_ptr_array_add(palettes, hp_palette_ref(palette));
  commit(self, palettes, length);
  return TRUE;
}

static void add_to_open(HpLibrary *self, HpPalette *colors)
{
  HpPalette *open = hp_library_get_open(self);
  guint count = hp_palette_get_length(colors);

  if (open) {
    g_autoptr(HpPalette) edited = hp_palette_copy(open);
    for (guint i = 0; i < count; i++)
      hp_palette_append(edited, hp_palette_get_swatch(colors, i)->rgba, NULL);
    hp_library_replace(self, edited);
  } else {
    add_whole(self, colors);
  }

  g_autofree char *name = hp_excerpt(hp_palette_get_name(hp_library_get_open(self)), -1);
  g_autofree char *report = g_strdup_printf(
      hp_ngettext("Added %u colour to “%s”", "Added %u colours to “%s”", count), count, name);
  g_signal_emit(self, report_signal, 0, report, TRUE);
}

static void add(HpLibrary *self, const Addition *addition)
{
  if (!self->loaded) {
    Addition kept = {hp_palette_ref(addition->palette), addition->only_colors,
                     g_strdup(addition->report)};
    g_array_append_val(self->waiting, kept);
    if (self->problem)
      g_signal_emit(self, report_signal, 0, self->problem->message, FALSE);
  } else if (addition->only_colors) {
    add_to_open(self, addition->palette);
  } else {
    gboolean added = add_whole(self, addition->palette);
    if (addition->report || !added)
      g_signal_emit(self, report_signal, 0,
                    added ? addition->report : _("This palette is here already"), added);
  }
}

static void clear_version(gpointer version)
{
  g_ptr_array_unref(((Version *)version)->palettes);
}

static void clear_addition(gpointer addition)
{
  hp_palette_unref(((Addition *)addition)->palette);
  g_free(((Addition *)addition)->report);
}

static void hp_library_finalize(GObject *object)
{
  HpLibrary *self = HP_LIBRARY(object);

  hp_palette_store_free(self->store);
  g_clear_error(&self->problem);
  clear_version(&self->current);
  g_array_unref(self->past);
  g_array_unref(self->future);
  g_array_unref(self->waiting);
  G_OBJECT_CLASS(hp_library_parent_class)->finalize(object);
}

static void hp_library_class_init(HpLibraryClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_library_finalize;
  changed_signal = g_signal_new("changed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);
  edited_signal = g_signal_new("edited", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 0);
  report_signal = g_signal_new("report", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                               NULL, G_TYPE_NONE, 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void hp_library_init(HpLibrary *self)
{
  self->current.palettes = hp_palette_array_new();
  self->past = g_array_new(FALSE, FALSE, sizeof(Version));
  self->future = g_array_new(FALSE, FALSE, sizeof(Version));
  self->waiting = g_array_new(FALSE, FALSE, sizeof(Addition));
  g_array_set_clear_func(self->past, clear_version);
  g_array_set_clear_func(self->future, clear_version);
  g_array_set_clear_func(self->waiting, clear_addition);
}

HpLibrary *hp_library_new(const char *path)
{
  HpLibrary *self = g_object_new(HP_TYPE_LIBRARY, NULL);

  self->store = hp_palette_store_new(path);
  start(self, LOAD);
  return self;
}

gboolean hp_library_is_loaded(HpLibrary *self)
{
  return self->loaded;
}

gboolean hp_library_is_busy(HpLibrary *self)
{
  return self->busy;
}

const GError *hp_library_get_problem(HpLibrary *self)
{
  return self->problem;
}

gboolean hp_library_has_unsaved_changes(HpLibrary *self)
{
  return self->problem && (self->loaded || self->waiting->len > 0);
}

void hp_library_retry(HpLibrary *self)
{
  if (!self->busy)
    start(self, self->loaded ? SAVE : LOAD);
}

void hp_library_set_store_aside(HpLibrary *self)
{
  if (!self->busy)
    start(self, SET_ASIDE_AND_SAVE);
}

guint hp_library_get_length(HpLibrary *self)
{
  return self->current.palettes->len;
}

HpPalette *hp_library_get(HpLibrary *self, guint index)
{
  return index < hp_library_get_length(self) ? self->current.palettes->pdata[index] : NULL;
}

HpPalette *hp_library_get_open(HpLibrary *self)
{
  return hp_library_get(self, self->current.open);
}

guint hp_library_get_open_index(HpLibrary *self)
{
  return self->current.open;
}

void hp_library_open(HpLibrary *self, guint index)
{
  if ((index < hp_library_get_length(self) || !self->loaded) && index != self->current.open) {
    self->current.open = index;
    g_signal_emit(self, changed_signal, 0);
  }
}

void hp_library_add_palette(HpLibrary *self, HpPalette *palette, const char *report)
{
  add(self, &(Addition){palette, FALSE, (char *)report});
}

void hp_library_add_colors(HpLibrary *self, const guint32 *colors, gsize n_colors)
{
  g_autoptr(HpPalette) palette = hp_palette_new(_("My Colours"));

  for (gsize i = 0; i < n_colors; i++)
    hp_palette_append(palette, colors[i], NULL);
  if (n_colors > 0)
    add(self, &(Addition){palette, TRUE});
}

void hp_library_replace(HpLibrary *self, HpPalette *edited)
{
  guint open = self->current.open;

  g_return_if_fail(hp_library_get_open(self));
  if (hp_palette_equal(edited, hp_library_get_open(self)))
    return;

  GPtrArray *palettes = copy_list(self);
  g_ptr_array_remove_index(palettes, open);
  g_ptr_array_insert(palettes, (int)open, hp_palette_ref(edited));
  commit(self, palettes, open);
}

void hp_library_move(HpLibrary *self, guint to)
{
  g_return_if_fail(to < hp_library_get_length(self));

  GPtrArray *palettes = copy_list(self);
  g_ptr_array_insert(palettes, (int)to, g_ptr_array_steal_index(palettes, self->current.open));
  commit(self, palettes, to);
}

void hp_library_remove(HpLibrary *self)
{
  guint open = self->current.open;

  g_return_if_fail(hp_library_get_open(self));

  GPtrArray *palettes = copy_list(self);
  g_ptr_array_remove_index(palettes, open);
  commit(self, palettes, open > 0 && open == palettes->len ? open - 1 : open);
}

gboolean hp_library_can_undo(HpLibrary *self)
{
  return self->past->len > 0;
}

gboolean hp_library_can_redo(HpLibrary *self)
{
  return self->future->len > 0;
}

void hp_library_undo(HpLibrary *self)
{
  travel(self, self->past, self->future);
}

void hp_library_redo(HpLibrary *self)
{
  travel(self, self->future, self->past);
}
