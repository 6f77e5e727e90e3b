#include "hp-plane.h"

/* In both planes each column runs in a straight line from its top colour to one shared grey. */
static void fade_to_grey(cairo_t *cr, HpBox box, double grey)
{
  g_autoptr(cairo_pattern_t) fade = cairo_pattern_create_linear(0, box.y, 0, box.y + box.height);

  cairo_pattern_add_color_stop_rgba(fade, 0, grey, grey, grey, 0);
  cairo_pattern_add_color_stop_rgba(fade, 1, grey, grey, grey, 1);
  cairo_set_source(cr, fade);
  cairo_rectangle(cr, box.x, box.y, box.width, box.height);
  cairo_fill(cr);
}

void hp_plane_draw_sv(cairo_t *cr, HpBox box, double hue)
{
  hp_fill_gradient(cr, box, (HpRgb[]){{1, 1, 1}, hp_hsv_to_rgb((HpHsv){hue, 1, 1})}, 2);
  fade_to_grey(cr, box, 0);
}

void hp_plane_draw_hs(cairo_t *cr, HpBox box, double lightness)
{
  HpRgb corners[7];

  for (int i = 0; i < (int)G_N_ELEMENTS(corners); i++)
    corners[i] = hp_hsl_to_rgb((HpHsl){i / 6.0, 1, lightness});
  hp_fill_gradient(cr, box, corners, G_N_ELEMENTS(corners));
  fade_to_grey(cr, box, lightness);
}
