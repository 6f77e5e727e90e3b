/* Any store that loads is the same after it is saved and loaded again. */
#include "hp-palette-json.h"

static GPtrArray *load(const GString *text)
{
  g_autoptr(GError) error = NULL;
  gboolean newer = FALSE;
  GPtrArray *palettes = hp_palette_json_read_store(text, &newer, &error);

  g_assert_true(palettes ? !error && !newer : error != NULL);
  return palettes;
}

int LLVMFuzzerTestOneInput(const guint8 *data, gsize size)
{
  g_autoptr(GString) input = g_string_new_len((const char *)data, (gssize)size);
  g_autoptr(GPtrArray) first = load(input);

  if (!first)
    return 0;

  g_autoptr(GString) saved = g_string_new(NULL);
  hp_palette_json_append_store(first, saved);
  g_autoptr(GPtrArray) second = load(saved);
  g_assert_cmpuint(second->len, ==, first->len);
  for (guint i = 0; i < first->len; i++)
    g_assert_true(hp_palette_equal(first->pdata[i], second->pdata[i]));
  return 0;
}
