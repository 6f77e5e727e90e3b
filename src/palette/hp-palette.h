/* A named list of named colours.
 *
 * A palette that others hold is a value: to edit it, change a copy. Any number of threads may
 * then read, copy, ref and unref it. Names are never NULL and always valid UTF-8; the functions
 * that take one read NULL as "" and replace bad bytes. */
#pragma once

#include <glib.h>

typedef struct {
  guint32 rgba;     /* 0xRRGGBBAA */
  const char *name; /* "" when unnamed */
} HpSwatch;

typedef struct HpPalette HpPalette;

HpPalette *hp_palette_new(const char *name);

/* Shares the text of the names, so it allocates nothing for each colour. */
HpPalette *hp_palette_copy(const HpPalette *self);

HpPalette *hp_palette_ref(HpPalette *self);
void hp_palette_unref(HpPalette *self);

/* An empty array that unrefs the palettes put in it. */
GPtrArray *hp_palette_array_new(void);

const char *hp_palette_get_name(const HpPalette *self);
guint hp_palette_get_length(const HpPalette *self);

/* Lasts until `self` is changed or freed. */
const HpSwatch *hp_palette_get_swatch(const HpPalette *self, guint index);

/* Whether the names, the colours and their order are the same. */
gboolean hp_palette_equal(const HpPalette *a, const HpPalette *b);

void hp_palette_set_name(HpPalette *self, const char *name);
void hp_palette_append(HpPalette *self, guint32 rgba, const char *name);
void hp_palette_remove(HpPalette *self, guint index);
void hp_palette_set_swatch_color(HpPalette *self, guint index, guint32 rgba);
void hp_palette_set_swatch_name(HpPalette *self, guint index, const char *name);

/* Afterwards the swatch is at index `to`. */
void hp_palette_move(HpPalette *self, guint from, guint to);

/* Appends the colour as hp_color_to_hex() writes it. */
void hp_swatch_append_hex(const HpSwatch *swatch, GString *out);

/* Appends a line that is safe for a terminal: the hex, then a tab and the name if there is one. */
void hp_swatch_append_line(const HpSwatch *swatch, GString *out);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpPalette, hp_palette_unref)
