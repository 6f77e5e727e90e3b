#include "hp-announce.h"

#include "hp-signal.h"

#define KEY "hp-announcement"

#if GTK_CHECK_VERSION(4, 14, 0)
/* A screen reader stops speaking when the focus moves, so that has to come first. */
#define DELAY_MS 150
#else
/* A change of colour sends some 50 events. Orca takes that for a flood, and drops from it any new
 * name that is not the focused control's, so it has to have thinned them out first. */
#define DELAY_MS 700
#endif

typedef struct {
  char *text; /* NULL once it is spoken */
  guint source;
} Announcement;

static void speak(GtkWindow *window, const char *text)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE(window);

#if GTK_CHECK_VERSION(4, 14, 0)
  G_GNUC_BEGIN_IGNORE_DEPRECATIONS
  g_autoptr(GObject) context = G_OBJECT(gtk_accessible_get_at_context(accessible));

  /* With no accessibility bus GTK falls back on this context, and 4.18 crashes announcing to it. */
  if (context && !g_str_equal(G_OBJECT_TYPE_NAME(context), "GtkTestATContext"))
    gtk_accessible_announce(accessible, text, GTK_ACCESSIBLE_ANNOUNCEMENT_PRIORITY_MEDIUM);
  G_GNUC_END_IGNORE_DEPRECATIONS
#else
  const char *title = gtk_window_get_title(window);

  /* Of all that this GTK can send, Orca speaks only changes to the focused control and to the
   * active window's name. */
  gtk_accessible_update_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);
  gtk_accessible_update_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL, title ? title : "", -1);
#endif
}

static void speak_cb(Announcement *self)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();

  self->source = 0;
  /* A dialog may be in front. */
  for (GList *link = windows; link && self->text; link = link->next) {
    if (gtk_window_is_active(link->data) && gtk_widget_get_mapped(link->data)) {
      speak(link->data, self->text);
      g_clear_pointer(&self->text, g_free);
    }
  }
}

void hp_widget_postpone_announcement(GtkWidget *widget)
{
  Announcement *self = g_object_get_data(G_OBJECT(widget), KEY);

  if (!self)
    return;
  g_clear_handle_id(&self->source, g_source_remove);
  if (self->text)
    self->source = g_timeout_add_once(DELAY_MS, (GSourceOnceFunc)speak_cb, self);
}

static void free_announcement(Announcement *self)
{
  g_clear_handle_id(&self->source, g_source_remove);
  g_free(self->text);
  g_free(self);
}

void hp_widget_announce(GtkWidget *widget, const char *text)
{
  GtkRoot *root = gtk_widget_get_root(widget);
  Announcement *self = g_object_get_data(G_OBJECT(widget), KEY);

  if (!self) {
    if (!text || !GTK_IS_WINDOW(root))
      return;
    self = g_new0(Announcement, 1);
    g_object_set_data_full(G_OBJECT(widget), KEY, self, (GDestroyNotify)free_announcement);
    hp_connect(root, "notify::is-active", hp_widget_postpone_announcement, widget);
  }
  g_free(self->text);
  self->text = g_strdup(text);
  hp_widget_postpone_announcement(widget);
}
