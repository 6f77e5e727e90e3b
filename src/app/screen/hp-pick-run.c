#include "hp-pick-run.h"

#include "hp-signal.h"

struct _HpPickRun {
  GObject parent_instance;

  HpPickMode mode;
  GArray *colors;
  gboolean ended;
  char *problem;
};

G_DEFINE_FINAL_TYPE(HpPickRun, hp_pick_run, G_TYPE_OBJECT)

static guint picked_signal;
static guint overdue_signal;
static guint ended_signal;

static void hp_pick_run_finalize(GObject *object)
{
  HpPickRun *self = HP_PICK_RUN(object);

  g_array_unref(self->colors);
  g_free(self->problem);
  G_OBJECT_CLASS(hp_pick_run_parent_class)->finalize(object);
}

static void hp_pick_run_class_init(HpPickRunClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_pick_run_finalize;
  picked_signal = hp_signal_new(klass, "picked", 1, G_TYPE_UINT);
  overdue_signal = hp_signal_new(klass, "overdue", 0);
  ended_signal = hp_signal_new(klass, "ended", 0);
}

static void hp_pick_run_init(HpPickRun *self)
{
  self->colors = g_array_new(FALSE, FALSE, sizeof(guint32));
}

HpPickRun *hp_pick_run_new(HpPickMode mode)
{
  HpPickRun *self = g_object_new(HP_TYPE_PICK_RUN, NULL);

  self->mode = mode;
  return self;
}

HpPickMode hp_pick_run_get_mode(HpPickRun *self)
{
  return self->mode;
}

const guint32 *hp_pick_run_get_colors(HpPickRun *self, guint *n_colors)
{
  *n_colors = self->colors->len;
  return (gconstpointer)self->colors->data;
}

gboolean hp_pick_run_add(HpPickRun *self, guint32 rgb, gboolean wants_more)
{
  g_return_val_if_fail(!self->ended, FALSE);

  for (guint i = 0; i < self->colors->len; i++)
    if (g_array_index(self->colors, guint32, i) == rgb)
      g_array_remove_index(self->colors, i);
  g_array_append_val(self->colors, rgb);
  g_signal_emit(self, picked_signal, 0, rgb);
  return self->mode == HP_PICK_SEVERAL || (self->mode == HP_PICK_ONE_OR_MORE && wants_more);
}

gboolean hp_pick_run_report_overdue(HpPickRun *self)
{
  gboolean heard = g_signal_has_handler_pending(self, overdue_signal, 0, FALSE);

  g_signal_emit(self, overdue_signal, 0);
  return heard;
}

void hp_pick_run_end(HpPickRun *self, const char *problem)
{
  if (self->ended)
    return;
  self->ended = TRUE;
  self->problem = g_strdup(problem);
  g_signal_emit(self, ended_signal, 0);
}

gboolean hp_pick_run_has_ended(HpPickRun *self)
{
  return self->ended;
}

const char *hp_pick_run_get_problem(HpPickRun *self)
{
  return self->problem;
}
