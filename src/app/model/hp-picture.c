#include "hp-picture.h"

#include "hp-i18n.h"
#include "hp-image-load.h"
#include "hp-image-save.h"
#include "hp-report.h"
#include "hp-signal.h"

enum { PROP_HUE_SHIFT = 1, PROP_SATURATION_GAIN, PROP_VALUE_GAIN, N_PROPS };

/* The adjustment as it was set, by property. Turns would not give the very degrees back. */
typedef struct {
  double values[N_PROPS];
} Settings;

static const Settings neutral = {{[PROP_SATURATION_GAIN] = 1, [PROP_VALUE_GAIN] = 1}};

typedef struct {
  HpJob *job;
  GBytes *bytes;
  HpPictureContents contents;
} Opening;

typedef struct {
  HpJob *job;
  char *path;
  HpImage *image;
  HpAdjustment adjustment;
  HpChannel *channel;
} Saving;

struct _HpPicture {
  GObject parent_instance;

  HpJobs *jobs;
  HpUndo *undo;
  HpPictureContents contents;
  HpPictureContents waiting;
  Settings settings;
  HpAdjustment saved;
  HpJob *open_job;
  HpJob *save_job;
};

G_DEFINE_FINAL_TYPE(HpPicture, hp_picture, G_TYPE_OBJECT)

static GParamSpec *props[N_PROPS];
static guint changed_signal;
static guint report_signal;
static guint held_up_signal;

static void apply(HpPicture *self, Settings settings)
{
  Settings before = self->settings;

  self->settings = settings;
  for (int id = 1; id < N_PROPS; id++)
    if (settings.values[id] != before.values[id])
      g_object_notify_by_pspec(G_OBJECT(self), props[id]);
  g_signal_emit(self, changed_signal, 0);
}

static void exchange(const HpStep *step)
{
  HpPicture *self = HP_PICTURE(step->model);
  Settings other = *(Settings *)step->state;

  *(Settings *)step->state = self->settings;
  apply(self, other);
}

static void adjust(HpPicture *self, Settings settings, const char *label)
{
  hp_undo_record(self->undo, &(HpStep){.parts = HP_PART_ADJUSTMENT,
                                       .label = label,
                                       .control = 1,
                                       .model = G_OBJECT(self),
                                       .state = g_memdup2(&self->settings, sizeof settings),
                                       .free_state = g_free,
                                       .exchange = exchange});
  apply(self, settings);
}

static void clear_contents(HpPictureContents *contents)
{
  g_clear_pointer(&contents->pyramid, hp_pyramid_free);
  g_clear_pointer(&contents->image, hp_image_unref);
  g_clear_pointer(&contents->name, g_free);
  g_clear_pointer(&contents->path, g_free);
}

/* A save that is under way may leave nothing to ask about, and calls this again. */
static void try_to_replace(HpPicture *self)
{
  if (!self->waiting.image)
    return;
  if (hp_picture_is_unsaved(self)) {
    if (!self->save_job)
      g_signal_emit(self, held_up_signal, 0);
    return;
  }

  clear_contents(&self->contents);
  self->contents = self->waiting;
  self->waiting = (HpPictureContents){0};
  self->saved = HP_ADJUSTMENT_NONE;
  hp_undo_forget(self->undo, HP_PART_ADJUSTMENT);
  apply(self, neutral);

  /* One report holds all notices, as a second would replace the first. */
  g_autofree char *report = g_strjoinv("\n", hp_image_get_notices(self->contents.image));
  if (*report)
    g_signal_emit(self, report_signal, 0, report);
}

static void free_opening(gpointer data)
{
  Opening *opening = data;

  clear_contents(&opening->contents);
  g_bytes_unref(opening->bytes);
  g_free(opening);
}

static gboolean open_in_thread(gpointer data, const HpProgress *progress, GError **error)
{
  Opening *opening = data;
  HpPictureContents *contents = &opening->contents;

  contents->image = contents->path ? hp_image_load_path(contents->path, progress, error)
                                   : hp_image_load_bytes(opening->bytes, progress, error);
  if (contents->image)
    contents->pyramid = hp_pyramid_new(contents->image, error);
  /* It may have been cancelled meanwhile, and must then leave the open picture alone. */
  return contents->pyramid && hp_progress_report(progress, 1, error);
}

static void opened_cb(GObject *owner, gpointer data, const GError *error)
{
  HpPicture *self = HP_PICTURE(owner);
  Opening *opening = data;

  if (opening->job != self->open_job)
    return;
  self->open_job = NULL;
  g_signal_emit(self, changed_signal, 0);
  if (!error) {
    clear_contents(&self->waiting);
    self->waiting = opening->contents;
    opening->contents = (HpPictureContents){0};
    try_to_replace(self);
  } else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
    g_signal_emit(self, report_signal, 0, error->message);
  }
}

static void free_saving(gpointer data)
{
  Saving *saving = data;

  hp_image_unref(saving->image);
  g_free(saving->channel);
  g_free(saving->path);
  g_free(saving);
}

static gboolean save_in_thread(gpointer data, const HpProgress *progress, GError **error)
{
  const Saving *saving = data;

  if (saving->channel)
    return hp_image_save_channel(saving->image, saving->adjustment, *saving->channel, saving->path,
                                 progress, error);
  return hp_image_save_adjusted(saving->image, saving->adjustment, saving->path, progress, error);
}

/* A save that was cancelled too late has still replaced the file, and says so. */
static void saved_cb(GObject *owner, gpointer data, const GError *error)
{
  HpPicture *self = HP_PICTURE(owner);
  const Saving *saving = data;
  g_auto(GStrv) notices = hp_image_get_save_notices(saving->image, saving->path);
  g_autofree char *report = hp_report_new_for_save(saving->path, notices, error);

  if (saving->job == self->save_job)
    self->save_job = NULL;
  if (error)
    hp_picture_drop_waiting(self);
  else if (!saving->channel && saving->image == self->contents.image)
    self->saved = saving->adjustment;
  g_signal_emit(self, changed_signal, 0);
  if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    g_signal_emit(self, report_signal, 0, report);
  try_to_replace(self);
}

static void hp_picture_get_property(GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_double(value, HP_PICTURE(object)->settings.values[id]);
}

static void hp_picture_set_property(GObject *object, guint id, const GValue *value,
                                    GParamSpec *pspec)
{
  HpPicture *self = HP_PICTURE(object);
  Settings settings = self->settings;

  settings.values[id] = g_value_get_double(value);
  if (settings.values[id] != self->settings.values[id])
    adjust(self, settings, _(g_param_spec_get_nick(pspec)));
}

static void hp_picture_finalize(GObject *object)
{
  HpPicture *self = HP_PICTURE(object);

  clear_contents(&self->contents);
  clear_contents(&self->waiting);
  g_object_unref(self->undo);
  g_object_unref(self->jobs);
  G_OBJECT_CLASS(hp_picture_parent_class)->finalize(object);
}

static void hp_picture_class_init(HpPictureClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS(klass);
  GParamFlags flags = G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY | G_PARAM_STATIC_STRINGS;

  object_class->get_property = hp_picture_get_property;
  object_class->set_property = hp_picture_set_property;
  object_class->finalize = hp_picture_finalize;
  props[PROP_HUE_SHIFT] =
      g_param_spec_double("hue-shift", N_("Hue Shift"), NULL, -180, 180, 0, flags);
  props[PROP_SATURATION_GAIN] =
      g_param_spec_double("saturation-gain", N_("Saturation Gain"), NULL, 0, 4, 1, flags);
  props[PROP_VALUE_GAIN] =
      g_param_spec_double("value-gain", N_("Value Gain"), NULL, 0, 4, 1, flags);
  g_object_class_install_properties(object_class, N_PROPS, props);
  changed_signal = hp_signal_new(klass, "changed", 0);
  held_up_signal = hp_signal_new(klass, "held-up", 0);
  report_signal = hp_signal_new(klass, "report", 1, G_TYPE_STRING);
}

static void hp_picture_init(HpPicture *self)
{
  self->settings = neutral;
}

HpPicture *hp_picture_new(HpJobs *jobs, HpUndo *undo)
{
  HpPicture *self = g_object_new(HP_TYPE_PICTURE, NULL);

  self->jobs = g_object_ref(jobs);
  self->undo = g_object_ref(undo);
  return self;
}

const HpPictureContents *hp_picture_get_contents(HpPicture *self)
{
  return &self->contents;
}

void hp_picture_open(HpPicture *self, const char *path, GBytes *bytes)
{
  static const HpJobClass class = {HP_JOB_READ, open_in_thread, opened_cb, free_opening};
  Opening *opening = g_new0(Opening, 1);

  opening->contents.path = g_strdup(path);
  opening->bytes = path ? NULL : g_bytes_ref(bytes);
  opening->contents.name = path ? g_filename_display_basename(path) : g_strdup(_("Pasted Image"));
  g_clear_pointer(&self->open_job, hp_job_cancel);
  self->open_job = opening->job = hp_jobs_start(self->jobs, &class, G_OBJECT(self), opening);
  g_signal_emit(self, changed_signal, 0);
}

const char *hp_picture_get_waiting_name(HpPicture *self)
{
  return self->waiting.name;
}

void hp_picture_drop_waiting(HpPicture *self)
{
  clear_contents(&self->waiting);
}

void hp_picture_save(HpPicture *self, const char *path, const HpChannel *channel)
{
  static const HpJobClass class = {HP_JOB_EXPORT, save_in_thread, saved_cb, free_saving};
  Saving *saving = g_new(Saving, 1);

  *saving = (Saving){.path = g_strdup(path),
                     .image = hp_image_ref(self->contents.image),
                     .adjustment = hp_picture_get_adjustment(self),
                     .channel = g_memdup2(channel, sizeof *channel)};
  self->save_job = saving->job = hp_jobs_start(self->jobs, &class, G_OBJECT(self), saving);
  g_signal_emit(self, changed_signal, 0);
}

HpJob *hp_picture_get_open_job(HpPicture *self)
{
  return self->open_job;
}

HpJob *hp_picture_get_save_job(HpPicture *self)
{
  return self->save_job;
}

HpAdjustment hp_picture_get_adjustment(HpPicture *self)
{
  const double *values = self->settings.values;

  return (HpAdjustment){values[PROP_HUE_SHIFT] / 360, values[PROP_SATURATION_GAIN],
                        values[PROP_VALUE_GAIN]};
}

static gboolean differs_from(HpPicture *self, HpAdjustment other)
{
  HpAdjustment own = hp_picture_get_adjustment(self);

  return own.hue != other.hue || own.saturation != other.saturation || own.value != other.value;
}

gboolean hp_picture_is_adjusted(HpPicture *self)
{
  return differs_from(self, HP_ADJUSTMENT_NONE);
}

void hp_picture_reset_adjustment(HpPicture *self)
{
  if (hp_picture_is_adjusted(self))
    adjust(self, neutral, _("Reset Adjustment"));
  try_to_replace(self);
}

gboolean hp_picture_is_unsaved(HpPicture *self)
{
  return self->contents.image && hp_picture_is_adjusted(self) && differs_from(self, self->saved);
}
