/* Colours that are packed into digits: hex in its several orders, X11's, and integers.
 * `text` comes from hp_parse_clean(). */
#pragma once

#include "hp-label.h"
#include "hp-reading.h"

gsize hp_parse_count_hex_digits(const char *text);

/* `text` is digits, bare or after # or 0x. In code, where languages disagree on the place of the
 * opacity, the order of eight digits is a guess unless `label` declares it. */
gboolean hp_parse_hex(const char *text, const HpLabel *label, gboolean in_code, HpReading *reading,
                      GError **error);

/* `text` is decimal digits, after a minus sign if the integer is signed. */
gboolean hp_parse_integer(const char *text, const HpLabel *label, HpReading *reading,
                          GError **error);

/* Whether `text` is X11's rgb:24/ae/85. `cased` is the same text with its capitals. */
gboolean hp_parse_x11(const char *text, const char *cased, HpReading *reading);

/* Reads #rrggbb with nothing around it, from text that need not be clean or terminated. */
gboolean hp_parse_plain_hex(const char *text, gsize length, HpValue *color);
