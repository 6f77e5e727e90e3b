#include "hp-levels-plot.h"

#include "hp-i18n.h"

#include <math.h>

/* One in three degrees lands on every built-in corner, and Cairo adds stops in quadratic time. */
#define STOPS 121

#define LEGEND_EMS (HP_SAMPLE_EMS + 0.9)
#define LEGEND_LINE_EMS 1.35
#define HEADROOM_EMS 1.6
#define STRIP_GAP 5

#define USUAL_IDS "rgbywl"

/* Those of the usual emitters, and then some for any others. */
static const HpPen pens[] = {
    {0xe01b24, 0xff6b63, 3.0},           {0x1a9450, 0x57e389, 2.5, {9, 4}},
    {0x1c64d8, 0x6aa8ff, 2.1, {4.5, 3}}, {0xd98200, 0xffc04d, 1.8, {2, 2}},
    {0x5e5c64, 0xf6f5f4, 1.6, {14, 3}},  {0x7c9a00, 0xc8e650, 1.6, {6, 6}},
    {0x9141ac, 0xdc8add, 1.5, {11, 6}},  {0x00899c, 0x5bd8e6, 1.5, {3, 5}},
    {0xc01c80, 0xff7bc0, 1.4, {18, 5}},  {0x865e3c, 0xcdab8f, 1.4, {1.5, 4}},
    {0x24305e, 0xb0b8e8, 1.3, {7, 2}},
};

HpPen hp_levels_plot_get_pen(const char *ids, int index)
{
  int usual = hp_ids_find(USUAL_IDS, ids[index]);
  gsize n_others = 0;

  if (usual >= 0)
    return pens[usual];
  for (int i = 0; i < index; i++)
    n_others += hp_ids_find(USUAL_IDS, ids[i]) < 0;
  return pens[(strlen(USUAL_IDS) + n_others) % G_N_ELEMENTS(pens)];
}

double hp_levels_plot_get_min_height(const HpCanvas *canvas, const char *ids, gboolean detailed)
{
  double legend = 1 + LEGEND_LINE_EMS * (double)strlen(ids);

  return MAX(detailed ? 16 : 9.5, legend) * canvas->em;
}

HpBox hp_levels_plot_get_area(const HpCanvas *canvas, HpBox box, gboolean detailed)
{
  double headroom = detailed ? HEADROOM_EMS * canvas->em : 0;

  box =
      (HpBox){box.x, box.y + headroom, box.width - LEGEND_EMS * canvas->em, box.height - headroom};
  return hp_axes_get_area(canvas, box, detailed);
}

static double get_strip_height(const HpCanvas *canvas, HpBox area)
{
  return round(CLAMP(area.height / 9, 0.9 * canvas->em, 2.4 * canvas->em));
}

HpBox hp_levels_plot_get_curves_area(const HpCanvas *canvas, HpBox area)
{
  area.height = MAX(1, area.height - 2 * get_strip_height(canvas, area) - STRIP_GAP);
  return area;
}

void hp_levels_plot_draw_frame(const HpCanvas *canvas, HpBox area, const char *ids,
                               const HpHueUnit *unit, gboolean detailed)
{
  HpBox curves = hp_levels_plot_get_curves_area(canvas, area);
  double x = curves.x + curves.width + 0.7 * canvas->em;

  hp_axes_draw_hue(canvas, area, curves.height, unit, detailed);
  hp_axes_draw_side(canvas, curves, 1, detailed ? _("Drive level") : NULL);
  for (int i = 0; ids[i]; i++) {
    double y = curves.y + (0.3 + LEGEND_LINE_EMS * i) * canvas->em;
    HpPen pen = hp_levels_plot_get_pen(ids, i);

    hp_canvas_draw_sample(canvas, &pen, x, y);
    hp_canvas_draw_text(canvas, HP_TEXT_PLAIN, (char[]){g_ascii_toupper(ids[i]), '\0'},
                        x + (HP_SAMPLE_EMS + 0.7) * canvas->em, y, 0.5);
  }
}

void hp_levels_plot_sample(const HpRing *ring, HpLevels samples[HP_LEVEL_SAMPLES])
{
  for (int i = 0; i < HP_LEVEL_SAMPLES; i++)
    samples[i] = hp_ring_get_levels(ring, (double)i / (HP_LEVEL_SAMPLES - 1));
}

void hp_levels_plot_draw_curves(const HpCanvas *canvas, HpBox area, const char *ids,
                                const HpLevels samples[HP_LEVEL_SAMPLES])
{
  for (int emitter = 0; ids[emitter]; emitter++) {
    HpPen pen = hp_levels_plot_get_pen(ids, emitter);
    double curve[HP_LEVEL_SAMPLES];

    for (int i = 0; i < HP_LEVEL_SAMPLES; i++)
      curve[i] = samples[i].level[emitter];
    hp_canvas_draw_curve(canvas, &pen, hp_levels_plot_get_curves_area(canvas, area), curve,
                         HP_LEVEL_SAMPLES, 1);
  }
}

void hp_levels_plot_draw_strips(const HpCanvas *canvas, HpBox area, const HpLight *light,
                                const HpLevels samples[HP_LEVEL_SAMPLES])
{
  double strip = get_strip_height(canvas, area);
  double bottom = area.y + area.height;
  HpRgb colors[STOPS];
  HpRgb greys[STOPS];

  for (int i = 0; i < STOPS; i++) {
    HpLevels levels = samples[i * (HP_LEVEL_SAMPLES - 1) / (STOPS - 1)];

    colors[i] = hp_light_get_preview(light, levels);
    greys[i] = hp_light_get_grey(light, levels);
  }
  hp_fill_gradient(canvas->cr, (HpBox){area.x, bottom - 2 * strip, area.width, strip}, colors,
                   STOPS);
  hp_fill_gradient(canvas->cr, (HpBox){area.x, bottom - strip, area.width, strip}, greys, STOPS);
}
