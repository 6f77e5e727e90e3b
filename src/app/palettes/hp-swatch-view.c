#include "hp-swatch-view.h"

#include "hp-accessible.h"
#include "hp-fit.h"
#include "hp-i18n.h"
#include "hp-signal.h"
#include "hp-swatch-renamer.h"
#include "hp-swatch-tile.h"
#include "hp-widget-util.h"

/* No tile is narrower. A grid keeps 30 tiles for each column that it may have. */
#define LEAST_TILE_WIDTH 132

#define MODIFIERS (GDK_SHIFT_MASK | GDK_CONTROL_MASK | GDK_ALT_MASK)

struct _HpSwatchView {
  AdwBin parent_instance;

  GtkScrolledWindow *scroller;
  HpSwatchRenamer *renamer;
  GtkWidget *popover; /* made when first needed */

  HpSwatchList *list;
  GMenuModel *menu;
  gboolean in_plain_key;
  gboolean lost_focus;
  guint awaited; /* the position to scroll to once there is a size */
  guint fit_source;
};

G_DEFINE_FINAL_TYPE(HpSwatchView, hp_swatch_view, ADW_TYPE_BIN)

static guint chosen_signal;

static GtkWidget *get_items(HpSwatchView *self)
{
  return gtk_scrolled_window_get_child(self->scroller);
}

static void choose(HpSwatchView *self, guint position)
{
  g_signal_emit(self, chosen_signal, 0, position);
}

/* Scrolling leaves GTK 4.8 with wrong sizes for its items until the next layout, and it would jump
 * if it scrolled again before that. It does so whenever an item gets the focus. */
static void lay_out(GtkWidget *items)
{
  GtkAllocation place;

  if (!gtk_widget_get_mapped(items) || gtk_widget_get_width(items) == 0)
    return;
  gtk_widget_get_allocation(items, &place);
  gtk_widget_measure(items, GTK_ORIENTATION_VERTICAL, place.width, NULL, NULL, NULL, NULL);
  gtk_widget_size_allocate(items, &place, -1);
}

static void scroll_to(HpSwatchView *self, guint position)
{
  if (position >= hp_swatch_list_get_length(self->list))
    return;
  /* GTK divides by the height. With none, its next scroll would lead to an empty view. */
  if (gtk_adjustment_get_page_size(hp_swatch_view_get_adjustment(self)) == 0) {
    self->awaited = position;
    return;
  }
  self->awaited = HP_NO_POSITION;
  lay_out(get_items(self));
  gtk_widget_activate_action(get_items(self), "list.scroll-to-item", "u", position);
}

static gboolean focus_on(HpSwatchView *self, guint position)
{
  scroll_to(self, position);
  lay_out(get_items(self));

  HpSwatchTile *tile = hp_swatch_tile_find(get_items(self), position);
  return tile && gtk_widget_grab_focus(gtk_widget_get_parent(GTK_WIDGET(tile)));
}

static void reveal_cb(HpSwatchView *self, guint position)
{
  if (hp_widget_contains_focus(get_items(self)))
    focus_on(self, position);
  else
    scroll_to(self, position);
}

static guint get_focused_position(HpSwatchView *self)
{
  GtkWidget *item = gtk_widget_get_focus_child(get_items(self));

  return item && hp_widget_contains_focus(get_items(self))
             ? hp_swatch_tile_get_position(HP_SWATCH_TILE(gtk_widget_get_first_child(item)))
             : HP_NO_POSITION;
}

/* Runs before the grid's own handler. GTK would leave the focus on a removed item for a frame,
 * losing keys, and then move it anywhere. */
static void items_changed_cb(HpSwatchView *self)
{
  guint focused = get_focused_position(self);

  self->lost_focus = focused != HP_NO_POSITION && focused >= hp_swatch_list_get_length(self->list);
  if (self->lost_focus)
    gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);
}

static void list_changed_cb(HpSwatchView *self)
{
  if (self->lost_focus)
    focus_on(self, hp_swatch_list_get_length(self->list) - 1);
  self->lost_focus = FALSE;
}

static void restarted_cb(HpSwatchView *self)
{
  reveal_cb(self, 0);
}

static gboolean key_pressed_cb(HpSwatchView *self, guint keyval, guint keycode,
                               GdkModifierType state)
{
  /* The arrows and the page keys lie between these. */
  gboolean moves = (keyval >= GDK_KEY_Home && keyval <= GDK_KEY_End) ||
                   (keyval >= GDK_KEY_KP_Home && keyval <= GDK_KEY_KP_End);

  self->in_plain_key = moves && !(state & MODIFIERS);
  return GDK_EVENT_PROPAGATE;
}

static void end_key_cb(HpSwatchView *self)
{
  self->in_plain_key = FALSE;
}

static void selection_changed_cb(HpSwatchView *self)
{
  if (self->in_plain_key && hp_swatch_list_count_selected(self->list) == 1)
    choose(self, hp_swatch_list_get_first_selected(self->list));
  self->in_plain_key = FALSE;
}

/* The menu is for the selection if the tile is in that, and otherwise for the tile alone. */
static void open_menu(HpSwatchView *self, HpSwatchTile *tile, double x, double y)
{
  guint position = hp_swatch_tile_get_position(tile);

  if (!gtk_selection_model_is_selected(GTK_SELECTION_MODEL(self->list), position))
    gtk_widget_activate_action(get_items(self), "list.select-item", "(ubb)", position, FALSE,
                               FALSE);
  gtk_widget_grab_focus(gtk_widget_get_parent(GTK_WIDGET(tile)));
  if (!self->popover) {
    self->popover = gtk_popover_menu_new_from_model(self->menu);
    g_object_set(self->popover, "has-arrow", FALSE, "halign", GTK_ALIGN_START, NULL);
    gtk_widget_set_parent(self->popover, GTK_WIDGET(self));
  }
  gtk_popover_set_pointing_to(GTK_POPOVER(self->popover), &(GdkRectangle){(int)x, (int)y, 1, 1});
  gtk_popover_popup(GTK_POPOVER(self->popover));
}

static void menu_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpSwatchView *self = HP_SWATCH_VIEW(widget);
  HpSwatchTile *tile = hp_swatch_tile_find(get_items(self), get_focused_position(self));
  graphene_rect_t bounds;

  if (tile && gtk_widget_compute_bounds(GTK_WIDGET(tile), widget, &bounds))
    open_menu(self, tile, bounds.origin.x + bounds.size.width / 2,
              CLAMP(bounds.origin.y + bounds.size.height / 2, 0, gtk_widget_get_height(widget)));
}

static void long_pressed_cb(HpSwatchView *self, double x, double y, GtkGesture *gesture)
{
  HpSwatchTile *tile = hp_swatch_tile_pick(GTK_WIDGET(self), x, y);

  if (!tile)
    return;
  gtk_gesture_set_state(gesture, GTK_EVENT_SEQUENCE_CLAIMED);
  open_menu(self, tile, x, y);
}

/* The tile under a click of the first button with no modifier, or NULL. */
static HpSwatchTile *get_clicked(HpSwatchView *self, double x, double y, GtkGesture *gesture)
{
  if (gtk_gesture_single_get_current_button(GTK_GESTURE_SINGLE(gesture)) != GDK_BUTTON_PRIMARY ||
      gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(gesture)) & MODIFIERS)
    return NULL;
  return hp_swatch_tile_pick(GTK_WIDGET(self), x, y);
}

static gboolean rename_cb(gpointer self)
{
  if (gtk_widget_get_mapped(self))
    hp_swatch_view_rename(self);
  return G_SOURCE_REMOVE;
}

static void pressed_cb(HpSwatchView *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  self->in_plain_key = FALSE;
  if (gdk_event_triggers_context_menu(
          gtk_event_controller_get_current_event(GTK_EVENT_CONTROLLER(gesture))))
    long_pressed_cb(self, x, y, gesture);
  else if (n_presses == 2 && get_clicked(self, x, y, gesture)) /* once the item has the focus */
    g_idle_add_full(G_PRIORITY_HIGH, rename_cb, g_object_ref(self), g_object_unref);
}

/* A click on the colour that is selected already changes no selection, but still chooses it. */
static void released_cb(HpSwatchView *self, int n_presses, double x, double y, GtkGesture *gesture)
{
  HpSwatchTile *tile = get_clicked(self, x, y, gesture);

  if (tile && n_presses == 1)
    choose(self, hp_swatch_tile_get_position(tile));
}

static void fit_cb(HpSwatchView *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  int n_columns = gtk_widget_get_width(widget) / hp_fit_to_text(widget, LEAST_TILE_WIDTH);

  self->fit_source = 0;
  if (GTK_IS_GRID_VIEW(get_items(self)))
    gtk_grid_view_set_max_columns(GTK_GRID_VIEW(get_items(self)), MAX(n_columns, 2));
  scroll_to(self, self->awaited);
}

/* This comes in the middle of a layout. */
static void width_changed_cb(HpSwatchView *self)
{
  if (!self->fit_source)
    self->fit_source = g_idle_add_once((GSourceOnceFunc)fit_cb, self);
}

static gboolean hp_swatch_view_grab_focus(GtkWidget *widget)
{
  HpSwatchView *self = HP_SWATCH_VIEW(widget);

  return focus_on(self, hp_swatch_list_get_first_selected(self->list));
}

static void hp_swatch_view_dispose(GObject *object)
{
  HpSwatchView *self = HP_SWATCH_VIEW(object);

  g_clear_pointer(&self->popover, gtk_widget_unparent);
  G_OBJECT_CLASS(hp_swatch_view_parent_class)->dispose(object);
  g_clear_handle_id(&self->fit_source, g_source_remove);
  g_clear_object(&self->menu);
  g_clear_object(&self->list);
}

static void hp_swatch_view_class_init(HpSwatchViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = hp_swatch_view_dispose;
  widget_class->grab_focus = hp_swatch_view_grab_focus;
  chosen_signal = hp_signal_new(klass, "chosen", 1, G_TYPE_UINT);
  gtk_widget_class_install_action(widget_class, "swatches.menu", NULL, menu_action);
}

static void add_keys(GtkWidget *widget)
{
  static const char *const keys[][2] = {
      {"Menu|<Shift>F10", "swatches.menu"},
      {"Delete|KP_Delete", "swatch.delete"},
      {"<Alt>Left", "swatch.move-up"},
      {"<Alt>Right", "swatch.move-down"},
  };
  GtkEventController *controller = gtk_shortcut_controller_new();

  for (gsize i = 0; i < G_N_ELEMENTS(keys); i++)
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(controller),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys[i][0]),
                         gtk_named_action_new(keys[i][1])));
  gtk_widget_add_controller(widget, controller);
}

static GtkEventController *capture(HpSwatchView *self, gpointer controller, const char *signal,
                                   GCallback callback)
{
  gtk_event_controller_set_propagation_phase(controller, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped(controller, signal, callback, self);
  gtk_widget_add_controller(GTK_WIDGET(self->scroller), controller);
  return controller;
}

static void hp_swatch_view_init(HpSwatchView *self)
{
  self->awaited = HP_NO_POSITION;
  self->scroller =
      g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy", GTK_POLICY_NEVER, NULL);
  add_keys(GTK_WIDGET(self->scroller));
  hp_connect(gtk_scrolled_window_get_hadjustment(self->scroller), "notify::page-size",
             width_changed_cb, self);

  GtkEventController *keys =
      capture(self, gtk_event_controller_key_new(), "key-pressed", G_CALLBACK(key_pressed_cb));
  GtkEventController *click = capture(self, g_object_new(GTK_TYPE_GESTURE_CLICK, "button", 0, NULL),
                                      "pressed", G_CALLBACK(pressed_cb));
  g_signal_connect_swapped(keys, "key-released", G_CALLBACK(end_key_cb), self);
  g_signal_connect_swapped(click, "released", G_CALLBACK(released_cb), self);
  capture(self, g_object_new(GTK_TYPE_GESTURE_LONG_PRESS, "touch-only", TRUE, NULL), "pressed",
          G_CALLBACK(long_pressed_cb));
}

void hp_swatch_view_set_up(HpSwatchView *self, HpSwatchList *list, GMenuModel *menu)
{
  self->list = g_object_ref(list);
  self->menu = g_object_ref(menu);
  self->renamer = hp_swatch_renamer_new(list, self->scroller);
  adw_bin_set_child(ADW_BIN(self), GTK_WIDGET(self->renamer));
  hp_connect(self->renamer, "finished", gtk_widget_grab_focus, self);
  hp_connect(list, "items-changed", items_changed_cb, self);
  hp_connect(list, "changed", list_changed_cb, self);
  hp_connect(list, "restarted", restarted_cb, self);
  hp_connect(list, "reveal", reveal_cb, self);
  hp_connect(list, "selection-changed", selection_changed_cb, self);
}

void hp_swatch_view_set_as_rows(HpSwatchView *self, gboolean as_rows)
{
  GType type = as_rows ? GTK_TYPE_LIST_VIEW : GTK_TYPE_GRID_VIEW;

  if (get_items(self) && G_OBJECT_TYPE(get_items(self)) == type)
    return;
  if (hp_widget_contains_focus(GTK_WIDGET(self)))
    gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(self)), NULL);

  g_autoptr(GtkListItemFactory) factory = hp_swatch_tile_create_factory(self->list, as_rows);
  GtkWidget *items = g_object_new(type, "factory", factory, NULL);
  gtk_widget_add_css_class(items, "swatches");
  hp_widget_set_name(items, _("Colours"));
  hp_connect(items, "activate", choose, self);
  gtk_scrolled_window_set_child(self->scroller, items);
  g_object_set(items, "model", self->list, NULL);
  width_changed_cb(self);
  scroll_to(self, hp_swatch_list_get_first_selected(self->list));
}

GtkAdjustment *hp_swatch_view_get_adjustment(HpSwatchView *self)
{
  return gtk_scrolled_window_get_vadjustment(self->scroller);
}

void hp_swatch_view_rename(HpSwatchView *self)
{
  guint position = hp_swatch_list_get_first_selected(self->list);

  hp_swatch_list_go_to(self->list, position);
  hp_swatch_renamer_begin(self->renamer, position);
}
