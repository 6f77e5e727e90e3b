#include "hp-widget-util.h"

#include "hp-i18n.h"
#include "hp-table.h"

typedef struct {
  GtkWidget *widget;
  HpRefreshFunc refresh;
} Follower;

static void follow_cb(const Follower *follower)
{
  if (gtk_widget_get_mapped(follower->widget))
    follower->refresh(follower->widget);
}

static void free_follower(gpointer follower, GClosure *closure)
{
  g_free(follower);
}

void hp_widget_follow(gpointer widget, gpointer source, HpRefreshFunc refresh)
{
  Follower *follower = g_new(Follower, 1);
  GClosure *closure = g_cclosure_new_swap(G_CALLBACK(follow_cb), follower, free_follower);

  *follower = (Follower){widget, refresh};
  g_object_watch_closure(widget, closure);
  g_signal_connect_closure(source, "changed", closure, FALSE);
  g_signal_connect(widget, "map", G_CALLBACK(refresh), NULL);
}

void hp_widget_set_name(gpointer widget, const char *name)
{
  /* Otherwise GTK joins both names together. */
  gtk_accessible_reset_relation(widget, GTK_ACCESSIBLE_RELATION_LABELLED_BY);
  gtk_accessible_update_property(widget, GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

void hp_widget_name_controls(gpointer widget)
{
  const char *tooltip = gtk_widget_get_tooltip_text(widget);
  GtkWidget *first = gtk_widget_get_first_child(widget);

  if (tooltip && (GTK_IS_MENU_BUTTON(widget) || GTK_IS_DROP_DOWN(widget))) {
    hp_widget_set_name(widget, tooltip);
    hp_widget_set_name(first, tooltip);
  } else if (tooltip && GTK_IS_BUTTON(widget) && gtk_button_get_icon_name(widget)) {
    hp_widget_set_name(widget, tooltip);
  }
  for (GtkWidget *child = first; child; child = gtk_widget_get_next_sibling(child))
    hp_widget_name_controls(child);
}

GtkEventController *hp_widget_listen(gpointer widget, gpointer controller, const char *signal,
                                     GCallback callback)
{
  g_signal_connect_swapped(controller, signal, callback, widget);
  gtk_widget_add_controller(widget, controller);
  return controller;
}

void hp_box_clear(GtkBox *box)
{
  GtkWidget *child = NULL;

  while ((child = gtk_widget_get_first_child(GTK_WIDGET(box))))
    gtk_box_remove(box, child);
}

void hp_drop_down_fill(GtkDropDown *drop_down, const char *const *first_label, gsize n_rows,
                       gsize row_size)
{
  g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);

  for (gsize i = 0; i < n_rows; i++)
    gtk_string_list_append(labels,
                           _(*(const char *const *)((const char *)first_label + i * row_size)));
  gtk_drop_down_set_model(drop_down, G_LIST_MODEL(labels));
}

typedef struct {
  const void *rows;
  gsize n_rows;
  gsize row_size;
} Table;

static gboolean name_to_position(GValue *position, GVariant *name, gpointer data)
{
  const Table *table = data;
  int index = hp_table_find(table->rows, table->n_rows, table->row_size,
                            g_variant_get_string(name, NULL), NULL);

  g_value_set_uint(position, MAX(index, 0));
  return TRUE;
}

static GVariant *position_to_name(const GValue *position, const GVariantType *type, gpointer data)
{
  const Table *table = data;
  guint index = g_value_get_uint(position);

  if (index >= table->n_rows)
    return NULL;
  return g_variant_new_string(
      *(const char *const *)((const char *)table->rows + index * table->row_size));
}

void hp_drop_down_bind(GtkDropDown *drop_down, GSettings *settings, const char *key,
                       const void *rows, gsize n_rows, gsize row_size)
{
  Table table = {rows, n_rows, row_size};

  g_settings_bind_with_mapping(settings, key, drop_down, "selected", G_SETTINGS_BIND_DEFAULT,
                               name_to_position, position_to_name, g_memdup2(&table, sizeof table),
                               g_free);
}

gboolean hp_key_get_step(guint keyval, GdkModifierType state, int *x, int *y)
{
  int size = state & GDK_SHIFT_MASK ? 10 : 1;

  *x = size * ((keyval == GDK_KEY_Right || keyval == GDK_KEY_KP_Right) -
               (keyval == GDK_KEY_Left || keyval == GDK_KEY_KP_Left));
  *y = size * ((keyval == GDK_KEY_Up || keyval == GDK_KEY_KP_Up) -
               (keyval == GDK_KEY_Down || keyval == GDK_KEY_KP_Down));
  return (*x != 0 || *y != 0) && !(state & (GDK_CONTROL_MASK | GDK_ALT_MASK));
}

int hp_toplevel_get_width(GtkWindow *window)
{
  int width = gtk_widget_get_width(GTK_WIDGET(window));
  int height = 0;

  if (width == 0)
    gtk_window_get_default_size(window, &width, &height);
  return width;
}

gboolean hp_widget_contains_focus(gpointer widget)
{
  GtkRoot *root = gtk_widget_get_root(widget);
  GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;

  return focus && gtk_widget_is_ancestor(focus, widget);
}

void hp_widget_mark_as_code(gpointer widget)
{
  /* A width in characters is reckoned in the language's font, which Latin text may not get. */
  pango_context_set_language(gtk_widget_get_pango_context(widget),
                             pango_language_from_string("en"));
  gtk_widget_set_direction(widget, GTK_TEXT_DIR_LTR);
  gtk_widget_queue_resize(widget);
}

void hp_readout_set(gpointer control, GtkInscription *inscription, const char *text)
{
  if (g_strcmp0(gtk_inscription_get_text(inscription), text) == 0)
    return;
  if (!gtk_inscription_get_text(inscription))
    hp_widget_mark_as_code(inscription);
  gtk_inscription_set_text(inscription, text);
  gtk_accessible_update_property(control, GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
}

void hp_menu_append(GMenu *menu, const char *label, const char *action, GVariant *target)
{
  g_autoptr(GString) escaped = g_string_new(label);

  g_string_replace(escaped, "_", "__", 0);
  g_autoptr(GMenuItem) item = g_menu_item_new(escaped->str, NULL);
  g_menu_item_set_action_and_target_value(item, action, target);
  g_menu_append_item(menu, item);
}

gboolean hp_display_is_x11(void)
{
  return g_str_equal(G_OBJECT_TYPE_NAME(gdk_display_get_default()), "GdkX11Display");
}
