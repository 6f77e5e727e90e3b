#include "hp-quick-knob.h"

#include "hp-signal.h"

/* What the range's own handler does, but it lays the trough out at once instead of asking to. */
static void value_changed_cb(GtkWidget *range, GtkAdjustment *adjustment)
{
  GtkWidget *trough = gtk_widget_get_first_child(range);
  int width = gtk_widget_get_width(trough);

  g_signal_emit_by_name(range, "value-changed");
  gtk_accessible_update_property(GTK_ACCESSIBLE(range), GTK_ACCESSIBLE_PROPERTY_VALUE_NOW,
                                 gtk_adjustment_get_value(adjustment), -1);
  if (gtk_widget_get_mapped(trough) && width > 0)
    GTK_WIDGET_GET_CLASS(trough)->size_allocate(trough, width, gtk_widget_get_height(trough), -1);
  else
    gtk_widget_queue_allocate(trough);
}

void hp_quick_knob_install(GtkRange *range)
{
  GtkAdjustment *adjustment = gtk_range_get_adjustment(range);

  if (gtk_get_minor_version() != 8)
    return;
  g_signal_handlers_block_matched(adjustment, G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DATA,
                                  g_signal_lookup("value-changed", GTK_TYPE_ADJUSTMENT), 0, NULL,
                                  NULL, range);
  hp_connect(adjustment, "value-changed", value_changed_cb, range);
}
