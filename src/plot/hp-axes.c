#include "hp-axes.h"

#include "hp-i18n.h"
#include "hp-number.h"
#include "hp-table.h"

#include <math.h>

#define TICK 3
#define GRID_INK 0.1
#define AXIS_INK 0.4

#define LABELS_WIDTH_EMS 2.3 /* "0.75" in a wide font */
#define LABELS_HEIGHT_EMS 1.6
#define TITLE_EMS 1.6

const HpHueUnit hp_hue_units[HP_N_HUE_UNITS] = {
    {"degrees", N_("Degrees"), 360, 0, "°", 6},
    {"turns", "0–1", 1, 3, "", 4},
    {"byte", "0–255", 255, 0, "", 3},
};

const HpHueUnit *hp_hue_unit_find(const char *name, GError **error)
{
  int index = hp_table_find(hp_hue_units, HP_N_HUE_UNITS, sizeof *hp_hue_units, name, error);

  return index < 0 ? NULL : &hp_hue_units[index];
}

void hp_hue_unit_append(const HpHueUnit *self, double hue, GString *out)
{
  hp_number_append_local(out, hue * self->turn, self->decimals);
  g_string_append(out, self->suffix);
}

HpBox hp_axes_get_area(const HpCanvas *canvas, HpBox box, gboolean titled)
{
  double title = titled ? TITLE_EMS : 0;
  double left = round((LABELS_WIDTH_EMS + title) * canvas->em) + 2 * TICK;
  double top = round(0.7 * canvas->em);
  double right = round(1.2 * canvas->em);
  double bottom = round((LABELS_HEIGHT_EMS + title) * canvas->em);

  return (HpBox){round(box.x) + left, round(box.y) + top, MAX(1, round(box.width) - left - right),
                 MAX(1, round(box.height) - top - bottom)};
}

static void draw_rule(const HpCanvas *canvas, double strength, HpBox box)
{
  hp_canvas_use_ink(canvas, strength);
  cairo_rectangle(canvas->cr, box.x, box.y, box.width, box.height);
  cairo_fill(canvas->cr);
}

void hp_axes_draw_hue(const HpCanvas *canvas, HpBox area, double grid_height, const HpHueUnit *unit,
                      gboolean titled)
{
  g_autoptr(GString) label = g_string_new(NULL);
  double bottom = area.y + area.height;

  for (int i = 0; i <= unit->divisions; i++) {
    double hue = (double)i / unit->divisions;
    double x = area.x + round(hue * (area.width - 1));

    draw_rule(canvas, i == 0 ? AXIS_INK : GRID_INK, (HpBox){x, area.y, 1, grid_height});
    draw_rule(canvas, AXIS_INK, (HpBox){x, bottom, 1, TICK});
    hp_hue_unit_append(unit, hue, g_string_truncate(label, 0));
    hp_canvas_draw_text(canvas, HP_TEXT_DIM, label->str, x, bottom + canvas->em, 0.5);
  }
  if (titled)
    hp_canvas_draw_text(canvas, HP_TEXT_PLAIN, _("Hue"), area.x + area.width / 2,
                        bottom + (LABELS_HEIGHT_EMS + TITLE_EMS / 2) * canvas->em, 0.5);
}

void hp_axes_draw_side(const HpCanvas *canvas, HpBox area, double top, const char *title)
{
  g_autoptr(GString) label = g_string_new(NULL);
  double step = top > 0.25 ? 0.25 : top >= 0.1 ? 0.05 : 0.01;

  while (step < top && area.height * step / top < 2.4 * canvas->em)
    step = MIN(2 * step, top);

  for (int i = 0; i * step <= top + HP_TIE_BIAS; i++) {
    double y = area.y + round(area.height * (1 - i * step / top));

    draw_rule(canvas, i == 0 ? AXIS_INK : GRID_INK, (HpBox){area.x, y, area.width, 1});
    draw_rule(canvas, AXIS_INK, (HpBox){area.x - TICK, y, TICK, 1});
    hp_number_append_local(g_string_truncate(label, 0), i * step, 2);
    hp_canvas_draw_text(canvas, HP_TEXT_DIM, label->str, area.x - 2 * TICK, y, 1);
  }

  if (title) {
    cairo_save(canvas->cr);
    cairo_translate(canvas->cr,
                    area.x - 2 * TICK - round((LABELS_WIDTH_EMS + TITLE_EMS / 1.5) * canvas->em),
                    round(area.y + area.height / 2));
    cairo_rotate(canvas->cr, -G_PI / 2);
    hp_canvas_draw_text(canvas, HP_TEXT_PLAIN, title, 0, 0, 0.5);
    cairo_restore(canvas->cr);
  }
}
