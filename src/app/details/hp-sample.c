#include "hp-sample.h"

#include "hp-paint.h"

#define LARGE_POINTS 18

/* Drawn by hand: a label's colour would need a new style sheet at every frame of a drag. */
struct _HpSample {
  GtkWidget parent_instance;

  PangoLayout *layout;
  HpPair pair;
};

G_DEFINE_FINAL_TYPE(HpSample, hp_sample, GTK_TYPE_WIDGET)

static void hp_sample_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  HpSample *self = HP_SAMPLE(widget);
  graphene_rect_t bounds = hp_paint_get_bounds(widget);
  GdkRGBA background = hp_color_to_rgba(hp_color_opaque(self->pair.background));
  GdkRGBA text = hp_color_to_rgba(hp_color_opaque(self->pair.text));
  int height = 0;

  pango_layout_set_width(self->layout, gtk_widget_get_width(widget) * PANGO_SCALE);
  pango_layout_get_pixel_size(self->layout, NULL, &height);
  int top = (gtk_widget_get_height(widget) - height) / 2;

  gtk_snapshot_append_color(snapshot, &background, &bounds);
  gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(0, top));
  gtk_snapshot_append_layout(snapshot, self->layout, &text);
}

static void hp_sample_finalize(GObject *object)
{
  g_object_unref(HP_SAMPLE(object)->layout);
  G_OBJECT_CLASS(hp_sample_parent_class)->finalize(object);
}

static void hp_sample_class_init(HpSampleClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_sample_finalize;
  widget_class->snapshot = hp_sample_snapshot;
  gtk_widget_class_set_css_name(widget_class, "sample");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void hp_sample_init(HpSample *self)
{
  self->layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
  pango_layout_set_alignment(self->layout, PANGO_ALIGN_CENTER);
  pango_layout_set_ellipsize(self->layout, PANGO_ELLIPSIZE_END);
  gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
}

void hp_sample_set_text(HpSample *self, const char *large, const char *normal)
{
  g_autofree char *text = g_strconcat(large ? large : "", large ? "   " : "", normal, NULL);
  g_autoptr(PangoAttrList) attributes = pango_attr_list_new();
  PangoAttribute *size = pango_attr_size_new(LARGE_POINTS * PANGO_SCALE);

  size->end_index = large ? strlen(large) : 0;
  pango_attr_list_insert(attributes, size);
  pango_layout_set_text(self->layout, text, -1);
  pango_layout_set_attributes(self->layout, attributes);
}

void hp_sample_set_pair(HpSample *self, HpPair pair)
{
  self->pair = pair;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}
