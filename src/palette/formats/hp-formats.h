/* Every palette format, each defined in a file of its own. */
#pragma once

#include "hp-palette-format.h"

extern const HpPaletteFormat hp_format_gpl;
extern const HpPaletteFormat hp_format_ase;
extern const HpPaletteFormat hp_format_hex;
extern const HpPaletteFormat hp_format_json;
extern const HpPaletteFormat hp_format_csv;
extern const HpPaletteFormat hp_format_css;
extern const HpPaletteFormat hp_format_jasc;
extern const HpPaletteFormat hp_format_paint_net;
extern const HpPaletteFormat hp_format_gcolor3;

/* The binary format whose magic bytes begin `data`, or NULL. */
const HpPaletteFormat *hp_formats_find_binary(const guint8 *data, gsize size);

/* The text format that fits best, or NULL. `named`, which may be NULL, is the extension's. */
const HpPaletteFormat *hp_formats_find_text(const char *text, const HpPaletteFormat *named);
