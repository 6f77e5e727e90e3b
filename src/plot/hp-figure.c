#include "hp-figure.h"

#include "hp-atomic-file.h"
#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-number.h"
#include "hp-plane.h"
#include "hp-string.h"
#include "hp-table.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>

/* Sizes are in points, and a PNG has two pixels to each. */
#define PNG_SCALE 2
#define EM 11.0
#define MARGIN 20.0
#define HEADING 50.0
#define PANEL_HEADING 20.0

static char *format_percent(double share)
{
  GString *text = g_string_new(NULL);

  hp_number_append_local(text, share * 100, 1);
  return g_string_free(g_string_append_c(text, '%'), FALSE);
}

static int count_sweeps(const HpFigure *self)
{
  return hp_comparison_get_length(&self->comparison);
}

static gboolean shows_amber(const HpFigure *self)
{
  for (int i = 0; i < count_sweeps(self); i++)
    if (hp_ids_find(hp_comparison_get_sweep(&self->comparison, i)->ids, 'y') >= 0)
      return TRUE;
  return FALSE;
}

static char *get_comparison_caption(const HpFigure *self)
{
  const HpSweep *first = hp_comparison_get_sweep(&self->comparison, 0);
  g_autofree char *saturation = format_percent(self->comparison.hsv.s);
  g_autofree char *value = format_percent(self->comparison.hsv.v);
  g_autofree char *brightness = format_percent(first->evening.brightness);
  g_autofree char *pace = format_percent(first->evening.pace);
  g_autofree char *light = hp_excerpt(first->light->label, -1);
  GString *caption = g_string_new(NULL);
  char amber[HP_HEX_SIZE];

  if (first->light->is_screen && shows_amber(self))
    g_string_printf(caption, _("Saturation %s, value %s. Amber (Y) is approximated as %s."),
                    saturation, value,
                    hp_color_to_hex(hp_color_opaque(first->light->amber), amber));
  else
    g_string_printf(caption, _("Saturation %s, value %s."), saturation, value);
  if (!first->light->is_screen)
    g_string_append_printf(g_string_append_c(caption, ' '), _("Light: %s."), light);
  if (first->evening.brightness > 0 || first->evening.pace > 0)
    g_string_append_printf(g_string_append_c(caption, ' '), _("Even brightness %s, even pace %s."),
                           brightness, pace);
  return g_string_free(caption, FALSE);
}

/* Takes `comparison`. */
static void draw_chart(const HpChartKind *kind, HpComparison comparison, const HpCanvas *canvas,
                       HpBox box)
{
  g_auto(HpChart) chart = {.kind = kind, .comparison = comparison, .detailed = TRUE};

  kind->update(&chart);
  hp_chart_draw(&chart, canvas, box);
}

static int count_columns(const HpFigure *self)
{
  return MIN(count_sweeps(self), 2);
}

static int count_rows(const HpFigure *self)
{
  return (count_sweeps(self) + 1) / 2;
}

static HpBox get_curves_size(const HpFigure *self)
{
  return count_columns(self) == 1 ? (HpBox){0, 0, 680, 360}
                                  : (HpBox){0, 0, 920, 270 * count_rows(self)};
}

static void draw_curves(const HpFigure *self, const HpCanvas *canvas, HpBox box)
{
  int columns = count_columns(self);
  double width = (box.width + MARGIN) / columns;
  double height = box.height / count_rows(self);

  for (int i = 0; i < count_sweeps(self); i++) {
    int row = i / columns;
    HpBox panel = {box.x + i % columns * width, box.y + row * height + PANEL_HEADING,
                   width - MARGIN, height - PANEL_HEADING - EM};
    const HpSweep *sweep = hp_comparison_get_sweep(&self->comparison, i);

    hp_canvas_draw_name(canvas, hp_wheel_get_label(sweep->wheel), panel.x, panel.y - EM,
                        panel.width);
    draw_chart(&hp_curves_chart, hp_comparison_copy_for(&self->comparison, sweep), canvas, panel);
  }
}

static HpBox get_brightness_size(const HpFigure *self)
{
  return (HpBox){0, 0, 880, MAX(340, 3 * EM * count_sweeps(self))};
}

static void draw_brightness(const HpFigure *self, const HpCanvas *canvas, HpBox box)
{
  draw_chart(&hp_brightness_chart, hp_comparison_copy(&self->comparison), canvas, box);
}

static HpBox get_plane_size(const HpFigure *self)
{
  return (HpBox){0, 0, 680, 360};
}

static char *get_plane_caption(const HpFigure *self)
{
  g_autofree char *lightness = format_percent(self->lightness);

  return g_strdup_printf(_("Lightness %s."), lightness);
}

static void draw_plane(const HpFigure *self, const HpCanvas *canvas, HpBox box)
{
  HpBox area = hp_axes_get_area(canvas, box, TRUE);

  hp_axes_draw_hue(canvas, area, 0, self->comparison.unit, TRUE);
  hp_axes_draw_side(canvas, area, 1, _("HSL Saturation"));
  hp_plane_draw_hs(canvas->cr, area, self->lightness);
}

const HpFigureKind hp_figure_kinds[HP_N_FIGURE_KINDS] = {
    {"curves", N_("Levels by Hue"), get_curves_size, get_comparison_caption, draw_curves},
    {"brightness", N_("Brightness by Hue"), get_brightness_size, get_comparison_caption,
     draw_brightness},
    {"plane", N_("HSL Plane"), get_plane_size, get_plane_caption, draw_plane},
};

const HpFigureKind *hp_figure_kind_find(const char *name, GError **error)
{
  int index =
      hp_table_find(hp_figure_kinds, HP_N_FIGURE_KINDS, sizeof *hp_figure_kinds, name, error);

  return index < 0 ? NULL : &hp_figure_kinds[index];
}

static cairo_surface_t *begin_png(cairo_write_func_t write, void *closure, double width,
                                  double height)
{
  cairo_surface_t *surface = cairo_image_surface_create(
      CAIRO_FORMAT_RGB24, (int)(width * PNG_SCALE), (int)(height * PNG_SCALE));

  cairo_surface_set_device_scale(surface, PNG_SCALE, PNG_SCALE);
  return surface;
}

const HpFigureFormat hp_figure_formats[HP_N_FIGURE_FORMATS] = {
    {"png", "PNG", begin_png},
    {"svg", "SVG", cairo_svg_surface_create_for_stream},
    {"pdf", "PDF", cairo_pdf_surface_create_for_stream},
};

const HpFigureFormat *hp_figure_format_find(const char *path, GError **error)
{
  const char *dot = strrchr(path, '.');
  int index = hp_table_find(hp_figure_formats, HP_N_FIGURE_FORMATS, sizeof *hp_figure_formats,
                            dot ? dot + 1 : "", NULL);

  if (index >= 0)
    return &hp_figure_formats[index];
  g_set_error_literal(error, HP_ERROR, HP_ERROR_INVALID,
                      _("The file’s name must end in .png, .svg or .pdf"));
  return NULL;
}

static PangoLayout *create_layout(cairo_t *cr)
{
  PangoLayout *layout = pango_cairo_create_layout(cr);
  PangoContext *context = pango_layout_get_context(layout);
  g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Cantarell, Sans");
  cairo_font_options_t *options = cairo_font_options_create();

  /* A figure is shown at any size, on any screen. */
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_NONE);
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  pango_cairo_context_set_font_options(context, options);
  cairo_font_options_destroy(options);
  pango_context_set_round_glyph_positions(context, FALSE);

  pango_font_description_set_absolute_size(font, EM * PANGO_SCALE);
  pango_context_set_font_description(context, font);
  return layout;
}

const char *hp_figure_kind_get_title(const HpFigureKind *self, const HpMeasure *measure)
{
  return self->draw == draw_brightness ? hp_measure_get_title(measure) : _(self->title);
}

static cairo_status_t draw(const HpFigure *self, cairo_surface_t *surface, HpBox size)
{
  g_autoptr(cairo_t) cr = cairo_create(surface);
  g_autoptr(PangoLayout) layout = create_layout(cr);
  g_autofree char *caption = self->kind->get_caption(self);
  HpCanvas canvas = {.cr = cr, .layout = layout, .em = EM};

  cairo_set_source_rgb(cr, 1, 1, 1);
  cairo_paint(cr);
  hp_canvas_draw_text(&canvas, HP_TEXT_TITLE,
                      hp_figure_kind_get_title(self->kind, self->comparison.measure), MARGIN,
                      MARGIN + EM / 2, 0);
  hp_canvas_draw_text(&canvas, HP_TEXT_DIM, caption, MARGIN, MARGIN + 2.4 * EM, 0);
  self->kind->draw(self, &canvas, (HpBox){MARGIN, MARGIN + HEADING, size.width, size.height});
  return cairo_status(cr);
}

static cairo_status_t append_cb(void *bytes, const unsigned char *data, unsigned int length)
{
  g_byte_array_append(bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

gboolean hp_figure_save(const HpFigure *self, const char *path, GError **error)
{
  const HpFigureFormat *format = hp_figure_format_find(path, error);

  if (!format)
    return FALSE;

  HpBox size = self->kind->get_size(self);
  g_autoptr(GByteArray) bytes = g_byte_array_new();
  g_autoptr(cairo_surface_t) surface =
      format->begin(append_cb, bytes, size.width + 2 * MARGIN, size.height + HEADING + 2 * MARGIN);
  cairo_status_t status = draw(self, surface, size);

  if (!status && cairo_surface_get_type(surface) == CAIRO_SURFACE_TYPE_IMAGE)
    status = cairo_surface_write_to_png_stream(surface, append_cb, bytes);
  cairo_surface_finish(surface);
  if (!status)
    status = cairo_surface_status(surface);
  if (status)
    return hp_fail(error, _("Could not draw the figure: %s"), cairo_status_to_string(status));
  return hp_atomic_file_save(path, bytes->data, bytes->len, error);
}
