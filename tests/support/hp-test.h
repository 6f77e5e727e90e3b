/* Assertions on colours. */
#pragma once

#include "hp-parse.h"

#define assert_hex(color, expected)                                                                \
  g_assert_cmpstr(hp_color_to_hex(color, (char[HP_HEX_SIZE]){0}), ==, expected)

#define assert_rgb(rgb, expected) assert_hex(hp_color_opaque(rgb), expected)

#define assert_near g_assert_cmpfloat_with_epsilon

static inline HpColor color_of(const char *text)
{
  g_autoptr(GError) error = NULL;
  HpParsed parsed = {0};

  if (!hp_parse_color(text, -1, NULL, &parsed, &error))
    g_error("%s: %s", text, error->message);
  return parsed.color;
}

static inline HpRgb rgb_of(const char *text)
{
  return color_of(text).rgb;
}
