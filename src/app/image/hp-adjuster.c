#include "hp-adjuster.h"

#include "hp-accessible.h"
#include "hp-i18n.h"
#include "hp-number-entry.h"
#include "hp-quick-knob.h"
#include "hp-signal.h"

static const struct {
  const char *property;
  HpNumberRange range;
  int drag_digits;
} rows[] = {
    {"hue-shift", {N_("Hue Shift"), -180, 180, 1, 1}, 0},
    {"saturation-gain", {N_("Saturation Gain"), 0, 4, 2, 0.01}, 2},
    {"value-gain", {N_("Value Gain"), 0, 4, 2, 0.01}, 2},
};

static void value_changed_cb(HpNumberEntry *entry, GtkAdjustment *adjustment)
{
  hp_number_entry_set_value(entry, gtk_adjustment_get_value(adjustment));
}

static void add_row(GtkGrid *grid, HpPicture *picture, int row)
{
  const HpNumberRange *range = &rows[row].range;
  GtkWidget *scale =
      gtk_scale_new_with_range(GTK_ORIENTATION_HORIZONTAL, range->min, range->max, range->step);
  GtkAdjustment *adjustment = gtk_range_get_adjustment(GTK_RANGE(scale));
  HpNumberEntry *entry = g_object_new(HP_TYPE_NUMBER_ENTRY, NULL);

  g_object_set(scale, "hexpand", TRUE, "has-origin", FALSE, "round-digits", rows[row].drag_digits,
               NULL);
  hp_quick_knob_install(GTK_RANGE(scale));
  hp_widget_set_name(scale, _(range->label));
  hp_number_entry_set_range(entry, range);
  g_object_bind_property(picture, rows[row].property, adjustment, "value",
                         G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE);
  hp_connect(entry, "entered", gtk_adjustment_set_value, adjustment);
  hp_connect(adjustment, "value-changed", value_changed_cb, entry);
  value_changed_cb(entry, adjustment);

  gtk_grid_attach(grid,
                  g_object_new(GTK_TYPE_LABEL, "label", _(range->label), "xalign", 0.0,
                               "css-classes", (const char *[]){"caption", NULL}, NULL),
                  0, row, 1, 1);
  gtk_grid_attach(grid, scale, 1, row, 1, 1);
  gtk_grid_attach(grid, GTK_WIDGET(entry), 2, row, 1, 1);
}

GtkWidget *hp_adjuster_new(HpPicture *picture)
{
  GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 2, "column-spacing", 4, NULL);

  gtk_widget_add_css_class(grid, "sliders");
  for (int i = 0; i < (int)G_N_ELEMENTS(rows); i++)
    add_row(GTK_GRID(grid), picture, i);
  return grid;
}
