#include "hp-input.h"

#include "hp-edits.h"
#include "hp-keys.h"
#include "hp-widget-util.h"

/* Repeats of a key, or notches of the wheel, that are further apart are separate steps. This also
 * ends a gesture whose key is released in a dialog or a menu. */
#define RUN_GAP_MS 1000

#define WHEEL G_MAXUINT

typedef struct {
  HpUndo *undo;
  guint run; /* the held key's code, WHEEL, or 0 */
  guint run_source;
} Gestures;

static void end_gesture(Gestures *self)
{
  self->run = 0;
  g_clear_handle_id(&self->run_source, g_source_remove);
  hp_undo_end_gesture(self->undo);
}

static void add_to_run(Gestures *self, guint run)
{
  if (run != self->run)
    hp_undo_begin_gesture(self->undo);
  self->run = run;
  g_clear_handle_id(&self->run_source, g_source_remove);
  self->run_source = g_timeout_add_once(RUN_GAP_MS, (GSourceOnceFunc)end_gesture, self);
}

/* It sees every event before its target does, so no slider or plot has to report its drags. */
static gboolean event_cb(Gestures *self, GdkEvent *event)
{
  gboolean dragging = (gdk_event_get_modifier_state(event) & GDK_BUTTON1_MASK) != 0;

  switch ((int)gdk_event_get_event_type(event)) {
  case GDK_KEY_PRESS:
    if (!dragging && !gdk_key_event_is_modifier(event))
      add_to_run(self, gdk_key_event_get_keycode(event));
    break;
  case GDK_KEY_RELEASE:
    if (self->run == gdk_key_event_get_keycode(event))
      end_gesture(self);
    break;
  case GDK_SCROLL:
    if (!dragging)
      add_to_run(self, WHEEL);
    break;
  case GDK_BUTTON_PRESS:
  case GDK_TOUCH_BEGIN:
    end_gesture(self);
    hp_undo_begin_gesture(self->undo);
    break;
  case GDK_BUTTON_RELEASE:
  case GDK_TOUCH_END:
  case GDK_TOUCH_CANCEL:
    end_gesture(self);
    break;
  default:
    break;
  }
  return GDK_EVENT_PROPAGATE;
}

static void free_gestures(gpointer self, GClosure *closure)
{
  g_clear_handle_id(&((Gestures *)self)->run_source, g_source_remove);
  g_free(self);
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

static gboolean copy_cb(GtkWidget *window, GVariant *arguments, gpointer workspace)
{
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
  /* A widget with a selection of its own, such as a palette, has this action. */
  GtkWidget *focus = gtk_window_get_focus(GTK_WINDOW(window));
  if (focus && !text && gtk_widget_activate_action(focus, "selection.copy", NULL))
    return GDK_EVENT_STOP;
  return activate(window, "copy");
}

static gboolean paste_cb(GtkWidget *window, GVariant *arguments, gpointer unused)
{
  return get_focused_text(window) ? GDK_EVENT_PROPAGATE : activate(window, "paste");
}

static gboolean travel_cb(GtkWidget *window, GVariant *arguments, gpointer direction)
{
  gboolean redo = GPOINTER_TO_INT(direction) == HP_FORWARD;
  HpClaim claim = hp_edits_claim_undo(GTK_WINDOW(window), redo);

  if (claim == HP_CLAIM_NONE)
    activate(window, redo ? "redo-last" : "undo-last");
  return claim == HP_CLAIM_ENTRY ? GDK_EVENT_PROPAGATE : GDK_EVENT_STOP;
}

/* GTK 4.8 leaves the focus inside a menu that closes from a submenu, where no key works. */
static void rescue_focus_cb(GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus(window);
  GtkWidget *menu = focus && !gtk_widget_get_mapped(focus)
                        ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER)
                        : NULL;
  GtkWidget *owner = menu ? gtk_widget_get_parent(menu) : NULL;

  if (owner && gtk_widget_get_mapped(owner) && !gtk_widget_grab_focus(owner))
    gtk_window_set_focus(window, NULL);
}

static gboolean drop_hidden_focus_cb(gpointer window)
{
  GtkEditable *text = get_focused_text(window);

  if (text && !gtk_widget_get_mapped(GTK_WIDGET(text)))
    gtk_window_set_focus(window, NULL);
  return G_SOURCE_REMOVE;
}

/* A page that comes back into view gives the focus to where it was, even if that has been hidden
 * since. A hidden entry would take typing, and GTK warns of it at the next frame. */
static void focus_changed_cb(GtkWidget *window)
{
  GtkEditable *text = get_focused_text(window);

  if (text && gtk_widget_get_mapped(window) && !gtk_widget_get_mapped(GTK_WIDGET(text)))
    g_idle_add_full(G_PRIORITY_HIGH, drop_hidden_focus_cb, g_object_ref(window), g_object_unref);
}

static void realize_cb(GtkWidget *window)
{
  g_signal_connect_object(gtk_widget_get_frame_clock(window), "after-paint",
                          G_CALLBACK(rescue_focus_cb), window, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
}

void hp_input_add(GtkWindow *window, HpWorkspace *workspace)
{
  GtkEventController *events = gtk_event_controller_legacy_new();
  Gestures *gestures = g_new0(Gestures, 1);

  hp_keys_capture(window, "<Control>c", copy_cb, workspace);
  hp_keys_capture(window, "<Control>v", paste_cb, NULL);
  hp_keys_capture(window, "<Control>z", travel_cb, GINT_TO_POINTER(HP_BACK));
  hp_keys_capture(window, "<Control><Shift>z|<Control>y", travel_cb, GINT_TO_POINTER(HP_FORWARD));

  gestures->undo = hp_workspace_get_undo(workspace);
  g_signal_connect_data(events, "event", G_CALLBACK(event_cb), gestures, free_gestures,
                        G_CONNECT_SWAPPED);
  gtk_event_controller_set_propagation_phase(events, GTK_PHASE_CAPTURE);
  gtk_widget_add_controller(GTK_WIDGET(window), events);
  hp_toplevel_scroll_to_focus(window);
  g_signal_connect(window, "notify::focus-widget", G_CALLBACK(focus_changed_cb), NULL);
  g_signal_connect(window, "realize", G_CALLBACK(realize_cb), NULL);
}
