/* A named list of named colours.
 *
 * A palette that others hold is a value: to edit it, change a copy. Any number of threads may
 * then read, copy, ref and unref it. Names are never NULL and always valid UTF-8; the functions
 * that take one read NULL as "" and replace bad bytes. */
#pragma once

#include "hp-swatch.h"

typedef struct HpPalette HpPalette;

HpPalette *hp_palette_new(const char *name);

/* Shares the names and the precise colours, so it allocates nothing for each colour. */
HpPalette *hp_palette_copy(const HpPalette *self);

/* The same, with only the swatches at those indexes, in that order. */
HpPalette *hp_palette_pick(const HpPalette *self, const guint *indexes, guint n_indexes);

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

/* The same, whatever the palettes themselves are called. */
gboolean hp_palette_equal_swatches(const HpPalette *a, const HpPalette *b);

void hp_palette_set_name(HpPalette *self, const char *name);
void hp_palette_append(HpPalette *self, HpValue color, const char *name);
void hp_palette_remove(HpPalette *self, guint index);
void hp_palette_set_swatch_color(HpPalette *self, guint index, HpValue color);
void hp_palette_set_swatch_name(HpPalette *self, guint index, const char *name);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpPalette, hp_palette_unref)
