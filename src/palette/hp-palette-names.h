/* Keeps the palettes of a list apart by name, and makes colours' names fit for code. Names count
 * as the same whatever their case and the spaces around them. */
#pragma once

#include "hp-palette.h"

/* How many of `palettes` have that name, leaving out `except`, which may be NULL. */
guint hp_palettes_count_named(const GPtrArray *palettes, const char *name, const HpPalette *except);

/* It keeps its name if that is free, or gets the first that is of "NAME 2", "NAME 3" and so on. */
HpPalette *hp_palettes_copy_with_free_name(const GPtrArray *palettes, const HpPalette *palette);

/* Whether `kept` is `palette`, under its name or one that the function above made of that. */
gboolean hp_palette_is_twin(const HpPalette *kept, const HpPalette *palette);

/* A name to show for each: short, on one line, never empty and unlike all the others. A store may
 * hold palettes of one name, and two long names may start alike. */
GStrv hp_palettes_list_names(const GPtrArray *palettes);

/* A copy in which "Brand Blue (dark)" is "brand-blue-dark", and "Sky" beside it "sky". If no name
 * needs an escape, as in a palette that came from a stylesheet, all are kept. */
HpPalette *hp_palette_copy_for_css(const HpPalette *palette);

/* Appends such a copy as a rule with a custom property for each colour. */
void hp_palette_append_css(const HpPalette *palette, GString *out);
