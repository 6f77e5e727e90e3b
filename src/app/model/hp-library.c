#include "hp-library-private.h"

#include "hp-i18n.h"
#include "hp-palette-merge.h"
#include "hp-palette-names.h"
#include "hp-palette-store.h"
#include "hp-signal.h"

/* Palettes and their list never change once made, so a version is cheap to keep, and safe to
 * hand to the worker. */
typedef struct {
  GPtrArray *palettes;
  guint open;
  guint open_in_other; /* so that undo and redo both show the palette that they change */
} Version;

/* Each does the work of those before it, as a later LOAD is merged and saved. */
typedef enum { IDLE, SAVE, LOAD, SET_ASIDE_AND_SAVE } Operation;

struct _HpLibrary {
  GObject parent_instance;

  HpJobs *jobs;
  HpUndo *undo;
  HpPaletteStore *store; /* the worker's unless `running` is IDLE */
  Operation running;
  Operation next;
  gboolean outdated; /* another program has changed the store */
  GError *problem;

  GPtrArray *palettes;
  GPtrArray *stored; /* as last loaded or saved; NULL until then */
  guint open;
  GArray *waiting;
};

G_DEFINE_FINAL_TYPE(HpLibrary, hp_library, G_TYPE_OBJECT)

enum { PROP_OPEN = 1, N_PROPS };

static GParamSpec *props[N_PROPS];
static guint changed_signal;
static guint edited_signal;
static guint report_signal;

typedef struct {
  HpPaletteStore *store;
  Operation operation;
  GPtrArray *palettes;
  char *aside_path;
} Job;

static void start(HpLibrary *self, Operation operation);

/* Takes `palettes`. */
static void show(HpLibrary *self, GPtrArray *palettes, guint open)
{
  gboolean moved = open != self->open;

  g_ptr_array_unref(self->palettes);
  self->palettes = palettes;
  self->open = open;
  g_signal_emit(self, changed_signal, 0);
  if (moved)
    g_object_notify_by_pspec(G_OBJECT(self), props[PROP_OPEN]);
}

static void show_and_save(HpLibrary *self, GPtrArray *palettes, guint open)
{
  show(self, palettes, open);
  start(self, SAVE);
  g_signal_emit(self, edited_signal, 0);
}

/* Each program may have given a palette the same name. Those that were stored so are left. */
static void separate_names(HpLibrary *self, GPtrArray *merged)
{
  for (guint i = merged->len; i-- > 0;) {
    HpPalette *palette = merged->pdata[i];
    const char *name = hp_palette_get_name(palette);

    if (hp_palettes_count_named(merged, name, palette) == 0 ||
        hp_palettes_count_named(self->stored, name, NULL) > 1)
      continue;
    merged->pdata[i] = hp_palettes_copy_with_free_name(merged, palette);
    hp_palette_unref(palette);
  }
}

static void merge(HpLibrary *self, const GPtrArray *theirs)
{
  guint n_conflicts = 0;
  guint open = 0;
  /* A store that has gone missing is no order to delete everything. */
  GPtrArray *merged = hp_palettes_merge(self->stored, self->palettes,
                                        theirs->len > 0 ? theirs : self->stored, &n_conflicts);

  if (!g_ptr_array_find(merged, hp_library_get_open(self), &open))
    open = self->open < merged->len ? self->open : 0;
  separate_names(self, merged);
  /* Going back to an earlier version would drop the other program's changes. */
  hp_undo_forget(self->undo, HP_PART_PALETTES);
  show_and_save(self, merged, open);
  hp_library_report(self, FALSE, "%s",
                    n_conflicts > 0
                        ? _("Both programs changed the same palette, so both versions were kept")
                        : _("Both programs’ changes were kept"));
}

static void take_result(HpLibrary *self, const Job *job)
{
  if (job->operation == LOAD && self->stored)
    merge(self, job->palettes);
  else if (!self->stored)
    show(self, g_ptr_array_ref(job->palettes), self->open < job->palettes->len ? self->open : 0);
  g_clear_pointer(&self->stored, g_ptr_array_unref);
  self->stored = g_ptr_array_ref(job->palettes);
  self->outdated = FALSE;

  if (job->aside_path) {
    g_autofree char *name = g_filename_display_name(job->aside_path);
    hp_library_report(self, FALSE, _("The old file is now “%s”"), name);
  }
  for (guint i = 0; i < self->waiting->len; i++)
    hp_library_apply(self, &g_array_index(self->waiting, HpAddition, i));
  g_array_set_size(self->waiting, 0);
}

static void report_problem(HpLibrary *self)
{
  hp_library_report(self, FALSE, "%s\n%s", _("Palettes Are Not Being Saved"),
                    self->problem->message);
}

static void done_cb(GObject *owner, gpointer job, const GError *error)
{
  HpLibrary *self = HP_LIBRARY(owner);

  g_clear_error(&self->problem);
  if (error) {
    self->problem = g_error_copy(error);
    self->outdated |=
        g_error_matches(error, HP_PALETTE_STORE_ERROR, HP_PALETTE_STORE_ERROR_CHANGED);
    report_problem(self);
  } else {
    take_result(self, job);
  }
  self->running = IDLE;
  if (self->next != IDLE)
    start(self, self->next);
  g_signal_emit(self, changed_signal, 0);
}

static gboolean work_in_thread(gpointer data, const HpProgress *progress, GError **error)
{
  Job *job = data;

  if (job->operation == LOAD) {
    job->palettes = hp_palette_store_load(job->store, error);
    return job->palettes != NULL;
  }
  return (job->operation == SAVE ||
          hp_palette_store_set_aside(job->store, &job->aside_path, error)) &&
         hp_palette_store_save(job->store, job->palettes, error);
}

static void free_job(gpointer data)
{
  Job *job = data;

  g_clear_pointer(&job->palettes, g_ptr_array_unref);
  g_free(job->aside_path);
  g_free(job);
}

/* Changes that come faster than they are saved share the next save. */
static void start(HpLibrary *self, Operation operation)
{
  static const HpJobClass class = {HP_JOB_STORE, work_in_thread, done_cb, free_job};

  if (self->running != IDLE) {
    if (operation == SAVE || operation != self->running)
      self->next = MAX(self->next, operation);
    return;
  }

  Job job = {self->store, operation, operation == LOAD ? NULL : g_ptr_array_ref(self->palettes)};
  self->running = operation;
  self->next = IDLE;
  hp_jobs_start(self->jobs, &class, G_OBJECT(self), g_memdup2(&job, sizeof job));
}

static void free_version(gpointer version)
{
  g_ptr_array_unref(((Version *)version)->palettes);
  g_free(version);
}

static void exchange(const HpStep *step)
{
  HpLibrary *self = HP_LIBRARY(step->model);
  Version other = *(Version *)step->state;

  *(Version *)step->state =
      (Version){g_ptr_array_ref(self->palettes), other.open_in_other, other.open};
  show_and_save(self, other.palettes, other.open);
}

void hp_library_commit(HpLibrary *self, GPtrArray *palettes, guint open, const char *what,
                       const char *subject)
{
  Version before = {g_ptr_array_ref(self->palettes), self->open, open};
  g_autofree char *label = g_strdup_printf("%s (%s)", what, subject);

  hp_undo_record(self->undo, &(HpStep){.parts = HP_PART_PALETTES,
                                       .label = label,
                                       .control = 1,
                                       .model = G_OBJECT(self),
                                       .state = g_memdup2(&before, sizeof before),
                                       .free_state = free_version,
                                       .exchange = exchange});
  show_and_save(self, palettes, open);
}

void hp_library_apply(HpLibrary *self, const HpAddition *addition)
{
  hp_library_load(self);
  if (self->stored) {
    addition->add(self, addition);
    return;
  }

  HpAddition kept = {addition->add, hp_palette_ref(addition->palette), g_strdup(addition->report)};
  g_array_append_val(self->waiting, kept);
  if (self->problem)
    report_problem(self);
}

static void flush_cb(HpLibrary *self)
{
  if (hp_library_has_unsaved_changes(self))
    hp_library_retry(self);
}

static void clear_addition(gpointer addition)
{
  hp_palette_unref(((HpAddition *)addition)->palette);
  g_free((char *)((HpAddition *)addition)->report);
}

static void hp_library_get_property(GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_uint(value, HP_LIBRARY(object)->open);
}

static void hp_library_set_property(GObject *object, guint id, const GValue *value,
                                    GParamSpec *pspec)
{
  hp_library_open(HP_LIBRARY(object), g_value_get_uint(value));
}

static void hp_library_finalize(GObject *object)
{
  HpLibrary *self = HP_LIBRARY(object);

  hp_palette_store_free(self->store);
  g_clear_error(&self->problem);
  g_clear_pointer(&self->stored, g_ptr_array_unref);
  g_ptr_array_unref(self->palettes);
  g_array_unref(self->waiting);
  g_object_unref(self->undo);
  g_object_unref(self->jobs);
  G_OBJECT_CLASS(hp_library_parent_class)->finalize(object);
}

static void hp_library_class_init(HpLibraryClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS(klass);

  object_class->get_property = hp_library_get_property;
  object_class->set_property = hp_library_set_property;
  object_class->finalize = hp_library_finalize;
  props[PROP_OPEN] = g_param_spec_uint("open", NULL, NULL, 0, G_MAXUINT, 0,
                                       G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY);
  g_object_class_install_properties(object_class, N_PROPS, props);
  changed_signal = hp_signal_new(klass, "changed", 0);
  edited_signal = hp_signal_new(klass, "edited", 0);
  report_signal = hp_signal_new(klass, "report", 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
}

static void hp_library_init(HpLibrary *self)
{
  self->store = hp_palette_store_new(NULL);
  self->palettes = hp_palette_array_new();
  self->waiting = g_array_new(FALSE, FALSE, sizeof(HpAddition));
  g_array_set_clear_func(self->waiting, clear_addition);
}

HpLibrary *hp_library_new(HpJobs *jobs, HpUndo *undo, guint open)
{
  HpLibrary *self = g_object_new(HP_TYPE_LIBRARY, NULL);

  self->jobs = g_object_ref(jobs);
  self->undo = g_object_ref(undo);
  self->open = open;
  hp_connect(jobs, "flush", flush_cb, self);
  return self;
}

void hp_library_load(HpLibrary *self)
{
  if (!self->stored && !self->problem)
    start(self, LOAD);
}

gboolean hp_library_is_loaded(HpLibrary *self)
{
  return self->stored != NULL;
}

const GError *hp_library_get_problem(HpLibrary *self)
{
  return self->problem;
}

gboolean hp_library_has_unsaved_changes(HpLibrary *self)
{
  return self->problem && (self->stored || self->waiting->len > 0);
}

void hp_library_retry(HpLibrary *self)
{
  start(self, self->stored && !self->outdated ? SAVE : LOAD);
}

void hp_library_set_store_aside(HpLibrary *self)
{
  start(self, SET_ASIDE_AND_SAVE);
}

guint hp_library_get_length(HpLibrary *self)
{
  return self->palettes->len;
}

HpPalette *hp_library_get(HpLibrary *self, guint index)
{
  return index < hp_library_get_length(self) ? self->palettes->pdata[index] : NULL;
}

const GPtrArray *hp_library_get_all(HpLibrary *self)
{
  return self->palettes;
}

GStrv hp_library_list_names(HpLibrary *self)
{
  return hp_palettes_list_names(self->palettes);
}

char *hp_library_get_name(HpLibrary *self, guint index)
{
  g_auto(GStrv) names = hp_library_list_names(self);

  return g_strdup(names[index]);
}

HpPalette *hp_library_get_open(HpLibrary *self)
{
  return hp_library_get(self, self->open);
}

guint hp_library_get_open_index(HpLibrary *self)
{
  return self->open;
}

void hp_library_open(HpLibrary *self, guint index)
{
  if (index < hp_library_get_length(self) && index != self->open)
    show(self, g_ptr_array_ref(self->palettes), index);
}

void hp_library_report(HpLibrary *self, gboolean undoable, const char *format, ...)
{
  va_list arguments;

  va_start(arguments, format);
  g_autofree char *report = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_signal_emit(self, report_signal, 0, report, undoable);
}
