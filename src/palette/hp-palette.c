#include "hp-palette.h"

#include "hp-color.h"
#include "hp-string.h"

struct HpPalette {
  const char *name;
  GArray *swatches; /* of HpSwatch */
};

/* A name is a GRefString, unless it is empty. */
static const char *name_new(const char *text)
{
  if (!text || !*text)
    return "";
  if (g_utf8_validate(text, -1, NULL))
    return g_ref_string_new(text);

  g_autofree char *valid = g_utf8_make_valid(text, -1);
  return g_ref_string_new(valid);
}

static const char *name_ref(const char *name)
{
  return *name ? g_ref_string_acquire((char *)name) : name;
}

static void name_unref(const char *name)
{
  if (*name)
    g_ref_string_release((char *)name);
}

static void name_replace(const char **name, const char *text)
{
  const char *old = *name;

  *name = name_new(text);
  name_unref(old);
}

static HpSwatch *swatch_at(const HpPalette *self, guint index)
{
  g_assert(index < self->swatches->len);
  return &g_array_index(self->swatches, HpSwatch, index);
}

HpPalette *hp_palette_new(const char *name)
{
  HpPalette *self = g_atomic_rc_box_new(HpPalette);

  self->name = name_new(name);
  self->swatches = g_array_new(FALSE, FALSE, sizeof(HpSwatch));
  return self;
}

HpPalette *hp_palette_copy(const HpPalette *self)
{
  HpPalette *copy = hp_palette_new(self->name);

  g_array_append_vals(copy->swatches, self->swatches->data, self->swatches->len);
  for (guint i = 0; i < copy->swatches->len; i++)
    name_ref(swatch_at(copy, i)->name);
  return copy;
}

HpPalette *hp_palette_ref(HpPalette *self)
{
  return g_atomic_rc_box_acquire(self);
}

static void palette_clear(gpointer data)
{
  HpPalette *self = data;

  for (guint i = 0; i < self->swatches->len; i++)
    name_unref(swatch_at(self, i)->name);
  g_array_unref(self->swatches);
  name_unref(self->name);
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
  if (!g_str_equal(a->name, b->name) || a->swatches->len != b->swatches->len)
    return FALSE;

  for (guint i = 0; i < a->swatches->len; i++) {
    const HpSwatch *x = swatch_at(a, i);
    const HpSwatch *y = swatch_at(b, i);
    if (x->rgba != y->rgba || !g_str_equal(x->name, y->name))
      return FALSE;
  }
  return TRUE;
}

void hp_palette_set_name(HpPalette *self, const char *name)
{
  name_replace(&self->name, name);
}

void hp_palette_append(HpPalette *self, guint32 rgba, const char *name)
{
  HpSwatch swatch = {rgba, name_new(name)};

  g_array_append_val(self->swatches, swatch);
}

void hp_palette_remove(HpPalette *self, guint index)
{
  name_unref(swatch_at(self, index)->name);
  g_array_remove_index(self->swatches, index);
}

void hp_palette_set_swatch_color(HpPalette *self, guint index, guint32 rgba)
{
  swatch_at(self, index)->rgba = rgba;
}

void hp_palette_set_swatch_name(HpPalette *self, guint index, const char *name)
{
  name_replace(&swatch_at(self, index)->name, name);
}

void hp_palette_move(HpPalette *self, guint from, guint to)
{
  g_return_if_fail(to < self->swatches->len);

  HpSwatch swatch = *swatch_at(self, from);
  g_array_remove_index(self->swatches, from);
  g_array_insert_val(self->swatches, to, swatch);
}

void hp_swatch_append_hex(const HpSwatch *swatch, GString *out)
{
  char hex[HP_HEX_SIZE];

  g_string_append(out, hp_color_to_hex(hp_color_unpack(swatch->rgba), hex));
}

void hp_swatch_append_line(const HpSwatch *swatch, GString *out)
{
  hp_swatch_append_hex(swatch, out);
  if (*swatch->name) {
    g_string_append_c(out, '\t');
    hp_append_plain(out, swatch->name);
  }
  g_string_append_c(out, '\n');
}
