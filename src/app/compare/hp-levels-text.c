#include "hp-levels-text.h"

#include "hp-widget-util.h"

#define NO_BREAK_SPACE "\u00a0"
#define FOUR_EMITTERS "R 255  G 255  B 255  W 255"

/* A level stays on the line of its letter. */
static char *format(HpLevels levels, const char *ids)
{
  GString *text = g_string_new(NULL);

  hp_levels_append(levels, ids, text);
  g_string_replace(text, " ", NO_BREAK_SPACE, 0);
  g_string_replace(text, NO_BREAK_SPACE NO_BREAK_SPACE, "  ", 0);
  return g_string_free(text, FALSE);
}

void hp_levels_text_fit(HpWrapText *text, const char *ids)
{
  HpLevels full;

  for (gsize i = 0; i < G_N_ELEMENTS(full.level); i++)
    full.level[i] = 1;

  g_autofree char *longest = format(full, ids);
  hp_widget_mark_as_code(GTK_WIDGET(text));
  hp_wrap_text_set_min_chars(text, (int)strlen(FOUR_EMITTERS));
  hp_wrap_text_reserve(text, longest);
}

void hp_levels_text_set(HpWrapText *text, GtkWidget *control, HpLevels levels, const char *ids)
{
  g_autofree char *shown = format(levels, ids);

  hp_wrap_text_set(text, control, shown);
}
