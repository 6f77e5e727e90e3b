#include "hp-swatch-drag.h"

#include "hp-drop-target.h"
#include "hp-edits.h"
#include "hp-incoming.h"
#include "hp-swatch-edits.h"
#include "hp-swatch-tile.h"
#include "hp-toast.h"

#define EDGE 32 /* a drag this near the top or bottom scrolls, by up to half as much a frame */

typedef struct {
  GtkWidget *area;
  HpSwatchView *view;
  HpSwatchList *list;
  HpWorkspace *workspace;

  guint dragged; /* the position of our own colour, or HP_NO_POSITION */
  double x, y;
  guint tick;
  GtkWidget *marked; /* weak */
  const char *mark;
} Dragging;

static void set_mark(Dragging *self, HpSwatchTile *tile, const char *mark)
{
  GtkWidget *item = tile ? gtk_widget_get_parent(GTK_WIDGET(tile)) : NULL;

  if (item == self->marked && mark == self->mark)
    return;
  if (self->marked)
    gtk_widget_remove_css_class(self->marked, self->mark);
  g_set_weak_pointer(&self->marked, item);
  self->mark = mark;
  if (item)
    gtk_widget_add_css_class(item, mark);
}

static GdkContentProvider *prepare_cb(Dragging *self, double x, double y, GtkDragSource *source)
{
  HpSwatchTile *tile = hp_swatch_tile_pick(self->area, x, y);

  if (!tile)
    return NULL;
  self->dragged = hp_swatch_tile_get_position(tile);
  if (!gtk_selection_model_is_selected(GTK_SELECTION_MODEL(self->list), self->dragged))
    hp_swatch_list_go_to(self->list, self->dragged);
  return hp_patch_create_content(hp_swatch_tile_get_patch(tile));
}

static void begin_cb(Dragging *self, GdkDrag *drag)
{
  hp_patch_set_drag_icon(drag,
                         hp_swatch_get_color(hp_swatch_list_get_swatch(self->list, self->dragged)));
}

static void end_cb(Dragging *self)
{
  self->dragged = HP_NO_POSITION;
}

/* The dragged colours go to the far side of the tile, so that they take its place. */
static guint get_destination(const Dragging *self, HpSwatchTile *tile)
{
  if (!tile)
    return hp_swatch_list_get_length(self->list);
  return hp_swatch_tile_get_position(tile) + (hp_swatch_tile_get_position(tile) > self->dragged);
}

static gboolean tick_cb(GtkWidget *area, GdkFrameClock *clock, gpointer data)
{
  Dragging *self = data;
  GtkAdjustment *adjustment = hp_swatch_view_get_adjustment(self->view);
  double beyond = self->y - CLAMP(self->y, EDGE, gtk_widget_get_height(area) - EDGE);
  HpSwatchTile *tile = hp_swatch_tile_pick(area, self->x, self->y);
  guint position = tile ? hp_swatch_tile_get_position(tile) : HP_NO_POSITION;

  gtk_adjustment_set_value(adjustment, gtk_adjustment_get_value(adjustment) + beyond / 2);
  if (self->dragged == HP_NO_POSITION)
    set_mark(self, tile, "drop-on");
  else if (position == self->dragged)
    set_mark(self, NULL, NULL);
  else
    set_mark(self, tile, position > self->dragged ? "drop-after" : "drop-before");
  return G_SOURCE_CONTINUE;
}

static gboolean accept_cb(Dragging *self, GdkDrop *drop)
{
  return hp_incoming_has_color(drop);
}

static GdkDragAction motion_cb(Dragging *self, GdkDrop *drop, double x, double y)
{
  self->x = x;
  self->y = y;
  if (!self->tick)
    self->tick = gtk_widget_add_tick_callback(self->area, tick_cb, self, NULL);
  return GDK_ACTION_COPY;
}

static void leave_cb(Dragging *self)
{
  if (self->tick)
    gtk_widget_remove_tick_callback(self->area, self->tick);
  self->tick = 0;
  set_mark(self, NULL, NULL);
}

/* Where the last drop landed. Its colour comes later, and again if it was read by a guess. */
typedef struct {
  HpPalette *palette; /* as the drop has left it */
  guint index;
} Landing;

static void free_landing(gpointer landing)
{
  hp_palette_unref(((Landing *)landing)->palette);
  g_free(landing);
}

static void take_color_cb(gpointer list, gpointer color)
{
  Landing *landing = g_object_get_data(list, "hp-landing");
  HpLibrary *library = hp_swatch_list_get_library(list);

  if (landing->palette != hp_library_get_open(library))
    return;
  if (landing->index == HP_NO_POSITION) {
    g_autoptr(HpPalette) added = hp_palette_new(NULL);

    landing->index = hp_palette_get_length(landing->palette);
    hp_palette_append(added, *(const HpValue *)color, NULL);
    hp_library_add_colors(library, added, HP_REPEATS_ADDED);
  } else {
    hp_swatch_edits_replace(list, landing->index, *(const HpValue *)color);
  }
  hp_palette_unref(landing->palette);
  landing->palette = hp_palette_ref(hp_library_get_open(library));
}

static gboolean drop_cb(Dragging *self, GdkDrop *drop, double x, double y)
{
  HpSwatchTile *tile = hp_swatch_tile_pick(self->area, x, y);
  g_autoptr(GError) error = NULL;

  leave_cb(self);
  hp_edits_commit(GTK_WINDOW(gtk_widget_get_root(self->area)));
  if (self->dragged == HP_NO_POSITION) {
    Landing landing = {hp_palette_ref(hp_library_get_open(hp_swatch_list_get_library(self->list))),
                       hp_swatch_list_get_index(self->list, tile ? hp_swatch_tile_get_position(tile)
                                                                 : HP_NO_POSITION)};

    g_object_set_data_full(G_OBJECT(self->list), "hp-landing", g_memdup2(&landing, sizeof landing),
                           free_landing);
    hp_incoming_read_drop(drop, self->workspace, take_color_cb, G_OBJECT(self->list));
    return TRUE;
  }

  if (hp_swatch_edits_move(self->list, get_destination(self, tile), &error))
    gtk_widget_grab_focus(GTK_WIDGET(self->view));
  else
    hp_widget_toast(self->area, "%s", error->message);
  gdk_drop_finish(drop, GDK_ACTION_COPY);
  return TRUE;
}

static void set_up_target(GtkDropTargetAsync *target, gpointer self)
{
  g_signal_connect_swapped(target, "accept", G_CALLBACK(accept_cb), self);
  g_signal_connect_swapped(target, "drag-motion", G_CALLBACK(motion_cb), self);
  g_signal_connect_swapped(target, "drag-leave", G_CALLBACK(leave_cb), self);
  g_signal_connect_swapped(target, "drop", G_CALLBACK(drop_cb), self);
}

static void free_dragging(gpointer self)
{
  g_clear_weak_pointer(&((Dragging *)self)->marked);
  g_free(self);
}

void hp_swatch_drag_add(GtkWidget *area, HpSwatchView *view, HpSwatchList *list,
                        HpWorkspace *workspace)
{
  Dragging *self = g_new(Dragging, 1);
  GtkDragSource *source = gtk_drag_source_new();

  *self = (Dragging){area, view, list, workspace, .dragged = HP_NO_POSITION};
  g_object_set_data_full(G_OBJECT(area), "hp-dragging", self, free_dragging);
  g_signal_connect_swapped(source, "prepare", G_CALLBACK(prepare_cb), self);
  g_signal_connect_swapped(source, "drag-begin", G_CALLBACK(begin_cb), self);
  g_signal_connect_swapped(source, "drag-end", G_CALLBACK(end_cb), self);
  gtk_widget_add_controller(area, GTK_EVENT_CONTROLLER(source));
  hp_drop_target_add(area, set_up_target, self);
}
