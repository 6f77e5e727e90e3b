#include "hp-wheels-button.h"

#include "hp-accessible.h"
#include "hp-checklist.h"
#include "hp-choices.h"
#include "hp-fit.h"
#include "hp-i18n.h"

static GtkWidget *create_button(GtkPopover *popover, const char *action, GVariant *target)
{
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "valign", GTK_ALIGN_CENTER, "action-target",
                                   target, "action-name", action, NULL);

  gtk_widget_add_css_class(button, "flat");
  g_signal_connect_swapped(button, "clicked", G_CALLBACK(gtk_popover_popdown), popover);
  return button;
}

static HpChecklistItem create_item(GtkPopover *popover, const HpWheel *wheel)
{
  const char *what = wheel->outline ? _("Edit") : _("Duplicate and Edit");
  g_autofree char *name = g_strdup_printf("%s: %s", hp_wheel_get_label(wheel), what);
  GtkWidget *button = create_button(popover, wheel->outline ? "compare.edit" : "compare.duplicate",
                                    g_variant_new_string(wheel->name));

  gtk_button_set_icon_name(GTK_BUTTON(button), "document-edit-symbolic");
  gtk_widget_set_tooltip_text(button, what);
  hp_widget_set_name(button, name);
  return (HpChecklistItem){wheel->name, hp_wheel_get_label(wheel), hp_wheel_get_summary(wheel),
                           button};
}

static GtkWidget *create_contents(GtkPopover *popover, GSettings *settings, GArray *wheels)
{
  g_autofree HpChecklistItem *items = g_new(HpChecklistItem, wheels->len);
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));
  GtkWidget *import = create_button(popover, "compare.import", NULL);

  for (guint i = 0; i < wheels->len; i++)
    items[i] = create_item(popover, g_array_index(wheels, HpGear, i).wheel);
  gtk_button_set_label(GTK_BUTTON(import), _("Import Wheel…"));
  gtk_box_append(box, hp_checklist_new(settings, "compared-wheels", HP_CHECKLIST_LISTS_CHECKED,
                                       items, (int)wheels->len));
  gtk_box_append(box, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
  gtk_box_append(box, import);
  return GTK_WIDGET(box);
}

static char *join_names_and_labels(GArray *wheels)
{
  GString *text = g_string_new(NULL);

  for (guint i = 0; i < wheels->len; i++) {
    HpGear gear = g_array_index(wheels, HpGear, i);

    g_string_append_printf(text, "%s/%s\n", hp_gear_get_name(gear), hp_gear_get_label(gear));
  }
  return g_string_free(text, FALSE);
}

/* The rows are made again only when they would differ. */
static void fill_cb(GtkMenuButton *button, gpointer workspace)
{
  g_autoptr(GArray) wheels = hp_shelf_list(hp_workspace_get_shelf(workspace), HP_GEAR_WHEEL);
  g_autofree char *listed = join_names_and_labels(wheels);

  if (!gtk_menu_button_get_popover(button))
    gtk_menu_button_set_popover(button, gtk_popover_new());
  if (g_strcmp0(listed, g_object_get_data(G_OBJECT(button), "hp-listed")) != 0) {
    GtkPopover *popover = gtk_menu_button_get_popover(button);

    gtk_popover_set_child(popover,
                          create_contents(popover, hp_workspace_get_settings(workspace), wheels));
    g_object_set_data_full(G_OBJECT(button), "hp-listed", g_steal_pointer(&listed), g_free);
  }
  hp_fit_popover(button, 54);
}

GtkWidget *hp_wheels_button_new(HpWorkspace *workspace)
{
  GtkLabel *label = NULL;
  GtkMenuButton *button = hp_menu_button_new(_("Choose Wheels"), &label, fill_cb, workspace);

  gtk_label_set_text(label, _("Wheels"));
  return GTK_WIDGET(button);
}
