/* A layout's text, set without Pango's shaping, which is slow for text that changes in every frame.
 * This can be done for one line of ASCII characters that are all equally wide, as in a code. Each
 * keeps its own glyph, even in a font that has ligatures. */
#pragma once

#include <gtk/gtk.h>

typedef struct HpCodeLine HpCodeLine;

/* The layout's attributes must cover all of its text, and never change. */
HpCodeLine *hp_code_line_new(PangoLayout *layout);
void hp_code_line_free(HpCodeLine *self);

/* These give what the layout would, and fall back on it for any other text. */
int hp_code_line_get_height(HpCodeLine *self);
void hp_code_line_snapshot(HpCodeLine *self, GtkSnapshot *snapshot, const GdkRGBA *ink);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(HpCodeLine, hp_code_line_free)
