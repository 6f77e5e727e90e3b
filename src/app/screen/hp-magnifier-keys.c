#include "hp-magnifier-keys.h"

#include "hp-canvas.h"
#include "hp-i18n.h"
#include "hp-magnifier.h"

#include <gtk/gtk.h>
#include <math.h>

#define MAX_HINTS 6

/* In ems. */
#define MARGIN 0.7
#define LINE 2.1
#define CAP_HEIGHT 1.6
#define CAP_PADDING 0.45
#define GAP 1.4

typedef struct {
  const char *keys;
  const char *effect;
} Hint;

static int list_hints(HpPickRun *run, Hint hints[MAX_HINTS])
{
  HpPickMode mode = hp_pick_run_get_mode(run);
  guint n_colors = 0;
  int count = 0;

  hp_pick_run_get_colors(run, &n_colors);
  hints[count++] = (Hint){C_("keys", "Click, Enter"), C_("magnifier", "Pick")};
  if (mode == HP_PICK_ONE_OR_MORE)
    hints[count++] = (Hint){C_("keys", "Shift+Click"), C_("magnifier", "Pick and go on")};
  hints[count++] = (Hint){C_("keys", "Arrows"), C_("magnifier", "Move")};
  hints[count++] = (Hint){C_("keys", "Scroll, + −"), C_("magnifier", "Zoom")};
  hints[count++] = (Hint){"1 3 5", C_("magnifier", "Average")};
  hints[count++] =
      (Hint){C_("keys", "Esc"),
             mode == HP_PICK_SEVERAL || n_colors > 0 ? C_("magnifier", "Finish") : _("Cancel")};
  return count;
}

static PangoFontDescription *get_desktop_font(void)
{
  g_autofree char *name = NULL;
  int dpi = 0; /* in 1024ths */

  g_object_get(gtk_settings_get_default(), "gtk-font-name", &name, "gtk-xft-dpi", &dpi, NULL);

  PangoFontDescription *font = pango_font_description_from_string(name);
  double size = pango_font_description_get_size(font);
  if (!pango_font_description_get_size_is_absolute(font))
    size *= (dpi > 0 ? dpi / 1024.0 : 96) / 72;
  pango_font_description_set_absolute_size(font, MAX(size, 13 * PANGO_SCALE));
  return font;
}

static void draw_hint(const HpCanvas *canvas, const Hint *hint, double x, double y, double cap)
{
  double em = canvas->em;

  hp_canvas_use_ink(canvas, 0.18);
  cairo_rectangle(canvas->cr, round(x), round(y - CAP_HEIGHT * em / 2), round(cap),
                  round(CAP_HEIGHT * em));
  cairo_fill(canvas->cr);
  hp_canvas_draw_text(canvas, HP_TEXT_BOLD, hint->keys, x + cap / 2, y, 0.5);
  hp_canvas_draw_text(canvas, HP_TEXT_PLAIN, hint->effect, x + cap + CAP_PADDING * em, y, 0);
}

/* Gives the size that they take, and draws them if the canvas has a context. */
static HpBox lay_out(const HpCanvas *canvas, const Hint *hints, int count, double room)
{
  double em = canvas->em;
  double margin = MARGIN * em;
  double x = margin;
  HpBox box = {.height = LINE * em + margin};

  for (const Hint *hint = hints; hint < hints + count; hint++) {
    double cap = hp_canvas_measure_text(canvas, HP_TEXT_BOLD, hint->keys) + 2 * CAP_PADDING * em;
    double width =
        cap + CAP_PADDING * em + hp_canvas_measure_text(canvas, HP_TEXT_PLAIN, hint->effect);

    if (x > margin && x + width + margin > room) {
      x = margin;
      box.height += LINE * em;
    }
    if (canvas->cr)
      draw_hint(canvas, hint, x, round(box.height - (margin + LINE * em) / 2), cap);
    box.width = MAX(box.width, x + width + margin);
    x += width + GAP * em;
  }
  return box;
}

cairo_surface_t *hp_magnifier_keys_draw(HpPickRun *run, int room, int scale)
{
  PangoContext *context = pango_font_map_create_context(pango_cairo_font_map_get_default());
  g_autoptr(PangoLayout) layout = pango_layout_new(context);
  g_autoptr(PangoFontDescription) font = get_desktop_font();
  HpCanvas canvas = {.layout = layout,
                     .em = pango_units_to_double(pango_font_description_get_size(font)),
                     .ink = {1, 1, 1}};
  Hint hints[MAX_HINTS];
  int count = list_hints(run, hints);

  g_object_unref(context);
  pango_layout_set_font_description(layout, font);

  HpBox box = lay_out(&canvas, hints, count, (double)room / scale);
  cairo_surface_t *panel =
      hp_magnifier_create_panel((int)ceil(box.width), (int)ceil(box.height), scale);
  g_autoptr(cairo_t) cr = cairo_create(panel);
  canvas.cr = cr;
  lay_out(&canvas, hints, count, (double)room / scale);
  return panel;
}
