#include "hp-chart.h"
#include "hp-i18n.h"
#include "hp-number.h"

#include <math.h>

#define LEGEND_WIDTH_EMS 29
#define ROOMY_ENTRY_EMS 25
#define BANDS_EMS 9.5
#define SURELY_FITTING_PEAKS 4
#define ENTRY_EMS 2.75
#define PLOT_MIN_WIDTH_EMS 22
#define PLOT_MIN_HEIGHT_EMS 11

/* A built-in wheel keeps its pen whichever others are shown. Users' wheels share the rest. */
static const HpPen pens[] = {
    {0x3d3846, 0xf6f5f4, 2.8},           {0xe66100, 0xffa348, 2.0, {8, 3}},
    {0x9141ac, 0xdc8add, 1.8, {3, 2.5}}, {0x1c71d8, 0x62a0ea, 2.4, {14, 3}},
    {0x1a9450, 0x57e389, 1.8, {5.5, 5}}, {0xc01c50, 0xff7b9c, 1.6, {1.6, 2}},
    {0x865e3c, 0xcdab8f, 1.8, {11, 6}},  {0x7c8a00, 0xc8e650, 1.6, {3, 5}},
    {0xd4188f, 0xff7bd0, 2.2, {20, 3}},  {0x00899c, 0x5bd8e6, 2.0, {6, 2}},
    {0x5348d8, 0xaaa3ff, 1.8, {2, 4}},   {0xa88400, 0xf9e05a, 1.6, {9, 9}},
};

G_STATIC_ASSERT(G_N_ELEMENTS(pens) > HP_N_WHEELS);

static int count_sweeps(const HpChart *self)
{
  return hp_comparison_get_length(&self->comparison);
}

static const HpWheel *get_wheel(const HpChart *self, int index)
{
  return hp_comparison_get_sweep(&self->comparison, index)->wheel;
}

static const HpPen *get_pen(const HpChart *self, int index)
{
  gsize n_own = 0;

  if (!get_wheel(self, index)->outline)
    return &pens[get_wheel(self, index) - hp_wheels];
  for (int i = 0; i < index; i++)
    n_own += get_wheel(self, i)->outline != NULL;
  return &pens[HP_N_WHEELS + n_own % (G_N_ELEMENTS(pens) - HP_N_WHEELS)];
}

/* The axis shrinks as well as grows, so that a dark colour's bands stand out too. */
static double choose_top(double most)
{
  static const double low_tops[] = {0.01, 0.02, 0.05, 0.1};

  for (gsize i = 0; i < G_N_ELEMENTS(low_tops); i++)
    if (most <= low_tops[i])
      return low_tops[i];
  return ceil(most * 4 - HP_TIE_BIAS) / 4;
}

static void update(HpChart *self)
{
  const HpComparison *comparison = &self->comparison;
  double most = 0;

  self->brightness = g_renew(HpBrightness, self->brightness, count_sweeps(self));
  for (int i = 0; i < count_sweeps(self); i++) {
    HpRing ring = hp_comparison_get_ring(comparison, i);

    hp_brightness_compute(&self->brightness[i], &ring, comparison->measure);
    most = MAX(most, self->brightness[i].max);
  }
  self->top = choose_top(most);
}

static gboolean is_legend_beside(const HpCanvas *canvas, double width)
{
  return width >= (LEGEND_WIDTH_EMS + PLOT_MIN_WIDTH_EMS) * canvas->em;
}

static double get_legend_height(const HpChart *self, const HpCanvas *canvas)
{
  return count_sweeps(self) * ENTRY_EMS * canvas->em;
}

static double get_min_height(const HpChart *self, const HpCanvas *canvas, double width)
{
  double plot = PLOT_MIN_HEIGHT_EMS * canvas->em;
  double legend = get_legend_height(self, canvas);

  return is_legend_beside(canvas, width) ? MAX(plot, legend) : plot + legend;
}

static HpBox get_area(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  if (is_legend_beside(canvas, box.width))
    box.width -= LEGEND_WIDTH_EMS * canvas->em;
  else
    box.height -= get_legend_height(self, canvas);
  return hp_axes_get_area(canvas, box, self->detailed);
}

/* The first line of a wheel's entry in the legend: where its text begins, and the room for it. */
static HpBox get_entry(const HpChart *self, const HpCanvas *canvas, HpBox box, int index)
{
  gboolean beside = is_legend_beside(canvas, box.width);
  double left = beside ? box.x + box.width - LEGEND_WIDTH_EMS * canvas->em : box.x;
  double top = beside ? box.y : box.y + box.height - get_legend_height(self, canvas);
  double x = left + (HP_SAMPLE_EMS + 1) * canvas->em;

  return (HpBox){x, top + (0.8 + index * ENTRY_EMS) * canvas->em,
                 box.x + box.width - 0.3 * canvas->em - x, 1.2 * canvas->em};
}

static void draw_frame(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  const HpComparison *comparison = &self->comparison;
  HpBox area = get_area(self, canvas, box);

  hp_axes_draw_hue(canvas, area, area.height, comparison->unit, self->detailed);
  hp_axes_draw_side(canvas, area, self->top, self->detailed ? _(comparison->measure->label) : NULL);
  for (int i = 0; i < count_sweeps(self); i++) {
    HpBox entry = get_entry(self, canvas, box, i);

    hp_canvas_draw_sample(canvas, get_pen(self, i), entry.x - (HP_SAMPLE_EMS + 0.5) * canvas->em,
                          entry.y);
    hp_canvas_draw_name(canvas, hp_wheel_get_label(get_wheel(self, i)), entry.x, entry.y,
                        entry.width - BANDS_EMS * canvas->em);
  }
}

static char *describe_bands(const HpChart *self, int index)
{
  int n = self->brightness[index].n_peaks;

  if (n == 0)
    return g_strdup(C_("brightness", "even"));
  if (self->comparison.measure == HP_MEASURE_PACE)
    return g_strdup_printf(hp_ngettext("%d fast band", "%d fast bands", n), n);
  return g_strdup_printf(hp_ngettext("%d bright band", "%d bright bands", n), n);
}

static char *describe_range(const HpBrightness *brightness, gboolean roomy)
{
  GString *text = g_string_new(NULL);
  int decimals = brightness->max < 0.1 ? 3 : 2;

  hp_number_append_fixed(text, brightness->min, decimals);
  hp_number_append_fixed(g_string_append(text, "–"), brightness->max, decimals);
  hp_brightness_append_ratio(brightness, g_string_append(text, roomy ? ", max/min " : " · "));
  hp_number_localize(text, 0);
  return g_string_free(text, FALSE);
}

static char *describe_peaks(const HpBrightness *brightness, const HpHueUnit *unit)
{
  GString *text = g_string_new(NULL);

  for (int i = 0; i < brightness->n_peaks; i++)
    hp_hue_unit_append(unit, (double)brightness->peaks[i] / HP_HUE_SAMPLES,
                       g_string_append(text, i > 0 ? " " : ""));
  return g_string_free(text, FALSE);
}

static void draw_entry(const HpChart *self, const HpCanvas *canvas, HpBox entry, int index)
{
  g_autofree char *bands = describe_bands(self, index);
  g_autofree char *range =
      describe_range(&self->brightness[index], entry.width >= ROOMY_ENTRY_EMS * canvas->em);
  g_autofree char *peaks = describe_peaks(&self->brightness[index], self->comparison.unit);

  hp_canvas_draw_text(canvas, HP_TEXT_PLAIN, bands, entry.x + entry.width, entry.y, 1);
  hp_canvas_draw_text(canvas, HP_TEXT_DIM, range, entry.x, entry.y + entry.height, 0);
  /* Many peaks would run into the range. The curve still has its dots. */
  if (self->brightness[index].n_peaks > SURELY_FITTING_PEAKS &&
      hp_canvas_measure_text(canvas, HP_TEXT_DIM, range) + canvas->em >
          entry.width - hp_canvas_measure_text(canvas, HP_TEXT_DIM, peaks))
    return;
  hp_canvas_draw_text(canvas, HP_TEXT_DIM, peaks, entry.x + entry.width, entry.y + entry.height, 1);
}

static void draw_wheel(const HpChart *self, const HpCanvas *canvas, HpBox area, int index)
{
  const HpBrightness *brightness = &self->brightness[index];
  const HpPen *pen = get_pen(self, index);
  double closed[HP_HUE_SAMPLES + 1];

  memcpy(closed, brightness->values, sizeof brightness->values);
  closed[HP_HUE_SAMPLES] = closed[0];
  hp_canvas_draw_curve(canvas, pen, area, closed, G_N_ELEMENTS(closed), self->top);

  cairo_save(canvas->cr);
  hp_canvas_use_pen(canvas, pen);
  for (int i = 0; i < brightness->n_peaks; i++) {
    int peak = brightness->peaks[i];

    cairo_arc(canvas->cr, area.x + area.width * peak / HP_HUE_SAMPLES,
              area.y + area.height * (1 - closed[peak] / self->top), pen->width + 1.4, 0, 2 * G_PI);
    cairo_fill(canvas->cr);
  }
  cairo_restore(canvas->cr);
}

static void draw_data(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  for (int i = 0; i < count_sweeps(self); i++)
    draw_wheel(self, canvas, get_area(self, canvas, box), i);
}

static void draw_figures(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  for (int i = 0; i < count_sweeps(self); i++)
    draw_entry(self, canvas, get_entry(self, canvas, box, i), i);
}

static void read_out(const HpChart *self, double hue, GString *out)
{
  for (int i = 0; i < count_sweeps(self); i++) {
    double value = self->brightness[i].values[hp_quantize_to(hue, HP_HUE_SAMPLES) % HP_HUE_SAMPLES];
    gsize start = g_string_append(out, i > 0 ? "\n" : "")->len;

    hp_number_append_fixed(out, value, 3);
    hp_number_localize(out, start);
    g_string_append_printf(out, "  %s", hp_wheel_get_label(get_wheel(self, i)));
  }
}

static void describe(const HpChart *self, GString *out)
{
  for (int i = 0; i < count_sweeps(self); i++) {
    g_autofree char *bands = describe_bands(self, i);
    g_autofree char *range = describe_range(&self->brightness[i], TRUE);
    g_autofree char *peaks = describe_peaks(&self->brightness[i], self->comparison.unit);

    g_string_append_printf(out, "%s%s: %s, %s %s", i > 0 ? "\n" : "",
                           hp_wheel_get_label(get_wheel(self, i)), range, bands, peaks);
  }
}

const HpChartKind hp_brightness_chart = {
    .update = update,
    .get_min_height = get_min_height,
    .get_area = get_area,
    .draw_frame = draw_frame,
    .draw_data = draw_data,
    .draw_figures = draw_figures,
    .read_out = read_out,
    .describe = describe,
};

int hp_brightness_chart_find_most_even(const HpChart *self)
{
  double lowest = INFINITY;
  double second = INFINITY;
  int found = -1;

  for (int i = 0; i < count_sweeps(self); i++) {
    double ratio = hp_brightness_get_ratio(&self->brightness[i]);

    second = MIN(second, MAX(lowest, ratio));
    if (ratio < lowest) {
      lowest = ratio;
      found = i;
    }
  }
  return count_sweeps(self) > 1 && second >= lowest * HP_EVEN_RATIO ? found : -1;
}
