/* Any bytes are refused with a message, or give a colour within range. */
#include "hp-parse.h"

#include <math.h>

/* False for NaN too. */
static gboolean is_unit(double x)
{
  return x >= 0 && x <= 1;
}

int LLVMFuzzerTestOneInput(const guint8 *data, gsize size)
{
  g_autoptr(GError) error = NULL;
  HpParsed parsed;

  if (!hp_parse_color((const char *)data, (gssize)size, NULL, &parsed, &error)) {
    g_assert_true(error && g_utf8_validate(error->message, -1, NULL));
    return 0;
  }

  HpRgb rgb = parsed.color.rgb;
  g_assert_no_error(error);
  g_assert_true(is_unit(rgb.r) && is_unit(rgb.g) && is_unit(rgb.b) && is_unit(parsed.color.alpha));
  g_assert_true(!parsed.has_hue || isfinite(parsed.hue));
  return 0;
}
