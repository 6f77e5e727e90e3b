#include "hp-checklist.h"

#include "hp-accessible.h"
#include "hp-keys.h"

typedef struct {
  GSettings *settings;
  const char *key;
  char *name;
  gboolean listed_when_checked;
} Binding;

static void free_binding(gpointer binding)
{
  g_free(((Binding *)binding)->name);
  g_free(binding);
}

static gboolean list_to_active(GValue *active, GVariant *list, gpointer data)
{
  const Binding *binding = data;
  g_autofree const char **names = g_variant_get_strv(list, NULL);

  g_value_set_boolean(active,
                      g_strv_contains(names, binding->name) == binding->listed_when_checked);
  return TRUE;
}

/* Names that this version does not know stay in the list. */
static GVariant *active_to_list(const GValue *active, const GVariantType *type, gpointer data)
{
  const Binding *binding = data;
  g_auto(GStrv) names = g_settings_get_strv(binding->settings, binding->key);
  GVariantBuilder list = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE_STRING_ARRAY);

  for (char **name = names; *name; name++)
    if (!g_str_equal(*name, binding->name))
      g_variant_builder_add(&list, "s", *name);
  if (g_value_get_boolean(active) == binding->listed_when_checked)
    g_variant_builder_add(&list, "s", binding->name);
  return g_variant_builder_end(&list);
}

static GtkCheckButton *get_check(GtkWidget *row)
{
  return GTK_CHECK_BUTTON(gtk_widget_get_first_child(row));
}

static void keep_last_checked_cb(GtkWidget *box)
{
  GtkWidget *first = gtk_widget_get_first_child(box);
  int n_checked = 0;

  for (GtkWidget *row = first; row; row = gtk_widget_get_next_sibling(row))
    n_checked += gtk_check_button_get_active(get_check(row));
  for (GtkWidget *row = first; row; row = gtk_widget_get_next_sibling(row))
    gtk_widget_set_sensitive(GTK_WIDGET(get_check(row)),
                             n_checked > 1 || !gtk_check_button_get_active(get_check(row)));
}

static GtkWidget *create_check(const HpChecklistItem *item)
{
  if (!item->summary)
    return gtk_check_button_new_with_label(item->label);

  GtkWidget *check = gtk_check_button_new();
  GtkWidget *text = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);
  gtk_widget_set_margin_start(text, 6);
  gtk_box_append(GTK_BOX(text),
                 g_object_new(GTK_TYPE_LABEL, "label", item->label, "xalign", 0.0, "ellipsize",
                              PANGO_ELLIPSIZE_END, "max-width-chars", 24, NULL));
  gtk_box_append(GTK_BOX(text),
                 g_object_new(GTK_TYPE_LABEL, "label", item->summary, "xalign", 0.0, "wrap", TRUE,
                              "css-classes", (const char *[]){"caption", "dim-label", NULL}, NULL));
  gtk_check_button_set_child(GTK_CHECK_BUTTON(check), text);
  hp_widget_set_name(check, item->label);
  gtk_accessible_update_property(GTK_ACCESSIBLE(check), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 item->summary, -1);
  return check;
}

GtkWidget *hp_checklist_new(GSettings *settings, const char *key, HpChecklistMode mode,
                            const HpChecklistItem *items, int n_items)
{
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, items->summary ? 6 : 0);

  for (int i = 0; i < n_items; i++) {
    GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 4);
    GtkWidget *check = create_check(&items[i]);
    Binding binding = {settings, key, g_strdup(items[i].name), mode == HP_CHECKLIST_LISTS_CHECKED};

    gtk_widget_set_hexpand(check, TRUE);
    gtk_box_append(GTK_BOX(row), check);
    if (items[i].button)
      gtk_box_append(GTK_BOX(row), items[i].button);
    gtk_box_append(GTK_BOX(box), row);
    g_settings_bind_with_mapping(settings, key, check, "active", G_SETTINGS_BIND_NO_SENSITIVITY,
                                 list_to_active, active_to_list,
                                 g_memdup2(&binding, sizeof binding), free_binding);
    if (binding.listed_when_checked)
      g_signal_connect_swapped(check, "toggled", G_CALLBACK(keep_last_checked_cb), box);
  }
  hp_keys_add_to_checks(box);
  if (mode == HP_CHECKLIST_LISTS_CHECKED)
    keep_last_checked_cb(box);

  return g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", box, "hscrollbar-policy", GTK_POLICY_NEVER,
                      "propagate-natural-height", TRUE, "propagate-natural-width", TRUE, NULL);
}
