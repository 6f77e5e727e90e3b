#include "hp-patch.h"

#include "hp-contrast.h"
#include "hp-notation.h"
#include "hp-paint.h"
#include "hp-widget-util.h"

#include <adwaita.h>

struct _HpPatch {
  GtkWidget parent_instance;

  HpValue color;
  GdkRGBA shown;
};

G_DEFINE_FINAL_TYPE(HpPatch, hp_patch, GTK_TYPE_WIDGET)

#define LABELLED_HEIGHT 50
#define LABEL_INSET 8
#define FAINT_CONTRAST 1.7

/* A large patch in a row of colours has room to say which it is. */
static void paint_label(HpPatch *self, GtkSnapshot *snapshot)
{
  GtkWidget *widget = GTK_WIDGET(self);
  gboolean mapped = FALSE;
  HpValue plain = hp_value_unpack(hp_value_pack(&self->color, &mapped));
  g_autofree char *text = hp_value_to_text(mapped ? &self->color : &plain);
  g_autoptr(PangoLayout) layout = gtk_widget_create_pango_layout(widget, text);
  HpColor white = hp_color_opaque((HpRgb){1, 1, 1});
  float ink = hp_contrast_ratio(hp_value_to_srgb(&self->color), white) > 4.5 ? 1 : 0;
  int width = 0;
  int height = 0;

  pango_layout_get_pixel_size(layout, &width, &height);
  if (width + 2 * LABEL_INSET > gtk_widget_get_width(widget))
    return;
  gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(LABEL_INSET, gtk_widget_get_height(widget) -
                                                                         height - LABEL_INSET));
  gtk_snapshot_append_layout(snapshot, layout, &(GdkRGBA){ink, ink, ink, 1});
}

static void hp_patch_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  graphene_rect_t bounds = hp_paint_get_bounds(widget);
  const GdkRGBA *shown = &HP_PATCH(widget)->shown;

  if (shown->alpha < 1)
    hp_paint_checkers(snapshot, &bounds);
  gtk_snapshot_append_color(snapshot, shown, &bounds);
  if (bounds.size.height >= LABELLED_HEIGHT && gtk_widget_has_css_class(widget, "slot"))
    paint_label(HP_PATCH(widget), snapshot);
}

GdkContentProvider *hp_patch_create_content(HpPatch *self)
{
  char *text = hp_value_to_text(&self->color);
  g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
  GdkContentProvider *forms[] = {
      gdk_content_provider_new_typed(GDK_TYPE_RGBA, &self->shown),
      gdk_content_provider_new_typed(G_TYPE_STRING, text),
      gdk_content_provider_new_for_bytes(HP_VALUE_MIME_TYPE, bytes),
  };

  return gdk_content_provider_new_union(forms, G_N_ELEMENTS(forms));
}

void hp_patch_set_drag_icon(GdkDrag *drag, HpValue color)
{
  HpPatch *icon = hp_patch_new("medium");

  hp_patch_set_color(icon, color);
  gtk_drag_icon_set_child(GTK_DRAG_ICON(gtk_drag_icon_get_for_drag(drag)), GTK_WIDGET(icon));
}

static void begin_drag_cb(HpPatch *self, GdkDrag *drag)
{
  hp_patch_set_drag_icon(drag, self->color);
}

static void hp_patch_class_init(HpPatchClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  widget_class->snapshot = hp_patch_snapshot;
  gtk_widget_class_set_css_name(widget_class, "patch");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_PRESENTATION);
}

static void hp_patch_init(HpPatch *self)
{
  GtkEventController *drag =
      hp_widget_listen(GTK_WIDGET(self), GTK_EVENT_CONTROLLER(gtk_drag_source_new()), "prepare",
                       G_CALLBACK(hp_patch_create_content));

  g_signal_connect_swapped(drag, "drag-begin", G_CALLBACK(begin_drag_cb), self);
  gtk_widget_set_overflow(GTK_WIDGET(self), GTK_OVERFLOW_HIDDEN);
}

HpPatch *hp_patch_new(const char *css_class)
{
  HpPatch *self = g_object_new(HP_TYPE_PATCH, NULL);

  gtk_widget_add_css_class(GTK_WIDGET(self), css_class);
  return self;
}

HpValue hp_patch_get_color(HpPatch *self)
{
  return self->color;
}

/* Whether it could be lost on a light or a dark window. Only then is it worth a rim in a row. */
static gboolean is_faint(HpColor color)
{
  HpColor light = hp_color_opaque((HpRgb){1, 1, 1});
  HpColor dark = hp_color_opaque((HpRgb){0.2, 0.2, 0.2});

  return adw_style_manager_get_high_contrast(adw_style_manager_get_default()) || color.alpha < 1 ||
         hp_contrast_ratio(color, light) < FAINT_CONTRAST ||
         hp_contrast_ratio(color, dark) < FAINT_CONTRAST;
}

void hp_patch_set_color(HpPatch *self, HpValue color)
{
  GdkRGBA shown = hp_color_to_rgba(hp_value_to_srgb(&color));

  self->color = color;
  if (!gdk_rgba_equal(&shown, &self->shown)) {
    self->shown = shown;
    if (gtk_widget_has_css_class(GTK_WIDGET(self), "slot"))
      hp_widget_set_css_class(GTK_WIDGET(self), "faint", is_faint(hp_value_to_srgb(&color)));
    gtk_widget_queue_draw(GTK_WIDGET(self));
  }
}
