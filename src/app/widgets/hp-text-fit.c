#include "hp-text-fit.h"

#include "hp-signal.h"

#define LEAST_FONT_PIXELS 9.0
#define CARET_WIDTH 2
#define SHRINK 0.97

/* Text grows again only when it fills less of the room than this, so that its size does not flicker
 * as digits come and go in a drag. */
#define SLACK 0.75

typedef struct {
  GtkText *text;
  double scale;
  int room;
  gboolean stale;
} Fit;

static PangoAttrList *create_attributes(double scale)
{
  PangoAttrList *attributes = pango_attr_list_new();

  pango_attr_list_insert(attributes, pango_attr_scale_new(scale));
  return attributes;
}

static int get_width(PangoLayout *layout, double scale)
{
  g_autoptr(PangoAttrList) attributes = create_attributes(scale);
  int width = 0;

  pango_layout_set_attributes(layout, attributes);
  pango_layout_get_pixel_size(layout, &width, NULL);
  return width + CARET_WIDTH;
}

static double get_least_scale(PangoLayout *layout)
{
  /* GTK gives a widget's font an absolute size. */
  const PangoFontDescription *font =
      pango_context_get_font_description(pango_layout_get_context(layout));

  return LEAST_FONT_PIXELS * PANGO_SCALE / pango_font_description_get_size(font);
}

static double choose_scale(const Fit *fit, gboolean resized)
{
  g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(
      GTK_WIDGET(fit->text), gtk_editable_get_text(GTK_EDITABLE(fit->text)));
  int width = get_width(layout, fit->scale);
  double scale = 1;

  if (width <= fit->room && (fit->scale == 1 || (!resized && width >= SLACK * fit->room)))
    return fit->scale;
  /* Hinting makes widths jump, so no division would tell the scale. */
  while (get_width(layout, scale) > fit->room && scale * SHRINK >= get_least_scale(layout))
    scale *= SHRINK;
  return scale;
}

/* Also after the window's own layout, which is done again if this changes anything. */
static void refit(GtkWidget *text)
{
  Fit *fit = g_object_get_data(G_OBJECT(text), "hp-text-fit");
  int room = gtk_widget_get_width(text);
  gboolean resized = room != fit->room;

  if (room == 0 || (!resized && !fit->stale))
    return;
  fit->room = room;
  fit->stale = FALSE;

  double scale = choose_scale(fit, resized);
  if (scale == fit->scale)
    return;

  g_autoptr(PangoAttrList) attributes = create_attributes(scale);
  fit->scale = scale;
  gtk_text_set_attributes(fit->text, attributes);
}

/* Text that is replaced is empty in between, which must not undo the slack. */
static void changed_cb(GtkWidget *text, Fit *fit)
{
  fit->stale = TRUE;
  if (gtk_widget_get_mapped(text) && gtk_text_get_text_length(fit->text) > 0)
    refit(text);
}

static void realize_cb(GtkWidget *text)
{
  hp_connect(gtk_widget_get_frame_clock(text), "layout", refit, text);
}

static void unrealize_cb(GtkWidget *text)
{
  g_signal_handlers_disconnect_by_func(gtk_widget_get_frame_clock(text), refit, text);
}

void hp_text_fit(GtkText *text)
{
  Fit *fit = g_new(Fit, 1);

  *fit = (Fit){.text = text, .scale = 1};
  g_object_set_data_full(G_OBJECT(text), "hp-text-fit", fit, g_free);
  g_signal_connect(text, "changed", G_CALLBACK(changed_cb), fit);
  g_signal_connect_after(text, "realize", G_CALLBACK(realize_cb), NULL);
  g_signal_connect(text, "unrealize", G_CALLBACK(unrealize_cb), NULL);
}
