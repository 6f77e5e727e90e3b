#include "hp-chart-area.h"

#include "hp-layer.h"
#include "hp-paint.h"
#include "hp-signal.h"

#include <adwaita.h>
#include <math.h>

#define MIN_WIDTH 240

typedef struct {
  PangoLayout *layout;
  cairo_surface_t *frame; /* NULL when it has to be drawn again */
  HpLayer *layer;         /* the frame with the data on it */

  /* What the frame was drawn with, since a thread cannot ask the widget. */
  HpCanvas canvas;
  HpBox box;
} HpChartAreaPrivate;

G_DEFINE_ABSTRACT_TYPE_WITH_PRIVATE(HpChartArea, hp_chart_area, GTK_TYPE_WIDGET)

void hp_chart_area_wait(HpChartArea *self)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);

  hp_layer_wait(priv->layer);
}

void hp_chart_area_begin_data(HpChartArea *self)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);

  hp_layer_begin(priv->layer);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void hp_chart_area_forget_data(HpChartArea *self)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);

  hp_layer_forget(priv->layer);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void hp_chart_area_forget_frame(HpChartArea *self)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);

  hp_layer_release(priv->layer);
  g_clear_pointer(&priv->frame, cairo_surface_destroy);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static HpCanvas get_canvas(HpChartArea *self)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);

  if (!priv->layout)
    priv->layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), NULL);
  return hp_paint_get_canvas(GTK_WIDGET(self), priv->layout);
}

static void draw_part(HpChartArea *self, HpChartPart draw, cairo_t *cr)
{
  const HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);
  HpCanvas canvas = priv->canvas;

  canvas.cr = cr;
  if (draw)
    draw(self, &canvas, priv->box);
}

static void draw_frame(HpChartArea *self)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);
  GtkWidget *widget = GTK_WIDGET(self);

  priv->frame = hp_paint_create_cover(widget);
  priv->canvas = get_canvas(self);
  priv->box = (HpBox){0, 0, gtk_widget_get_width(widget), gtk_widget_get_height(widget)};

  g_autoptr(cairo_t) cr = cairo_create(priv->frame);
  draw_part(self, HP_CHART_AREA_GET_CLASS(self)->draw_frame, cr);
}

static void draw_layer(GtkWidget *widget, cairo_t *cr)
{
  HpChartArea *self = HP_CHART_AREA(widget);
  const HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);

  cairo_set_source_surface(cr, priv->frame, 0, 0);
  cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint(cr);
  cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
  draw_part(self, HP_CHART_AREA_GET_CLASS(self)->draw_data, cr);
}

static void finish_layer(GtkWidget *widget, cairo_t *cr)
{
  draw_part(HP_CHART_AREA(widget), HP_CHART_AREA_GET_CLASS(widget)->draw_figures, cr);
}

static void hp_chart_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  HpChartArea *self = HP_CHART_AREA(widget);
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);

  if (!priv->frame)
    draw_frame(self);
  hp_layer_snapshot(priv->layer, snapshot);
}

static GtkSizeRequestMode hp_chart_area_get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void hp_chart_area_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                  int *minimum, int *natural, int *minimum_baseline,
                                  int *natural_baseline)
{
  HpChartArea *self = HP_CHART_AREA(widget);
  HpCanvas canvas = get_canvas(self);
  double width = for_size < 0 ? G_MAXINT : for_size;

  *minimum = *natural =
      orientation == GTK_ORIENTATION_HORIZONTAL
          ? MIN_WIDTH
          : (int)ceil(HP_CHART_AREA_GET_CLASS(self)->get_min_height(self, &canvas, width));
}

static void hp_chart_area_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(HP_CHART_AREA(widget));

  if (priv->frame && !hp_paint_image_covers(priv->frame, widget))
    hp_chart_area_forget_frame(HP_CHART_AREA(widget));
}

static void hp_chart_area_system_setting_changed(GtkWidget *widget, GtkSystemSetting setting)
{
  GTK_WIDGET_CLASS(hp_chart_area_parent_class)->system_setting_changed(widget, setting);
  hp_chart_area_forget_frame(HP_CHART_AREA(widget));
  gtk_widget_queue_resize(widget);
}

static void hp_chart_area_css_changed(GtkWidget *widget, GtkCssStyleChange *change)
{
  GTK_WIDGET_CLASS(hp_chart_area_parent_class)->css_changed(widget, change);
  hp_chart_area_forget_frame(HP_CHART_AREA(widget));
}

static void hp_chart_area_unmap(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(hp_chart_area_parent_class)->unmap(widget);
  hp_chart_area_forget_frame(HP_CHART_AREA(widget));
}

static void hp_chart_area_finalize(GObject *object)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(HP_CHART_AREA(object));

  hp_layer_free(priv->layer);
  g_clear_pointer(&priv->frame, cairo_surface_destroy);
  g_clear_object(&priv->layout);
  G_OBJECT_CLASS(hp_chart_area_parent_class)->finalize(object);
}

static void hp_chart_area_class_init(HpChartAreaClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_chart_area_finalize;
  widget_class->snapshot = hp_chart_area_snapshot;
  widget_class->get_request_mode = hp_chart_area_get_request_mode;
  widget_class->measure = hp_chart_area_measure;
  widget_class->size_allocate = hp_chart_area_size_allocate;
  widget_class->system_setting_changed = hp_chart_area_system_setting_changed;
  widget_class->css_changed = hp_chart_area_css_changed;
  widget_class->unmap = hp_chart_area_unmap;
  gtk_widget_class_set_css_name(widget_class, "chart");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
}

static void hp_chart_area_init(HpChartArea *self)
{
  HpChartAreaPrivate *priv = hp_chart_area_get_instance_private(self);

  priv->layer = hp_layer_new(GTK_WIDGET(self), draw_layer, finish_layer);
  g_signal_connect(self, "notify::scale-factor", G_CALLBACK(hp_chart_area_forget_frame), NULL);
  hp_connect(adw_style_manager_get_default(), "notify", hp_chart_area_forget_frame, self);
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
  gtk_widget_set_direction(GTK_WIDGET(self), GTK_TEXT_DIR_LTR);
}
