#include "hp-chart.h"
#include "hp-i18n.h"

#include <math.h>

/* One in three degrees lands on every corner, and Cairo adds gradient stops in quadratic time. */
#define SAMPLES 120

#define LEGEND_EMS (HP_SAMPLE_EMS + 0.9)
#define LANDMARKS_EMS 1.6
#define STRIP_GAP 5

static const HpPen pens[HP_MAX_EMITTERS] = {
    {0xe01b24, 0xff6b63, 3.0},
    {0x1a9450, 0x57e389, 2.5, {9, 4}},
    {0x1c64d8, 0x6aa8ff, 2.1, {4.5, 3}},
    {0xd98200, 0xffc04d, 1.8, {2, 2}},
};

static const char *const landmark_labels[HP_MAX_EMITTERS] = {N_("Red"), N_("Green"), N_("Blue"),
                                                             N_("Amber")};

static const HpWheel *get_wheel(const HpChart *self)
{
  return self->comparison.wheels[0];
}

static HpLevels get_levels(const HpChart *self, double hue)
{
  HpHsv hsv = self->comparison.hsv;

  return hp_wheel_get_levels(get_wheel(self), (HpHsv){hue, hsv.s, hsv.v});
}

static void update(HpChart *self)
{
  self->top = 1;
}

static double get_min_height(const HpChart *self, const HpCanvas *canvas, double width)
{
  return (self->detailed ? 16 : 9.5) * canvas->em;
}

static HpBox get_area(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  double landmarks = self->detailed ? LANDMARKS_EMS * canvas->em : 0;

  box = (HpBox){box.x, box.y + landmarks, box.width - LEGEND_EMS * canvas->em,
                box.height - landmarks};
  return hp_axes_get_area(canvas, box, self->detailed);
}

static double get_strip_height(const HpCanvas *canvas, HpBox area)
{
  return round(CLAMP(area.height / 9, 0.9 * canvas->em, 2.4 * canvas->em));
}

static HpBox get_curves_area(const HpCanvas *canvas, HpBox area)
{
  area.height = MAX(1, area.height - 2 * get_strip_height(canvas, area) - STRIP_GAP);
  return area;
}

static void draw_legend(const HpChart *self, const HpCanvas *canvas, HpBox curves)
{
  double x = curves.x + curves.width + 0.7 * canvas->em;

  for (int i = 0; i < get_wheel(self)->n_emitters; i++) {
    double y = curves.y + (0.3 + 1.35 * i) * canvas->em;

    hp_canvas_draw_sample(canvas, &pens[i], x, y);
    hp_canvas_draw_text(canvas, HP_TEXT_PLAIN, (char[]){HP_EMITTER_LETTERS[i], '\0'},
                        x + (HP_SAMPLE_EMS + 0.7) * canvas->em, y, 0.5);
  }
}

static void draw_landmarks(const HpChart *self, const HpCanvas *canvas, HpBox curves)
{
  const HpWheel *wheel = get_wheel(self);
  gboolean roomy = curves.width > 48 * canvas->em;

  for (int i = 0; i < wheel->n_emitters; i++) {
    double hue = wheel->landmarks[i] / 360;
    double x = curves.x + round(hue * (curves.width - 1));
    g_autoptr(GString) label = g_string_new(_(landmark_labels[i]));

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
  HpBox curves = get_curves_area(canvas, area);

  hp_axes_draw_hue(canvas, area, curves.height, self->comparison.unit, self->detailed);
  hp_axes_draw_side(canvas, curves, self->top, self->detailed ? _("Drive level") : NULL);
  draw_legend(self, canvas, curves);
  if (self->detailed)
    draw_landmarks(self, canvas, curves);
}

static void draw_data(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  HpBox area = get_area(self, canvas, box);
  double strip = get_strip_height(canvas, area);
  double levels[HP_MAX_EMITTERS][SAMPLES + 1];
  HpRgb colors[SAMPLES + 1];
  HpRgb greys[SAMPLES + 1];

  for (int i = 0; i <= SAMPLES; i++) {
    HpLevels sample = get_levels(self, (double)i / SAMPLES);

    for (int emitter = 0; emitter < HP_MAX_EMITTERS; emitter++)
      levels[emitter][i] = sample.level[emitter];
    colors[i] = hp_levels_to_preview(sample, self->comparison.amber);
    greys[i] = hp_levels_to_grey(sample, self->comparison.amber);
  }

  double bottom = area.y + area.height;
  hp_fill_gradient(canvas->cr, (HpBox){area.x, bottom - 2 * strip, area.width, strip}, colors,
                   G_N_ELEMENTS(colors));
  hp_fill_gradient(canvas->cr, (HpBox){area.x, bottom - strip, area.width, strip}, greys,
                   G_N_ELEMENTS(greys));
  for (int emitter = 0; emitter < get_wheel(self)->n_emitters; emitter++)
    hp_canvas_draw_curve(canvas, &pens[emitter], get_curves_area(canvas, area), levels[emitter],
                         SAMPLES + 1, self->top);
}

static void read_out(const HpChart *self, double hue, GString *out)
{
  hp_levels_append(get_levels(self, hue), get_wheel(self)->n_emitters, out);
}

static void describe(const HpChart *self, GString *out)
{
  g_string_append(out, _(get_wheel(self)->summary));
}

const HpChartKind hp_curves_chart = {
    update, get_min_height, get_area, draw_frame, draw_data, read_out, describe,
};
