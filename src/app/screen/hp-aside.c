#include "hp-aside.h"

#include "hp-widget-util.h"
#include "hp-x11-aside.h"
#include "hp-x11-pick.h"

/* For a menu or a window to fade out, where the screen cannot be watched for that. */
#define FADE_MS 300

struct HpAside {
  HpX11Aside *x11; /* or else */
  GList *hidden;   /* of GtkWindow, parents first */
  guint source;
  GSourceOnceFunc clear;
  gpointer data;
};

static GdkToplevelState get_state(GtkWindow *window)
{
  return gdk_toplevel_get_state(GDK_TOPLEVEL(gtk_native_get_surface(GTK_NATIVE(window))));
}

/* In the order of their making, so a dialog comes after its parent. */
static GList *list_shown_windows(void)
{
  GListModel *windows = gtk_window_get_toplevels();
  GList *shown = NULL;

  for (guint i = 0; i < g_list_model_get_n_items(windows); i++) {
    g_autoptr(GtkWindow) window = g_list_model_get_item(windows, i);

    if (gtk_widget_get_mapped(GTK_WIDGET(window)) &&
        !(get_state(window) & GDK_TOPLEVEL_STATE_MINIMIZED))
      shown = g_list_append(shown, window);
  }
  return shown;
}

/* A Wayland client cannot undo minimising, so it hides its windows, and the compositor places them
 * anew afterwards. A tiled one would lose its tile, and therefore stays. */
static void hide(HpAside *self, GList *windows)
{
  if ((get_state(windows->data) & (GDK_TOPLEVEL_STATE_TILED | GDK_TOPLEVEL_STATE_MAXIMIZED)) ==
      GDK_TOPLEVEL_STATE_TILED)
    return;
  for (GList *link = g_list_last(windows); link; link = link->prev) {
    self->hidden = g_list_prepend(self->hidden, g_object_ref(link->data));
    gtk_widget_hide(link->data);
  }
}

static void show(GtkWindow *window)
{
  gboolean maximized = gtk_window_is_maximized(window);

  gtk_window_present(window);
  /* GTK's requests leave Weston 10 with a maximised size of nothing, and it disconnects a client
   * that draws anything else. Asking again sets the size. */
  if (maximized) {
    gtk_window_maximize(window);
    gdk_display_sync(gtk_widget_get_display(GTK_WIDGET(window)));
  }
}

static gboolean check_cb(gpointer data)
{
  HpAside *self = data;

  if (self->x11 && !hp_x11_aside_poll(self->x11))
    return G_SOURCE_CONTINUE;
  self->source = 0;
  self->clear(self->data);
  return G_SOURCE_REMOVE;
}

HpAside *hp_aside_begin(gboolean stay, GSourceOnceFunc clear, gpointer data)
{
  g_autoptr(GList) windows = list_shown_windows();
  HpAside *self = g_new(HpAside, 1);

  *self = (HpAside){.clear = clear, .data = data};
  /* An open one holds the pointer and the keyboard, and would stay on the screen. */
  for (GList *link = windows; link; link = link->next)
    hp_widget_close_popovers(link->data);
  if (windows && !stay && hp_x11_pick_is_possible())
    self->x11 = hp_x11_aside_begin(windows);
  else if (windows && !stay)
    hide(self, windows);
  self->source =
      g_timeout_add(self->x11 ? HP_X11_ASIDE_POLL_MS : (windows ? FADE_MS : 0), check_cb, self);
  return self;
}

void hp_aside_end(HpAside *self)
{
  g_autoptr(GList) existing = gtk_window_list_toplevels();

  g_clear_handle_id(&self->source, g_source_remove);
  g_clear_pointer(&self->x11, hp_x11_aside_end);
  for (GList *link = self->hidden; link; link = link->next)
    if (g_list_find(existing, link->data))
      show(link->data);
  g_list_free_full(self->hidden, g_object_unref);
  g_free(self);
}
