#include "hp-toast-layout.h"

#define MARGIN 6
#define STEP_ACROSS 12
#define STEP_UP 4
#define POINTER_REACH 24

/* What it costs to cover things. Touching a control costs CONTROL at once, and the rest go by the
 * share that is hidden. */
#define CONTROL 1.0
#define CANVAS 0.8
#define TEXT 0.04
#define IN_USE 4          /* times as much */
#define FAR_FROM_HOME 0.2 /* for the whole width or height of the window */
#define WORTH_A_MOVE 0.05

typedef struct {
  GdkRectangle box;
  double to_touch;
  double to_hide;
} Obstacle;

struct _HpToastLayout {
  GtkLayoutManager parent_instance;

  gboolean placed;
  GdkRectangle place;
  GdkRectangle room;    /* the overlay, when that was chosen */
  GdkRectangle pointer; /* when the toast came: it must not flee from a click */
};

G_DEFINE_FINAL_TYPE(HpToastLayout, hp_toast_layout, GTK_TYPE_LAYOUT_MANAGER)

static gboolean is_control(GtkWidget *widget)
{
  return GTK_IS_BUTTON(widget) || GTK_IS_CHECK_BUTTON(widget) || GTK_IS_EDITABLE(widget) ||
         GTK_IS_SCALE(widget) || GTK_IS_SWITCH(widget);
}

/* A chart, the plane or an image. */
static gboolean is_canvas(GtkWidget *widget)
{
  return gtk_widget_get_focusable(widget) && !GTK_IS_SCROLLED_WINDOW(widget);
}

static void collect_obstacles(GtkWidget *widget, GtkWidget *overlay, GdkRectangle clip,
                              GArray *obstacles)
{
  GtkWidget *first = gtk_widget_get_first_child(widget);
  double use = gtk_widget_get_state_flags(widget) & GTK_STATE_FLAG_FOCUS_WITHIN ? IN_USE : 1;
  graphene_rect_t bounds;

  if (!gtk_widget_get_mapped(widget) || GTK_IS_NATIVE(widget) ||
      !gtk_widget_compute_bounds(widget, overlay, &bounds))
    return;

  GdkRectangle box = {(int)bounds.origin.x, (int)bounds.origin.y, (int)bounds.size.width,
                      (int)bounds.size.height};
  if (!gdk_rectangle_intersect(&box, &clip, &box))
    return;
  /* A list's items can be scrolled out from under it. */
  if (GTK_IS_LIST_VIEW(widget) || GTK_IS_GRID_VIEW(widget))
    return;
  if (is_control(widget)) {
    g_array_append_vals(obstacles, &(Obstacle){box, use * CONTROL, use * CONTROL}, 1);
    return;
  }
  if (is_canvas(widget) || !first)
    g_array_append_vals(obstacles, &(Obstacle){box, 0, is_canvas(widget) ? CANVAS : TEXT}, 1);
  for (GtkWidget *child = first; child; child = gtk_widget_get_next_sibling(child))
    collect_obstacles(child, overlay, box, obstacles);
}

/* It stops counting at `limit`. */
static double get_cost(const GdkRectangle *place, const GdkRectangle *room, GArray *obstacles,
                       double limit)
{
  double across = ABS(2 * place->x + place->width - room->width) / (2.0 * room->width);
  double up = (double)(room->height - place->y - place->height) / room->height;
  double cost = FAR_FROM_HOME * (across + up);

  for (guint i = 0; i < obstacles->len && cost < limit; i++) {
    const Obstacle *obstacle = &g_array_index(obstacles, Obstacle, i);
    GdkRectangle hidden;

    if (gdk_rectangle_intersect(place, &obstacle->box, &hidden))
      cost += obstacle->to_touch + obstacle->to_hide * hidden.width * hidden.height /
                                       obstacle->box.width / obstacle->box.height;
  }
  return cost;
}

/* Moves `place` to the cheapest spot, if there is one that costs less than `limit`. */
static void search(GdkRectangle *place, const GdkRectangle *room, GArray *obstacles, double limit)
{
  GdkRectangle tried = *place;
  int middle = (room->width - place->width) / 2;
  int reach = MAX(middle - MARGIN, 0) / STEP_ACROSS * STEP_ACROSS;

  for (tried.y = room->height - place->height - MARGIN; tried.y >= 0; tried.y -= STEP_UP)
    for (tried.x = middle - reach; tried.x <= middle + reach; tried.x += STEP_ACROSS) {
      double cost = get_cost(&tried, room, obstacles, limit);

      if (cost < limit) {
        limit = cost;
        *place = tried;
      }
    }
}

static GdkRectangle measure_toast(GtkWidget *toast, int room)
{
  GdkRectangle box = {0};
  int least = 0;

  gtk_widget_measure(toast, GTK_ORIENTATION_HORIZONTAL, -1, &least, &box.width, NULL, NULL);
  box.width = MAX(least, MIN(box.width, room - 2 * MARGIN));
  gtk_widget_measure(toast, GTK_ORIENTATION_VERTICAL, box.width, &box.height, NULL, NULL, NULL);
  return box;
}

/* A toast that is being read moves only to a clearly better place, as when another page is shown.
 */
static void place_toast(HpToastLayout *self, GtkWidget *overlay, GtkWidget *toast,
                        GdkRectangle room)
{
  g_autoptr(GArray) obstacles = g_array_new(FALSE, FALSE, sizeof(Obstacle));
  GdkRectangle size = measure_toast(toast, room.width);
  gboolean settled = self->placed && gdk_rectangle_equal(&room, &self->room) &&
                     size.width == self->place.width && size.height == self->place.height;

  if (settled && gtk_widget_get_state_flags(toast) & GTK_STATE_FLAG_PRELIGHT)
    return;
  g_array_append_vals(obstacles, &(Obstacle){self->pointer, IN_USE * CONTROL, 0}, 1);
  collect_obstacles(adw_toast_overlay_get_child(ADW_TOAST_OVERLAY(overlay)), overlay, room,
                    obstacles);

  double limit = G_MAXDOUBLE;
  if (settled)
    limit = get_cost(&self->place, &room, obstacles, limit) - WORTH_A_MOVE;
  else
    self->place = size;
  if (limit > 0)
    search(&self->place, &room, obstacles, limit);
  self->placed = TRUE;
  self->room = room;
}

static void hp_toast_layout_allocate(GtkLayoutManager *manager, GtkWidget *overlay, int width,
                                     int height, int baseline)
{
  HpToastLayout *self = HP_TOAST_LAYOUT(manager);
  GtkWidget *content = adw_toast_overlay_get_child(ADW_TOAST_OVERLAY(overlay));
  GtkWidget *newest = gtk_widget_get_last_child(overlay);

  gtk_widget_allocate(content, width, height, baseline, NULL);
  if (newest != content)
    place_toast(self, overlay, newest, (GdkRectangle){0, 0, width, height});
  /* Those before the newest are fading out. */
  for (GtkWidget *toast = newest; toast != content; toast = gtk_widget_get_prev_sibling(toast)) {
    gtk_widget_set_child_visible(toast, toast == newest);
    if (toast == newest)
      gtk_widget_size_allocate(toast, &self->place, -1);
  }
}

static GtkSizeRequestMode hp_toast_layout_get_request_mode(GtkLayoutManager *manager,
                                                           GtkWidget *overlay)
{
  return gtk_widget_get_request_mode(adw_toast_overlay_get_child(ADW_TOAST_OVERLAY(overlay)));
}

static void hp_toast_layout_measure(GtkLayoutManager *manager, GtkWidget *overlay,
                                    GtkOrientation orientation, int for_size, int *minimum,
                                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure(adw_toast_overlay_get_child(ADW_TOAST_OVERLAY(overlay)), orientation, for_size,
                     minimum, natural, minimum_baseline, natural_baseline);
}

static void hp_toast_layout_class_init(HpToastLayoutClass *klass)
{
  GtkLayoutManagerClass *manager_class = GTK_LAYOUT_MANAGER_CLASS(klass);

  manager_class->get_request_mode = hp_toast_layout_get_request_mode;
  manager_class->measure = hp_toast_layout_measure;
  manager_class->allocate = hp_toast_layout_allocate;
}

static void hp_toast_layout_init(HpToastLayout *self)
{
}

/* It is empty if the pointer is elsewhere. */
static GdkRectangle find_pointer(GtkWidget *overlay)
{
  GtkNative *native = gtk_widget_get_native(overlay);
  GdkSurface *surface = gtk_native_get_surface(native);
  GdkSeat *seat = gdk_display_get_default_seat(gtk_widget_get_display(overlay));
  GdkDevice *pointer = seat ? gdk_seat_get_pointer(seat) : NULL;
  double x = 0;
  double y = 0;
  double left = 0;
  double top = 0;

  if (!surface || !pointer || !gdk_surface_get_device_position(surface, pointer, &x, &y, NULL))
    return (GdkRectangle){0};
  gtk_native_get_surface_transform(native, &left, &top);
  gtk_widget_translate_coordinates(GTK_WIDGET(native), overlay, x - left, y - top, &x, &y);
  return (GdkRectangle){(int)x - POINTER_REACH, (int)y - POINTER_REACH, 2 * POINTER_REACH,
                        2 * POINTER_REACH};
}

void hp_toast_layout_place_anew(AdwToastOverlay *overlay)
{
  GtkWidget *widget = GTK_WIDGET(overlay);

  if (!HP_IS_TOAST_LAYOUT(gtk_widget_get_layout_manager(widget)))
    gtk_widget_set_layout_manager(widget, g_object_new(HP_TYPE_TOAST_LAYOUT, NULL));

  HpToastLayout *self = HP_TOAST_LAYOUT(gtk_widget_get_layout_manager(widget));
  self->placed = FALSE;
  self->pointer = find_pointer(widget);
  gtk_widget_queue_allocate(widget);
}
