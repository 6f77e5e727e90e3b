#include "hp-palette.h"

struct HpPalette {
  char *name;
  GArray *swatches; /* of HpSwatch */
};

static HpSwatch *swatch_at(const HpPalette *self, guint index)
{
  g_assert(index < self->swatches->len);
  return &g_array_index(self->swatches, HpSwatch, index);
}

HpPalette *hp_palette_new(const char *name)
{
  HpPalette *self = g_atomic_rc_box_new(HpPalette);

  self->name = g_utf8_make_valid(name ? name : "", -1);
  self->swatches = g_array_new(FALSE, FALSE, sizeof(HpSwatch));
  g_array_set_clear_func(self->swatches, (GDestroyNotify)hp_swatch_clear);
  return self;
}

HpPalette *hp_palette_copy(const HpPalette *self)
{
  HpPalette *copy = hp_palette_new(self->name);

  g_array_set_size(copy->swatches, self->swatches->len);
  for (guint i = 0; i < copy->swatches->len; i++)
    *swatch_at(copy, i) = hp_swatch_copy(swatch_at(self, i));
  return copy;
}

HpPalette *hp_palette_pick(const HpPalette *self, const guint *indexes, guint n_indexes)
{
  HpPalette *picked = hp_palette_new(self->name);

  g_array_set_size(picked->swatches, n_indexes);
  for (guint i = 0; i < n_indexes; i++)
    *swatch_at(picked, i) = hp_swatch_copy(swatch_at(self, indexes[i]));
  return picked;
}

HpPalette *hp_palette_ref(HpPalette *self)
{
  return g_atomic_rc_box_acquire(self);
}

static void palette_clear(gpointer data)
{
  HpPalette *self = data;

  g_array_unref(self->swatches);
  g_free(self->name);
}

void hp_palette_unref(HpPalette *self)
{
  g_atomic_rc_box_release_full(self, palette_clear);
}

GPtrArray *hp_palette_array_new(void)
{
  return g_ptr_array_new_with_free_func((GDestroyNotify)hp_palette_unref);
}

const char *hp_palette_get_name(const HpPalette *self)
{
  return self->name;
}

guint hp_palette_get_length(const HpPalette *self)
{
  return self->swatches->len;
}

const HpSwatch *hp_palette_get_swatch(const HpPalette *self, guint index)
{
  return swatch_at(self, index);
}

gboolean hp_palette_equal(const HpPalette *a, const HpPalette *b)
{
  return g_str_equal(a->name, b->name) && hp_palette_equal_swatches(a, b);
}

gboolean hp_palette_equal_swatches(const HpPalette *a, const HpPalette *b)
{
  if (a->swatches->len != b->swatches->len)
    return FALSE;

  for (guint i = 0; i < a->swatches->len; i++)
    if (!hp_swatch_equal(swatch_at(a, i), swatch_at(b, i)))
      return FALSE;
  return TRUE;
}

void hp_palette_set_name(HpPalette *self, const char *name)
{
  char *valid = g_utf8_make_valid(name ? name : "", -1);

  g_free(self->name);
  self->name = valid;
}

void hp_palette_append(HpPalette *self, HpValue color, const char *name)
{
  HpSwatch swatch = hp_swatch_new(color, name);

  g_array_append_val(self->swatches, swatch);
}

void hp_palette_remove(HpPalette *self, guint index)
{
  g_assert(index < self->swatches->len);
  g_array_remove_index(self->swatches, index);
}

static void replace(HpSwatch *swatch, HpSwatch replacement)
{
  hp_swatch_clear(swatch);
  *swatch = replacement;
}

void hp_palette_set_swatch_color(HpPalette *self, guint index, HpValue color)
{
  HpSwatch *swatch = swatch_at(self, index);

  replace(swatch, hp_swatch_new(color, swatch->name));
}

void hp_palette_set_swatch_name(HpPalette *self, guint index, const char *name)
{
  HpSwatch *swatch = swatch_at(self, index);

  replace(swatch, hp_swatch_new(hp_swatch_get_color(swatch), name));
}
