#include "hp-warm-fonts.h"

#include "hp-canvas.h"

#include <gtk/gtk.h>

#define DIGITS "0123456789.,"
#define HEX "#0123456789abcdef"
#define LETTERS "abcdefghilmnoprstuvwxyBCEHLNOPRSV"

/* The styles of the first screen, as style.css and libadwaita 1.2 have them. One that is wrong or
 * missing here costs only time. */
static const struct {
  const char *family; /* NULL for the desktop's */
  PangoWeight weight;
  double scale; /* of the desktop's size; 0 where there are points instead */
  double points;
  const char *text;
} styles[] = {
    {.weight = PANGO_WEIGHT_NORMAL, .scale = 1, .text = DIGITS LETTERS},
    {.weight = PANGO_WEIGHT_BOLD, .scale = 1, .text = LETTERS},
    {.weight = PANGO_WEIGHT_NORMAL, .scale = 0.8, .text = DIGITS LETTERS},
    {.weight = PANGO_WEIGHT_BOLD, .scale = 0.8, .text = LETTERS},
    {.weight = PANGO_WEIGHT_NORMAL, .points = 9, .text = DIGITS LETTERS},
    {.weight = PANGO_WEIGHT_BOLD, .points = 9, .text = "RGBHSVL"},
    {.weight = PANGO_WEIGHT_BOLD, .points = 11, .text = LETTERS},
    {.family = "monospace", .weight = PANGO_WEIGHT_NORMAL, .scale = 1, .text = HEX},
    {.family = "monospace", .weight = PANGO_WEIGHT_NORMAL, .scale = 0.92, .text = HEX},
    {.family = "monospace", .weight = PANGO_WEIGHT_NORMAL, .points = 9, .text = DIGITS "RGBY"},
};

typedef struct {
  PangoLayout *layout; /* of a font map that no other thread knows */
  double points;       /* the desktop's size */
} Work;

static void draw_style(const Work *work, cairo_t *cr, gsize index)
{
  PangoContext *context = pango_layout_get_context(work->layout);
  g_autoptr(PangoFontDescription) font =
      pango_font_description_copy(pango_context_get_font_description(context));
  double points = styles[index].points + styles[index].scale * work->points;
  double pixels = points * pango_cairo_context_get_resolution(context) / 72;

  if (styles[index].family)
    pango_font_description_set_family(font, styles[index].family);
  pango_font_description_set_weight(font, styles[index].weight);
  pango_font_description_set_absolute_size(font, pango_units_from_double(pixels));
  pango_layout_set_font_description(work->layout, font);
  pango_layout_set_text(work->layout, styles[index].text, -1);
  pango_cairo_show_layout(cr, work->layout);
}

/* Gives back the font map. */
static gpointer warm_in_thread(gpointer data)
{
  g_autofree Work *work = data;
  g_autoptr(PangoLayout) layout = work->layout;
  g_autoptr(cairo_surface_t) image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, 600, 20);
  g_autoptr(cairo_t) cr = cairo_create(image);

  for (gsize i = 0; i < G_N_ELEMENTS(styles); i++)
    draw_style(work, cr, i);
  return g_object_ref(pango_context_get_font_map(pango_layout_get_context(layout)));
}

static double get_desktop_points(void)
{
  g_autofree char *name = NULL;

  g_object_get(gtk_settings_get_default(), "gtk-font-name", &name, NULL);

  g_autoptr(PangoFontDescription) font = pango_font_description_from_string(name ? name : "");
  return pango_units_to_double(pango_font_description_get_size(font));
}

/* Only a widget can be given the desktop's font with its settings for hinting. */
static PangoLayout *create_layout(void)
{
  g_autoptr(GtkWidget) widget = g_object_ref_sink(gtk_drawing_area_new());
  g_autoptr(PangoFontMap) font_map = pango_cairo_font_map_new();

  gtk_widget_set_font_map(widget, font_map);
  return gtk_widget_create_pango_layout(widget, NULL);
}

GThread *hp_warm_fonts_start(void)
{
  Work *work = g_new(Work, 1);

  *work = (Work){create_layout(), get_desktop_points()};
  return g_thread_new("fonts", warm_in_thread, work);
}

void hp_warm_fonts_finish(GThread *thread)
{
  g_autoptr(PangoFontMap) font_map = g_thread_join(thread);

  pango_cairo_font_map_set_default(PANGO_CAIRO_FONT_MAP(font_map));
}
