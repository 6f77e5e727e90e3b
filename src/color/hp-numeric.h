/* The parser's last stage for colours written as numbers, inside a function or bare. */
#pragma once

#include "hp-function.h"
#include "hp-parse.h"

/* `function` is NULL for bare numbers. `text` comes from hp_paste_clean(), and is altered. */
gboolean hp_numeric_read(const HpFunction *function, char *text, HpRgb amber, HpParsed *parsed,
                         GError **error);
