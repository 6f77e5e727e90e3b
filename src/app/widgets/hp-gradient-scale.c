#include "hp-gradient-scale.h"

#include "hp-paint.h"

struct _HpGradientScale {
  GtkScale parent_instance;

  guint32 colors[HP_SCALE_STOPS];
};

G_DEFINE_FINAL_TYPE(HpGradientScale, hp_gradient_scale, GTK_TYPE_SCALE)

static void hp_gradient_scale_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  HpGradientScale *self = HP_GRADIENT_SCALE(widget);
  gboolean mirrored = gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL;
  GskColorStop stops[HP_SCALE_STOPS];
  GdkRectangle trough;
  GskRoundedRect outline;

  for (int i = 0; i < HP_SCALE_STOPS; i++)
    stops[i] = (GskColorStop){(float)i / (HP_SCALE_STOPS - 1),
                              hp_color_to_rgba(hp_color_unpack(self->colors[i]))};

  gtk_range_get_range_rect(GTK_RANGE(widget), &trough);
  graphene_rect_t bounds = GRAPHENE_RECT_INIT(trough.x, trough.y, trough.width, trough.height);
  graphene_point_t ends[] = {{(float)trough.x, 0}, {(float)(trough.x + trough.width), 0}};

  gsk_rounded_rect_init_from_rect(&outline, &bounds, bounds.size.height / 2);
  gtk_snapshot_push_rounded_clip(snapshot, &outline);
  if (stops[0].color.alpha < 1)
    hp_paint_checkers(snapshot, &bounds);
  gtk_snapshot_append_linear_gradient(snapshot, &bounds, &ends[mirrored], &ends[!mirrored], stops,
                                      HP_SCALE_STOPS);
  gtk_snapshot_pop(snapshot);

  GTK_WIDGET_CLASS(hp_gradient_scale_parent_class)->snapshot(widget, snapshot);
}

static void hp_gradient_scale_class_init(HpGradientScaleClass *klass)
{
  GTK_WIDGET_CLASS(klass)->snapshot = hp_gradient_scale_snapshot;
}

static void hp_gradient_scale_init(HpGradientScale *self)
{
  gtk_scale_set_has_origin(GTK_SCALE(self), FALSE);
  gtk_widget_set_hexpand(GTK_WIDGET(self), TRUE);
  gtk_widget_add_css_class(GTK_WIDGET(self), "gradient");
}

void hp_gradient_scale_set_colors(HpGradientScale *self, const HpColor colors[HP_SCALE_STOPS])
{
  for (int i = 0; i < HP_SCALE_STOPS; i++) {
    guint32 packed = hp_color_pack(colors[i]);

    if (packed != self->colors[i]) {
      self->colors[i] = packed;
      gtk_widget_queue_draw(GTK_WIDGET(self));
    }
  }
}
