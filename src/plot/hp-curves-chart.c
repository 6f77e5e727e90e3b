#include "hp-chart.h"
#include "hp-levels-plot.h"

#include <math.h>

static const HpSweep *get_sweep(const HpChart *self)
{
  return hp_comparison_get_sweep(&self->comparison, 0);
}

static void update(HpChart *self)
{
  self->top = 1;
}

static double get_min_height(const HpChart *self, const HpCanvas *canvas, double width)
{
  return hp_levels_plot_get_min_height(canvas, get_sweep(self)->ids, self->detailed);
}

static HpBox get_area(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  return hp_levels_plot_get_area(canvas, box, self->detailed);
}

static void draw_landmarks(const HpChart *self, const HpCanvas *canvas, HpBox curves)
{
  const HpWheel *wheel = get_sweep(self)->wheel;
  gboolean roomy = curves.width > 48 * canvas->em;

  for (int i = 0; wheel->ids[i]; i++) {
    double hue = hp_sweep_place_hue(get_sweep(self), wheel->landmarks[i] / 360);
    double x = curves.x + round(hue * (curves.width - 1));
    g_autoptr(GString) label = g_string_new(hp_id_get_label(wheel->ids[i]));

    if (roomy)
      hp_hue_unit_append(self->comparison.unit, hue, g_string_append_c(label, ' '));
    hp_canvas_draw_text(canvas, HP_TEXT_BOLD, label->str, x, curves.y - 1.4 * canvas->em,
                        hue == 0 && !roomy ? 0.9 : 0.5);
    hp_canvas_use_ink(canvas, 0.35);
    cairo_rectangle(canvas->cr, x, curves.y - round(0.6 * canvas->em), 1,
                    curves.height + round(0.6 * canvas->em));
    cairo_fill(canvas->cr);
  }
}

static void draw_frame(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  HpBox area = get_area(self, canvas, box);

  hp_levels_plot_draw_frame(canvas, area, get_sweep(self)->ids, self->comparison.unit,
                            self->detailed);
  if (self->detailed && !get_sweep(self)->wheel->outline)
    draw_landmarks(self, canvas, hp_levels_plot_get_curves_area(canvas, area));
}

static void draw_data(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  HpRing ring = hp_comparison_get_ring(&self->comparison, 0);
  HpBox area = get_area(self, canvas, box);
  HpLevels samples[HP_LEVEL_SAMPLES];

  hp_levels_plot_sample(&ring, samples);
  hp_levels_plot_draw_strips(canvas, area, ring.sweep->light, samples);
  hp_levels_plot_draw_curves(canvas, area, ring.sweep->ids, samples);
}

static void read_out(const HpChart *self, double hue, GString *out)
{
  HpRing ring = hp_comparison_get_ring(&self->comparison, 0);

  hp_levels_append(hp_ring_get_levels(&ring, hue), ring.sweep->ids, out);
}

static void describe(const HpChart *self, GString *out)
{
  g_string_append(out, hp_wheel_get_summary(get_sweep(self)->wheel));
}

const HpChartKind hp_curves_chart = {
    .update = update,
    .get_min_height = get_min_height,
    .get_area = get_area,
    .draw_frame = draw_frame,
    .draw_data = draw_data,
    .read_out = read_out,
    .describe = describe,
};
