#include "hp-wrap-text.h"

#include "hp-code-line.h"

struct _HpWrapText {
  GtkWidget parent_instance;

  PangoLayout *layout;
  HpCodeLine *line; /* of the layout */
  int min_chars;
  /* Its size depends on these alone, and not on the text of the moment. Either may be NULL. */
  char *reserved;
  char *tallest;
};

G_DEFINE_FINAL_TYPE(HpWrapText, hp_wrap_text, GTK_TYPE_WIDGET)

/* `width` is -1 for a single line. */
static PangoRectangle measure_text(HpWrapText *self, const char *text, int width)
{
  g_autoptr(PangoLayout) layout = pango_layout_copy(self->layout);
  PangoRectangle extents;

  pango_layout_set_text(layout, text ? text : "", -1);
  pango_layout_set_width(layout, width < 0 ? -1 : width * PANGO_SCALE);
  pango_layout_get_pixel_extents(layout, NULL, &extents);
  return extents;
}

static GtkSizeRequestMode hp_wrap_text_get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void hp_wrap_text_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                 int *minimum, int *natural, int *minimum_baseline,
                                 int *natural_baseline)
{
  HpWrapText *self = HP_WRAP_TEXT(widget);

  if (orientation == GTK_ORIENTATION_VERTICAL) {
    int reserved = measure_text(self, self->reserved, for_size).height;
    int tallest = measure_text(self, self->tallest, for_size).height;

    *minimum = *natural = MAX(reserved, tallest);
    return;
  }

  g_autofree char *digits = g_strnfill(self->min_chars, '0');
  int least = measure_text(self, digits, -1).width;

  *natural = self->reserved ? measure_text(self, self->reserved, -1).width : least;
  *minimum = MIN(least, *natural);
}

static gboolean overflows(HpWrapText *self)
{
  return hp_code_line_get_height(self->line) > gtk_widget_get_height(GTK_WIDGET(self));
}

static void fit_to_text(HpWrapText *self)
{
  const char *text = pango_layout_get_text(self->layout);

  if (g_strcmp0(self->tallest, text) == 0)
    return;
  g_free(self->tallest);
  self->tallest = g_strdup(text);
  gtk_widget_queue_resize(GTK_WIDGET(self));
}

static gboolean fit_cb(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  fit_to_text(HP_WRAP_TEXT(widget));
  return G_SOURCE_REMOVE;
}

static void hp_wrap_text_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  HpWrapText *self = HP_WRAP_TEXT(widget);

  pango_layout_set_width(self->layout, width * PANGO_SCALE);
  /* Text that fitted at the last width may not at this one, and a layout cannot ask for another. */
  if (overflows(self))
    gtk_widget_add_tick_callback(widget, fit_cb, NULL, NULL);
}

static void hp_wrap_text_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  HpWrapText *self = HP_WRAP_TEXT(widget);
  int top = (gtk_widget_get_height(widget) - hp_code_line_get_height(self->line)) / 2;
  GdkRGBA ink;

  gtk_style_context_get_color(gtk_widget_get_style_context(widget), &ink);
  gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(0, top));
  hp_code_line_snapshot(self->line, snapshot, &ink);
}

static void hp_wrap_text_unmap(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(hp_wrap_text_parent_class)->unmap(widget);
  fit_to_text(HP_WRAP_TEXT(widget));
}

static void hp_wrap_text_finalize(GObject *object)
{
  HpWrapText *self = HP_WRAP_TEXT(object);

  hp_code_line_free(self->line);
  g_object_unref(self->layout);
  g_free(self->reserved);
  g_free(self->tallest);
  G_OBJECT_CLASS(hp_wrap_text_parent_class)->finalize(object);
}

static void hp_wrap_text_class_init(HpWrapTextClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_wrap_text_finalize;
  widget_class->get_request_mode = hp_wrap_text_get_request_mode;
  widget_class->measure = hp_wrap_text_measure;
  widget_class->size_allocate = hp_wrap_text_size_allocate;
  widget_class->snapshot = hp_wrap_text_snapshot;
  widget_class->unmap = hp_wrap_text_unmap;
  gtk_widget_class_set_css_name(widget_class, "label");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_LABEL);
}

static void hp_wrap_text_init(HpWrapText *self)
{
  g_autoptr(PangoAttrList) attributes = pango_attr_list_new();

  /* A hyphen where a code breaks would read as part of it. */
  pango_attr_list_insert(attributes, pango_attr_insert_hyphens_new(FALSE));
  pango_attr_list_insert(attributes, pango_attr_font_features_new("tnum"));
  self->min_chars = 12;
  self->layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
  pango_layout_set_attributes(self->layout, attributes);
  pango_layout_set_wrap(self->layout, PANGO_WRAP_WORD_CHAR);
  self->line = hp_code_line_new(self->layout);
}

void hp_wrap_text_set(HpWrapText *self, GtkWidget *control, const char *text)
{
  GtkWidget *widget = GTK_WIDGET(self);

  if (g_str_equal(pango_layout_get_text(self->layout), text))
    return;
  pango_layout_set_text(self->layout, text, -1);
  if (!gtk_widget_get_mapped(widget) || overflows(self))
    fit_to_text(self);
  gtk_widget_queue_draw(widget);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);
  if (control)
    gtk_accessible_update_property(GTK_ACCESSIBLE(control), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                   text, -1);
}

void hp_wrap_text_reserve(HpWrapText *self, const char *longest)
{
  if (g_strcmp0(self->reserved, longest) == 0)
    return;
  g_free(self->reserved);
  self->reserved = g_strdup(longest);
  g_clear_pointer(&self->tallest, g_free);
  gtk_widget_queue_resize(GTK_WIDGET(self));
}

void hp_wrap_text_set_min_chars(HpWrapText *self, int min_chars)
{
  self->min_chars = min_chars;
  gtk_widget_queue_resize(GTK_WIDGET(self));
}

void hp_wrap_text_align_right(HpWrapText *self)
{
  pango_layout_set_alignment(self->layout, PANGO_ALIGN_RIGHT);
}
