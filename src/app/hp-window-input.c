#include "hp-window-input.h"

#include "hp-palettes-page.h"

typedef struct {
  HpColorModel *model;
  guint held_key;
  gboolean palettes_edited_last;
} Input;

static Input *get_input(gpointer window)
{
  return g_object_get_data(window, "hp-input");
}

/* It sees every event before its target does, so no slider or plot has to report its drags. */
static gboolean event_cb(Input *self, GdkEvent *event)
{
  switch ((int)gdk_event_get_event_type(event)) {
  case GDK_KEY_PRESS:
    if (self->held_key != gdk_key_event_get_keycode(event) && !gdk_key_event_is_modifier(event)) {
      self->held_key = gdk_key_event_get_keycode(event);
      hp_color_model_begin_gesture(self->model);
    }
    break;
  case GDK_KEY_RELEASE:
    if (self->held_key == gdk_key_event_get_keycode(event)) {
      self->held_key = 0;
      hp_color_model_end_gesture(self->model);
    }
    break;
  case GDK_BUTTON_PRESS:
  case GDK_TOUCH_BEGIN:
    hp_color_model_begin_gesture(self->model);
    break;
  case GDK_BUTTON_RELEASE:
  case GDK_TOUCH_END:
  case GDK_TOUCH_CANCEL:
    hp_color_model_end_gesture(self->model);
    break;
  default:
    break;
  }
  return GDK_EVENT_PROPAGATE;
}

static GtkEditable *get_focused_text(GtkWidget *window)
{
  GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));

  return GTK_IS_TEXT(focus) ? GTK_EDITABLE(focus) : NULL;
}

static gboolean activate(GtkWidget *window, const char *action)
{
  g_action_group_activate_action(G_ACTION_GROUP(window), action, NULL);
  return GDK_EVENT_STOP;
}

static gboolean copy_cb(GtkWidget *window, GVariant *arguments, gpointer unused)
{
  HpWorkspace *workspace = hp_window_get_workspace(HP_WINDOW(window));
  GtkEditable *text = get_focused_text(window);
  int start = 0;
  int end = 0;

  if (text && gtk_editable_get_selection_bounds(text, &start, &end)) {
    g_autofree char *selected = gtk_editable_get_chars(text, start, end);
    g_autofree char *color =
        hp_workspace_format(workspace, hp_workspace_get_color(workspace), NULL);
    if (!g_str_equal(selected, color))
      return GDK_EVENT_PROPAGATE;
  }
  return activate(window, "copy");
}

static gboolean paste_cb(GtkWidget *window, GVariant *arguments, gpointer unused)
{
  return get_focused_text(window) ? GDK_EVENT_PROPAGATE : activate(window, "paste");
}

static gboolean is_about_palettes(GtkWidget *window)
{
  GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));

  return (focus && gtk_widget_get_ancestor(focus, HP_TYPE_PALETTES_PAGE)) ||
         (get_input(window)->palettes_edited_last &&
          hp_window_shows_page(HP_WINDOW(window), "palettes"));
}

static void edited_cb(HpWindow *window, gpointer source)
{
  get_input(window)->palettes_edited_last = HP_IS_LIBRARY(source);
}

/* `action` is "undo" or "redo". */
static gboolean travel_cb(GtkWidget *window, GVariant *arguments, gpointer action)
{
  GtkEditable *text = get_focused_text(window);
  g_autofree char *palette_action = g_strconcat(action, "-palettes", NULL);

  if (text && gtk_editable_get_enable_undo(text))
    return GDK_EVENT_PROPAGATE;
  return activate(window, is_about_palettes(window) ? palette_action : action);
}

static void add_shortcut(GtkEventController *controller, const char *trigger, GtkShortcutFunc func,
                         const char *data)
{
  gtk_shortcut_controller_add_shortcut(
      GTK_SHORTCUT_CONTROLLER(controller),
      gtk_shortcut_new(gtk_shortcut_trigger_parse_string(trigger),
                       gtk_callback_action_new(func, (gpointer)data, NULL)));
}

/* GTK 4.8 leaves the focus inside a menu that closes from a submenu, where no key works. */
static void rescue_focus_cb(GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus(window);
  GtkWidget *button = focus && !gtk_widget_get_mapped(focus)
                          ? gtk_widget_get_ancestor(focus, GTK_TYPE_MENU_BUTTON)
                          : NULL;

  if (button && gtk_widget_get_mapped(button))
    gtk_widget_grab_focus(gtk_widget_get_first_child(button));
}

static void realize_cb(GtkWidget *window)
{
  g_signal_connect_object(gtk_widget_get_frame_clock(window), "after-paint",
                          G_CALLBACK(rescue_focus_cb), window, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

void hp_window_input_follow_library(HpWindow *window, HpLibrary *library)
{
  g_signal_connect_object(library, "edited", G_CALLBACK(edited_cb), window, G_CONNECT_SWAPPED);
}

void hp_window_input_add(HpWindow *window)
{
  GtkEventController *shortcuts = gtk_shortcut_controller_new();
  GtkEventController *events = gtk_event_controller_legacy_new();
  Input *input = g_new0(Input, 1);

  add_shortcut(shortcuts, "<Control>c", copy_cb, NULL);
  add_shortcut(shortcuts, "<Control>v", paste_cb, NULL);
  add_shortcut(shortcuts, "<Control>z", travel_cb, "undo");
  add_shortcut(shortcuts, "<Control><Shift>z|<Control>y", travel_cb, "redo");
  gtk_event_controller_set_propagation_phase(shortcuts, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller(GTK_WIDGET(window), shortcuts);

  input->model = hp_workspace_get_model(hp_window_get_workspace(window));
  g_object_set_data_full(G_OBJECT(window), "hp-input", input, g_free);
  g_signal_connect_object(input->model, "changed", G_CALLBACK(edited_cb), window,
                          G_CONNECT_SWAPPED);
  g_signal_connect(window, "realize", G_CALLBACK(realize_cb), NULL);
  g_signal_connect_swapped(events, "event", G_CALLBACK(event_cb), input);
  gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller(GTK_WIDGET(window), events);
}
