#include "hp-choices.h"

#include "hp-string.h"

#define NAME_KEY "hp-name"

void hp_drop_down_append(GtkDropDown *drop_down, const char *label, const char *name)
{
  g_autoptr(GtkStringObject) item = gtk_string_object_new(label);

  if (!gtk_drop_down_get_model(drop_down)) {
    g_autoptr(GListStore) store = g_list_store_new(GTK_TYPE_STRING_OBJECT);
    gtk_drop_down_set_model(drop_down, G_LIST_MODEL(store));
  }
  g_object_set_data_full(G_OBJECT(item), NAME_KEY, g_strdup(name), g_free);
  g_list_store_append(G_LIST_STORE(gtk_drop_down_get_model(drop_down)), item);
}

/* NULL beyond the end. */
static const char *get_name(GtkDropDown *drop_down, guint position)
{
  g_autoptr(GObject) item = g_list_model_get_item(gtk_drop_down_get_model(drop_down), position);

  return item ? g_object_get_data(item, NAME_KEY) : NULL;
}

/* Settings ignore the case of names, but two templates may differ in nothing else. */
static gboolean name_to_position(GValue *position, GVariant *stored, gpointer drop_down)
{
  const char *wanted = g_variant_get_string(stored, NULL);

  for (guint i = 0; get_name(drop_down, i); i++) {
    if (g_ascii_strcasecmp(get_name(drop_down, i), wanted) == 0)
      g_value_set_uint(position, i);
    if (g_str_equal(get_name(drop_down, i), wanted))
      break;
  }
  return TRUE;
}

static GVariant *position_to_name(const GValue *position, const GVariantType *type,
                                  gpointer drop_down)
{
  const char *name = get_name(drop_down, g_value_get_uint(position));

  return name ? g_variant_new_string(name) : NULL;
}

void hp_drop_down_bind(GtkDropDown *drop_down, GSettings *settings, const char *key)
{
  g_settings_bind_with_mapping(settings, key, drop_down, "selected", G_SETTINGS_BIND_DEFAULT,
                               name_to_position, position_to_name, drop_down, NULL);
}

void hp_menu_append(GMenu *menu, const char *label, const char *action, GVariant *target)
{
  g_autoptr(GString) escaped = g_string_new(label);

  g_string_replace(escaped, "_", "__", 0);
  g_autoptr(GMenuItem) item = g_menu_item_new(escaped->str, NULL);
  g_menu_item_set_action_and_target_value(item, action, target);
  g_menu_append_item(menu, item);
}

void hp_menu_list_gear(GMenu *menu, HpShelf *shelf, HpGearKind kind, const char *action)
{
  g_autoptr(GArray) all = hp_shelf_list(shelf, kind);

  g_menu_remove_all(menu);
  for (guint i = 0; i < all->len; i++) {
    HpGear gear = g_array_index(all, HpGear, i);
    g_autofree char *label = hp_excerpt(hp_gear_get_label(gear), -1);

    hp_menu_append(menu, label, action, g_variant_new_string(hp_gear_get_name(gear)));
  }
}

GtkMenuButton *hp_menu_button_new(const char *name, GtkLabel **label,
                                  GtkMenuButtonCreatePopupFunc fill, gpointer data)
{
  *label =
      g_object_new(GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", 30, NULL);

  GtkMenuButton *button =
      g_object_new(GTK_TYPE_MENU_BUTTON, "child", *label, "always-show-arrow", TRUE, "tooltip-text",
                   name, "valign", GTK_ALIGN_CENTER, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(button), "flat");
  gtk_menu_button_set_create_popup_func(button, fill, data, NULL);
  return button;
}

GMenu *hp_menu_button_clear(GtkMenuButton *button)
{
  if (!gtk_menu_button_get_menu_model(button)) {
    g_autoptr(GMenu) first = g_menu_new();
    gtk_menu_button_set_menu_model(button, G_MENU_MODEL(first));
  }

  GMenu *menu = G_MENU(gtk_menu_button_get_menu_model(button));
  g_menu_remove_all(menu);
  return menu;
}
