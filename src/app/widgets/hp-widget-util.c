#include "hp-widget-util.h"

#include "hp-error.h"
#include "hp-i18n.h"

#define TOAST_SECONDS 2
#define CHARACTERS_READ_A_SECOND 15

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

/* It lasts as long as `widget`. */
static GClosure *create_closure(gpointer widget, HpRefreshFunc refresh,
                                void (*callback)(const Follower *))
{
  Follower *follower = g_new(Follower, 1);
  GClosure *closure = g_cclosure_new_swap(G_CALLBACK(callback), follower, free_follower);

  *follower = (Follower){widget, refresh};
  g_object_watch_closure(widget, closure);
  return closure;
}

void hp_widget_follow(gpointer widget, gpointer source, HpRefreshFunc refresh)
{
  g_signal_connect_closure(source, "changed", create_closure(widget, refresh, follow_cb), FALSE);
  g_signal_connect(widget, "map", G_CALLBACK(refresh), NULL);
}

static gboolean finishing_edits;

static gboolean commit_cb(gpointer data)
{
  g_autofree Follower *editor = data;

  if (gtk_widget_get_root(editor->widget))
    editor->refresh(editor->widget);
  g_object_unref(editor->widget);
  return G_SOURCE_REMOVE;
}

/* A commit may remove the very widget that the focus is on its way to, which GTK cannot bear. So it
 * waits, though not as long as the next event. */
static void focus_left_cb(const Follower *editor)
{
  g_object_ref(editor->widget);
  if (finishing_edits)
    commit_cb(g_memdup2(editor, sizeof *editor));
  else
    g_idle_add_full(G_PRIORITY_HIGH, commit_cb, g_memdup2(editor, sizeof *editor), NULL);
}

void hp_widget_commit_on_leave(gpointer entry, gpointer owner, HpRefreshFunc commit)
{
  GtkEventController *focus = gtk_event_controller_focus_new();

  g_signal_connect_closure(focus, "leave", create_closure(owner, commit, focus_left_cb), FALSE);
  gtk_widget_add_controller(entry, focus);
}

void hp_window_finish_edits(GtkWindow *window)
{
  finishing_edits = TRUE;
  gtk_window_set_focus(window, NULL);
  finishing_edits = FALSE;
}

static GtkWidget *find_toast_overlay(GtkWidget *widget)
{
  GtkWidget *overlay = gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY);
  GtkRoot *root = gtk_widget_get_root(widget);

  if (overlay || !root)
    return overlay;

  GtkWidget *content = NULL;
  if (ADW_IS_APPLICATION_WINDOW(root))
    content = adw_application_window_get_content(ADW_APPLICATION_WINDOW(root));
  else if (ADW_IS_WINDOW(root))
    content = adw_window_get_content(ADW_WINDOW(root));
  return ADW_IS_TOAST_OVERLAY(content) ? content : NULL;
}

static void toast_dismissed_cb(GObject *overlay, AdwToast *toast)
{
  if (g_object_get_data(overlay, "hp-toast") == toast)
    g_object_set_data(overlay, "hp-toast", NULL);
}

/* libadwaita 1.2 leaves it without a name. */
static void name_close_button(GtkWidget *title)
{
  GtkWidget *bin = gtk_widget_get_parent(title);
  GtkWidget *last = bin ? gtk_widget_get_last_child(gtk_widget_get_parent(bin)) : NULL;

  if (GTK_IS_BUTTON(last))
    hp_widget_set_name(last, _("Dismiss"));
}

AdwToast *hp_widget_toast(gpointer widget, const char *format, ...)
{
  GtkWidget *overlay = find_toast_overlay(widget);
  va_list arguments;

  if (!overlay)
    return NULL;

  va_start(arguments, format);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);

  AdwToast *last = g_object_get_data(G_OBJECT(overlay), "hp-toast");
  if (last)
    adw_toast_dismiss(last);

  /* A toast's own title is markup, and is cut short instead of wrapping. */
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                   "max-width-chars", 70, "xalign", 0.0, "margin-top", 4, "margin-bottom", 4, NULL);
  AdwToast *toast = g_object_new(ADW_TYPE_TOAST, "custom-title", label, NULL);
  adw_toast_set_timeout(toast, TOAST_SECONDS + g_utf8_strlen(text, -1) / CHARACTERS_READ_A_SECOND);
  g_signal_connect_object(toast, "dismissed", G_CALLBACK(toast_dismissed_cb), overlay,
                          G_CONNECT_SWAPPED);
  g_object_set_data(G_OBJECT(overlay), "hp-toast", toast);
  adw_toast_overlay_add_toast(ADW_TOAST_OVERLAY(overlay), toast);
  name_close_button(label);
  return toast;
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
    gtk_string_list_append(labels, _(hp_table_get_name(first_label, row_size, i)));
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
  return g_variant_new_string(hp_table_get_name(table->rows, table->row_size, index));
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

void hp_toast_offer_undo(AdwToast *toast)
{
  if (toast)
    g_object_set(toast, "button-label", _("Undo"), "action-name", "win.undo-palettes", "timeout",
                 adw_toast_get_timeout(toast) + TOAST_SECONDS, NULL);
}

gboolean hp_display_is_x11(void)
{
  return g_str_equal(G_OBJECT_TYPE_NAME(gdk_display_get_default()), "GdkX11Display");
}
