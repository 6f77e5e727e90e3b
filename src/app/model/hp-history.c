#include "hp-history.h"

#include "hp-parse.h"
#include "hp-state-file.h"

#define FILE_NAME "history.ini"

struct _HpHistory {
  GObject parent_instance;

  HpColor colors[HP_HISTORY_LENGTH];
  int n_colors;
  char *stored; /* the file's list when it was last read */
};

G_DEFINE_FINAL_TYPE(HpHistory, hp_history, G_TYPE_OBJECT)

static guint changed_signal;

static void hp_history_finalize(GObject *object)
{
  g_free(HP_HISTORY(object)->stored);
  G_OBJECT_CLASS(hp_history_parent_class)->finalize(object);
}

static void hp_history_class_init(HpHistoryClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_history_finalize;
  changed_signal = g_signal_new("changed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);
}

static void hp_history_init(HpHistory *self)
{
  hp_history_reload(self);
}

HpHistory *hp_history_new(void)
{
  return g_object_new(HP_TYPE_HISTORY, NULL);
}

const HpColor *hp_history_get_colors(HpHistory *self, int *n_colors)
{
  *n_colors = self->n_colors;
  return self->colors;
}

void hp_history_reload(HpHistory *self)
{
  if (hp_state_file_is_saving())
    return;

  g_autoptr(GKeyFile) file = hp_state_file_load(FILE_NAME);
  g_autofree char *stored = g_key_file_get_string(file, HP_STATE_GROUP, "colors", NULL);
  /* A file that cannot be written stays as it was, and must not undo what was added since. */
  if (!stored || g_strcmp0(stored, self->stored) == 0)
    return;

  g_auto(GStrv) items = g_strsplit(stored, ";", -1);
  self->n_colors = 0;
  for (char **item = items; *item && self->n_colors < HP_HISTORY_LENGTH; item++) {
    HpParsed parsed;
    if (hp_parse_color(*item, -1, NULL, &parsed, NULL))
      self->colors[self->n_colors++] = parsed.color;
  }
  g_free(self->stored);
  self->stored = g_steal_pointer(&stored);
  g_signal_emit(self, changed_signal, 0);
}

static void save(HpHistory *self)
{
  g_autoptr(GKeyFile) file = g_key_file_new();
  g_autoptr(GString) list = g_string_new(NULL);
  char hex[HP_HEX_SIZE];

  for (int i = 0; i < self->n_colors; i++)
    g_string_append_printf(list, "%s;", hp_color_to_hex(self->colors[i], hex));
  g_key_file_set_string(file, HP_STATE_GROUP, "colors", list->str);
  hp_state_file_save(FILE_NAME, file);
}

void hp_history_add(HpHistory *self, HpColor color)
{
  guint32 packed = hp_color_pack(color);
  int replaced = 0;

  hp_history_reload(self);
  while (replaced < MIN(self->n_colors, HP_HISTORY_LENGTH - 1) &&
         hp_color_pack(self->colors[replaced]) != packed)
    replaced++;

  memmove(self->colors + 1, self->colors, replaced * sizeof *self->colors);
  self->colors[0] = hp_color_unpack(packed);
  self->n_colors = MAX(self->n_colors, replaced + 1);
  save(self);
  g_signal_emit(self, changed_signal, 0);
}
