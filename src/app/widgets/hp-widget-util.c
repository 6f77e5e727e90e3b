#include "hp-widget-util.h"

#include "hp-accessible.h"
#include "hp-announce.h"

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

void hp_widget_follow(GtkWidget *widget, GObject *source, HpRefreshFunc refresh)
{
  Follower *follower = g_new(Follower, 1);
  GClosure *closure = g_cclosure_new_swap(G_CALLBACK(follow_cb), follower, free_follower);

  *follower = (Follower){widget, refresh};
  g_object_watch_closure(G_OBJECT(widget), closure);
  g_signal_connect_closure(source, "changed", closure, FALSE);
  g_signal_connect(widget, "map", G_CALLBACK(refresh), NULL);
}

GtkEventController *hp_widget_listen(GtkWidget *widget, GtkEventController *controller,
                                     const char *signal, GCallback callback)
{
  g_signal_connect_swapped(controller, signal, callback, widget);
  gtk_widget_add_controller(widget, controller);
  return controller;
}

void hp_widget_set_css_class(GtkWidget *widget, const char *css_class, gboolean set)
{
  if (set)
    gtk_widget_add_css_class(widget, css_class);
  else
    gtk_widget_remove_css_class(widget, css_class);
}

void hp_box_clear(GtkBox *box)
{
  GtkWidget *child = NULL;

  while ((child = gtk_widget_get_first_child(GTK_WIDGET(box))))
    gtk_box_remove(box, child);
}

int hp_toplevel_get_width(GtkWindow *window)
{
  int width = gtk_widget_get_width(GTK_WIDGET(window));
  int height = 0;

  if (width == 0)
    gtk_window_get_default_size(window, &width, &height);
  return width;
}

void hp_widget_scroll_into_view(GtkWidget *widget, int headroom)
{
  GtkWidget *viewport = gtk_widget_get_ancestor(widget, GTK_TYPE_VIEWPORT);
  graphene_rect_t bounds;

  if (viewport && gtk_widget_get_native(viewport) == gtk_widget_get_native(widget) &&
      gtk_widget_compute_bounds(widget, gtk_viewport_get_child(GTK_VIEWPORT(viewport)), &bounds))
    gtk_adjustment_clamp_page(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(viewport)),
                              (double)bounds.origin.y - headroom,
                              bounds.origin.y + bounds.size.height);
}

static void focus_changed_cb(GtkWindow *window)
{
  GtkWidget *focus = gtk_window_get_focus(window);

  if (focus)
    hp_widget_scroll_into_view(GTK_IS_TEXT(focus) ? gtk_widget_get_parent(focus) : focus, 0);
}

void hp_toplevel_scroll_to_focus(GtkWindow *window)
{
  g_signal_connect(window, "notify::focus-widget", G_CALLBACK(focus_changed_cb), NULL);
}

gboolean hp_widget_contains_focus(GtkWidget *widget)
{
  GtkRoot *root = gtk_widget_get_root(widget);
  GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;

  return focus && gtk_widget_is_ancestor(focus, widget);
}

void hp_widget_mark_as_code(GtkWidget *widget)
{
  /* A width in characters is reckoned in the language's font, which Latin text may not get. */
  pango_context_set_language(gtk_widget_get_pango_context(widget),
                             pango_language_from_string("en"));
  gtk_widget_set_direction(widget, GTK_TEXT_DIR_LTR);
  gtk_widget_queue_resize(widget);
}

void hp_readout_set(GtkWidget *control, GtkInscription *inscription, const char *text)
{
  if (g_strcmp0(gtk_inscription_get_text(inscription), text) == 0)
    return;
  if (!gtk_inscription_get_text(inscription))
    hp_widget_mark_as_code(GTK_WIDGET(inscription));
  gtk_inscription_set_text(inscription, text);
  gtk_accessible_update_property(GTK_ACCESSIBLE(control), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text,
                                 -1);
}

void hp_entry_explain(GtkWidget *entry, GtkLabel *label, const char *message, gboolean invalid)
{
  if (!message && !gtk_widget_get_visible(GTK_WIDGET(label)))
    return;

  gtk_label_set_text(label, message);
  gtk_widget_set_visible(GTK_WIDGET(label), message != NULL);
  gtk_widget_set_css_classes(GTK_WIDGET(label),
                             (const char *[]){"caption", invalid ? "error" : "warning", NULL});
  hp_widget_set_css_class(entry, "error", invalid);
  hp_widget_set_invalid(entry, invalid);
  gtk_accessible_update_property(GTK_ACCESSIBLE(entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 message ? message : "", -1);
  /* A screen reader speaks a new description only of what has the focus. */
  hp_widget_announce(entry, hp_widget_contains_focus(entry) ? NULL : message);
}

void hp_widget_close_popovers(GtkWidget *widget)
{
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    if (gtk_widget_get_mapped(child))
      hp_widget_close_popovers(child);
  if (GTK_IS_POPOVER(widget))
    gtk_popover_popdown(GTK_POPOVER(widget));
}

double hp_context_get_em(PangoContext *context)
{
  const PangoFontDescription *font = pango_context_get_font_description(context);
  double size = pango_units_to_double(pango_font_description_get_size(font));

  return pango_font_description_get_size_is_absolute(font) ? size : size * HP_PIXELS_A_POINT;
}
