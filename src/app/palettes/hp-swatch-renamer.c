#include "hp-swatch-renamer.h"

#include "hp-accessible.h"
#include "hp-edits.h"
#include "hp-i18n.h"
#include "hp-signal.h"
#include "hp-swatch-edits.h"
#include "hp-swatch-tile.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

#define ENTRY_PADDING 5 /* as in the stylesheet, so that the text stays where it was */

struct _HpSwatchRenamer {
  AdwBin parent_instance;

  GtkScrolledWindow *scroller;
  GtkWidget *entry;

  HpSwatchList *list;
  guint position; /* HP_NO_POSITION between renamings */
  guint index;
  guint leave_source;
};

G_DEFINE_FINAL_TYPE(HpSwatchRenamer, hp_swatch_renamer, ADW_TYPE_BIN)

static guint finished_signal;

static void finish(HpSwatchRenamer *self)
{
  if (self->position == HP_NO_POSITION)
    return;
  self->position = HP_NO_POSITION;
  hp_edits_set_text(GTK_EDITABLE(self->entry), NULL);
  if (hp_widget_contains_focus(self->entry))
    g_signal_emit(self, finished_signal, 0);
  /* GTK does not tell a text that it has lost the focus by being hidden. */
  if (hp_widget_contains_focus(self->entry))
    gtk_root_set_focus(gtk_widget_get_root(self->entry), NULL);
  gtk_widget_hide(self->entry);
}

static void commit(HpSwatchRenamer *self)
{
  GtkEditable *entry = GTK_EDITABLE(self->entry);

  if (self->position != HP_NO_POSITION && hp_edits_are_pending(entry)) {
    g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(entry)));

    hp_swatch_edits_rename(self->list, self->index, name);
  }
  finish(self);
}

static gboolean left_cb(gpointer data)
{
  HpSwatchRenamer *self = data;

  self->leave_source = 0;
  /* It still has the window's focus if that is another window's turn. */
  if (!hp_widget_contains_focus(self->entry))
    commit(self);
  return G_SOURCE_REMOVE;
}

/* GTK cannot bear a widget being hidden while the focus moves. */
static void leave_cb(HpSwatchRenamer *self)
{
  if (!self->leave_source)
    self->leave_source = g_idle_add_full(G_PRIORITY_HIGH, left_cb, self, NULL);
}

static gboolean key_pressed_cb(HpSwatchRenamer *self, guint keyval)
{
  if (keyval == GDK_KEY_Escape)
    finish(self);
  return keyval == GDK_KEY_Escape;
}

/* A toast's Undo takes no focus, so it would drop the name that is being typed. */
static void text_changed_cb(GtkWidget *entry)
{
  if (hp_widget_contains_focus(entry))
    hp_toast_withdraw_undo(entry);
}

static gboolean place_cb(HpSwatchRenamer *self, GtkWidget *entry, GdkRectangle *place)
{
  HpSwatchTile *tile =
      hp_swatch_tile_find(gtk_scrolled_window_get_child(self->scroller), self->position);
  graphene_rect_t name = GRAPHENE_RECT_INIT(0, -G_MAXINT16, 0, 0);
  GtkRequisition least;

  if (tile &&
      !gtk_widget_compute_bounds(hp_swatch_tile_get_name_widget(tile), GTK_WIDGET(self), &name))
    return FALSE;
  gtk_widget_get_preferred_size(entry, &least, NULL);
  *place = (GdkRectangle){(int)name.origin.x - ENTRY_PADDING, (int)name.origin.y - ENTRY_PADDING,
                          MAX((int)name.size.width + 2 * ENTRY_PADDING, least.width), least.height};
  return TRUE;
}

static void scrolled_cb(HpSwatchRenamer *self)
{
  if (self->position != HP_NO_POSITION)
    gtk_widget_queue_allocate(gtk_widget_get_parent(self->entry));
}

static void hp_swatch_renamer_dispose(GObject *object)
{
  HpSwatchRenamer *self = HP_SWATCH_RENAMER(object);

  self->position = HP_NO_POSITION;
  G_OBJECT_CLASS(hp_swatch_renamer_parent_class)->dispose(object);
  g_clear_handle_id(&self->leave_source, g_source_remove);
  g_clear_object(&self->list);
}

static void hp_swatch_renamer_class_init(HpSwatchRenamerClass *klass)
{
  G_OBJECT_CLASS(klass)->dispose = hp_swatch_renamer_dispose;
  finished_signal = hp_signal_new(klass, "finished", 0);
}

static void hp_swatch_renamer_init(HpSwatchRenamer *self)
{
  GtkEventController *focus = gtk_event_controller_focus_new();
  GtkEventController *keys = gtk_event_controller_key_new();

  self->position = HP_NO_POSITION;
  self->entry = g_object_new(GTK_TYPE_ENTRY, "visible", FALSE, "width-chars", 4, NULL);
  gtk_widget_add_css_class(self->entry, "renamer");
  hp_widget_set_name(self->entry, _("Name of the selected colour"));
  hp_edits_watch(GTK_EDITABLE(self->entry), GTK_WIDGET(self), (HpEditFunc)commit,
                 (HpEditFunc)finish);
  g_signal_connect(self->entry, "changed", G_CALLBACK(text_changed_cb), NULL);
  hp_connect(self->entry, "activate", commit, self);
  hp_connect(focus, "leave", leave_cb, self);
  hp_connect(keys, "key-pressed", key_pressed_cb, self);
  gtk_widget_add_controller(self->entry, focus);
  gtk_widget_add_controller(self->entry, keys);
}

HpSwatchRenamer *hp_swatch_renamer_new(HpSwatchList *list, GtkScrolledWindow *scroller)
{
  HpSwatchRenamer *self = g_object_new(HP_TYPE_SWATCH_RENAMER, NULL);
  GtkOverlay *overlay = g_object_new(GTK_TYPE_OVERLAY, "child", scroller, NULL);

  self->list = g_object_ref(list);
  self->scroller = scroller;
  gtk_overlay_add_overlay(overlay, self->entry);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(overlay));
  hp_connect(overlay, "get-child-position", place_cb, self);
  hp_connect(gtk_scrolled_window_get_vadjustment(scroller), "value-changed", scrolled_cb, self);
  hp_connect(list, "changed", finish, self);
  return self;
}

void hp_swatch_renamer_begin(HpSwatchRenamer *self, guint position)
{
  const HpSwatch *swatch = hp_swatch_list_get_swatch(self->list, position);

  if (!swatch || self->position != HP_NO_POSITION)
    return;
  self->position = position;
  self->index = hp_swatch_list_get_index(self->list, position);
  hp_edits_set_text(GTK_EDITABLE(self->entry), swatch->name);
  gtk_widget_show(self->entry);
  gtk_widget_grab_focus(self->entry);
}
