#include "hp-adjuster.h"

#include "hp-i18n.h"
#include "hp-number-entry.h"
#include "hp-widget-util.h"

enum { HUE, SATURATION, VALUE, N_ROWS };

static const HpNumberRange ranges[N_ROWS] = {
    {N_("Hue Shift"), -180, 180, 1, 1},
    {N_("Saturation Gain"), 0, 4, 2, 0.01},
    {N_("Value Gain"), 0, 4, 2, 0.01},
};

struct _HpAdjuster {
  GtkGrid parent_instance;

  HpScene *scene;
  GtkRange *scales[N_ROWS];
  HpNumberEntry *entries[N_ROWS];
  gboolean refreshing;
};

G_DEFINE_FINAL_TYPE(HpAdjuster, hp_adjuster, GTK_TYPE_GRID)

static void refresh(HpAdjuster *self)
{
  HpAdjustment adjustment = hp_scene_get_adjustment(self->scene);
  double values[N_ROWS] = {adjustment.hue * 360, adjustment.saturation, adjustment.value};

  self->refreshing = TRUE;
  for (int i = 0; i < N_ROWS; i++) {
    gtk_range_set_value(self->scales[i], values[i]);
    /* The scene also changes as the pointer moves, which must not drop what is being typed. */
    if (hp_number_entry_get_value(self->entries[i]) != values[i])
      hp_number_entry_set_value(self->entries[i], values[i]);
  }
  self->refreshing = FALSE;
}

static void value_changed_cb(HpAdjuster *self)
{
  if (!self->refreshing)
    hp_scene_set_adjustment(self->scene,
                            (HpAdjustment){gtk_range_get_value(self->scales[HUE]) / 360,
                                           gtk_range_get_value(self->scales[SATURATION]),
                                           gtk_range_get_value(self->scales[VALUE])});
}

static void add_row(HpAdjuster *self, int row)
{
  const HpNumberRange *range = &ranges[row];
  double neutral = row == HUE ? 0 : 1;
  GtkWidget *scale =
      gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, range->min, range->max, range->step);

  self->scales[row] = GTK_RANGE(scale);
  self->entries[row] = g_object_new(HP_TYPE_NUMBER_ENTRY, NULL);
  g_object_set(scale, "hexpand", TRUE, "has-origin", FALSE, "round-digits", row == HUE ? 0 : 2,
               NULL);
  gtk_range_set_value(self->scales[row], neutral);
  hp_widget_set_name(scale, _(range->label));
  hp_number_entry_set_range(self->entries[row], range);
  hp_number_entry_set_value(self->entries[row], neutral);
  g_signal_connect_swapped(scale, "value-changed", G_CALLBACK(value_changed_cb), self);
  g_signal_connect_object(self->entries[row], "entered", G_CALLBACK(gtk_range_set_value), scale,
                          G_CONNECT_SWAPPED);

  gtk_grid_attach(GTK_GRID(self),
                  g_object_new(GTK_TYPE_LABEL, "label", _(range->label), "xalign", 0.0,
                               "css-classes", (const char *[]){"caption", NULL}, NULL),
                  0, row, 1, 1);
  gtk_grid_attach(GTK_GRID(self), scale, 1, row, 1, 1);
  gtk_grid_attach(GTK_GRID(self), GTK_WIDGET(self->entries[row]), 2, row, 1, 1);
}

static void hp_adjuster_finalize(GObject *object)
{
  g_object_unref(HP_ADJUSTER(object)->scene);
  G_OBJECT_CLASS(hp_adjuster_parent_class)->finalize(object);
}

static void hp_adjuster_class_init(HpAdjusterClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_adjuster_finalize;
}

static void hp_adjuster_init(HpAdjuster *self)
{
  g_object_set(self, "row-spacing", 2, "column-spacing", 4, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(self), "sliders");
  for (int i = 0; i < N_ROWS; i++)
    add_row(self, i);
}

GtkWidget *hp_adjuster_new(HpScene *scene)
{
  HpAdjuster *self = g_object_new(HP_TYPE_ADJUSTER, NULL);

  self->scene = g_object_ref(scene);
  g_signal_connect_object(scene, "changed", G_CALLBACK(refresh), self, G_CONNECT_SWAPPED);
  return GTK_WIDGET(self);
}
