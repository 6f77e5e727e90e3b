#include "hp-x11-aside.h"

#include <X11/Xutil.h>
#include <X11/extensions/shape.h>
#include <gdk/x11/gdkx.h>

/* In polls. Nothing tells when a compositor has ended its fade, or when another program has
 * repainted, so the screen itself is watched. A video beneath never comes to rest. */
#define MOST_UNTIL_GONE 100
#define MOST_UNTIL_AT_REST 50
#define REST 8

#define N_ROWS 16

/* Checksums of rows of pixels, evenly spaced down the area that the windows cover. */
typedef struct {
  guint rows[N_ROWS];
} Glance;

struct HpX11Aside {
  GdkDisplay *gdk;
  Display *display;
  GArray *windows;
  Window active;
  /* Where the window manager cannot minimise, as tiling ones cannot, the windows are given an empty
   * shape. Unmapping them would lose their places. */
  gboolean minimized;
  GdkRectangle area;
  Glance before;
  Glance last;
  int polls_shown;
  int polls_gone;
  int polls_at_rest;
};

static Window get_window(const HpX11Aside *self, guint index)
{
  return g_array_index(self->windows, Window, index);
}

static Atom get_atom(const HpX11Aside *self, const char *name)
{
  return gdk_x11_get_xatom_by_name_for_display(self->gdk, name);
}

/* The numbers of a 32-bit property, as gulong. There are none if it is missing. */
static GArray *read_property(const HpX11Aside *self, Window window, const char *name)
{
  GArray *numbers = g_array_new(TRUE, FALSE, sizeof(gulong));
  Atom type = None;
  int format = 0;
  gulong count = 0;
  gulong left = 0;
  guchar *data = NULL;

  if (XGetWindowProperty(self->display, window, get_atom(self, name), 0, 64, False, AnyPropertyType,
                         &type, &format, &count, &left, &data) == Success &&
      format == 32)
    g_array_append_vals(numbers, data, count);
  if (data)
    XFree(data);
  return numbers;
}

/* Its first number, or 0. */
static gulong read_number(const HpX11Aside *self, Window window, const char *name)
{
  g_autoptr(GArray) numbers = read_property(self, window, name);

  return g_array_index(numbers, gulong, 0);
}

static gboolean can_minimize(const HpX11Aside *self, Window window)
{
  g_autoptr(GArray) actions = read_property(self, window, "_NET_WM_ALLOWED_ACTIONS");

  for (guint i = 0; i < actions->len; i++)
    if (g_array_index(actions, gulong, i) == get_atom(self, "_NET_WM_ACTION_MINIMIZE"))
      return TRUE;
  return FALSE;
}

static GdkRectangle get_area(const HpX11Aside *self, Window window)
{
  XWindowAttributes attributes = {0};
  GdkRectangle area = {0};
  Window child = None;

  XGetWindowAttributes(self->display, window, &attributes);
  XTranslateCoordinates(self->display, window, DefaultRootWindow(self->display), 0, 0, &area.x,
                        &area.y, &child);
  area.width = attributes.width;
  area.height = attributes.height;
  return area;
}

static Glance glance(const HpX11Aside *self)
{
  const GdkRectangle *area = &self->area;
  Glance seen = {0};

  for (int i = 0; i < N_ROWS && area->width > 0; i++) {
    XImage *row = XGetImage(self->display, DefaultRootWindow(self->display), area->x,
                            area->y + area->height * (i + 1) / (N_ROWS + 1), area->width, 1,
                            AllPlanes, ZPixmap);

    if (!row)
      break;
    for (int x = 0; x < area->width; x++)
      seen.rows[i] = seen.rows[i] * 31 + (guint)XGetPixel(row, x, 0);
    XDestroyImage(row);
  }
  return seen;
}

static int count_equal_rows(const Glance *a, const Glance *b)
{
  int count = 0;

  for (int i = 0; i < N_ROWS; i++)
    count += a->rows[i] == b->rows[i];
  return count;
}

/* The window manager's frame, which it may animate after the window itself has gone. */
static gboolean is_frame_shown(const HpX11Aside *self, Window window)
{
  Window root = None;
  Window parent = None;
  Window *children = NULL;
  unsigned int count = 0;
  XWindowAttributes attributes;

  while (XQueryTree(self->display, window, &root, &parent, &children, &count)) {
    if (children)
      XFree(children);
    if (parent == root)
      return XGetWindowAttributes(self->display, window, &attributes) &&
             attributes.map_state == IsViewable;
    window = parent;
  }
  return FALSE;
}

/* A compositor may keep minimised windows mapped, for its previews. */
static gboolean are_gone(const HpX11Aside *self)
{
  for (guint i = 0; self->minimized && i < self->windows->len; i++) {
    Window window = get_window(self, i);

    if (gdk_display_is_composited(self->gdk) ? read_number(self, window, "WM_STATE") == NormalState
                                             : is_frame_shown(self, window))
      return FALSE;
  }
  return TRUE;
}

HpX11Aside *hp_x11_aside_begin(GList *windows)
{
  HpX11Aside *self = g_new0(HpX11Aside, 1);

  self->gdk = gdk_display_get_default();
  self->display = gdk_x11_display_get_xdisplay(self->gdk);
  self->windows = g_array_new(FALSE, FALSE, sizeof(Window));
  gdk_x11_display_error_trap_push(self->gdk);
  for (GList *link = windows; link; link = link->next) {
    Window window = gdk_x11_surface_get_xid(gtk_native_get_surface(link->data));
    GdkRectangle area = get_area(self, window);

    g_array_append_val(self->windows, window);
    gdk_rectangle_union(&area, link->prev ? &self->area : &area, &self->area);
  }

  Window root = DefaultRootWindow(self->display);
  GdkRectangle screen = get_area(self, root);
  gdk_rectangle_intersect(&screen, &self->area, &self->area);
  self->before = glance(self);
  self->active = read_number(self, root, "_NET_ACTIVE_WINDOW");
  self->minimized = can_minimize(self, get_window(self, 0));
  for (guint i = 0; i < self->windows->len; i++) {
    if (self->minimized)
      XIconifyWindow(self->display, get_window(self, i), DefaultScreen(self->display));
    else
      XShapeCombineRectangles(self->display, get_window(self, i), ShapeBounding, 0, 0, NULL, 0,
                              ShapeSet, Unsorted);
  }
  gdk_x11_display_error_trap_pop_ignored(self->gdk);
  return self;
}

static gboolean is_at_rest(HpX11Aside *self)
{
  Glance now = glance(self);
  /* A few rows may cross only the windows' clear margins. */
  gboolean repainted = count_equal_rows(&now, &self->before) <= N_ROWS / 4;
  gboolean still = count_equal_rows(&now, &self->last) == N_ROWS;

  self->last = now;
  self->polls_at_rest = repainted && still ? self->polls_at_rest + 1 : 0;
  return self->polls_at_rest >= REST;
}

gboolean hp_x11_aside_poll(HpX11Aside *self)
{
  gdk_x11_display_error_trap_push(self->gdk);
  gboolean over = are_gone(self) ? is_at_rest(self) || ++self->polls_gone >= MOST_UNTIL_AT_REST
                                 : ++self->polls_shown >= MOST_UNTIL_GONE;
  gdk_x11_display_error_trap_pop_ignored(self->gdk);
  return over;
}

/* As a pager would ask. The clicks of a pick are not the window's, so a window manager would take a
 * request of its own for stealing the focus. */
static void activate(const HpX11Aside *self, Window window)
{
  XEvent event = {.xclient = {.type = ClientMessage,
                              .window = window,
                              .message_type = get_atom(self, "_NET_ACTIVE_WINDOW"),
                              .format = 32,
                              .data.l = {2, CurrentTime}}};

  XSendEvent(self->display, DefaultRootWindow(self->display), False,
             SubstructureRedirectMask | SubstructureNotifyMask, &event);
}

void hp_x11_aside_end(HpX11Aside *self)
{
  gdk_x11_display_error_trap_push(self->gdk);
  for (guint i = 0; i < self->windows->len; i++) {
    if (self->minimized)
      activate(self, get_window(self, i));
    else
      XShapeCombineMask(self->display, get_window(self, i), ShapeBounding, 0, 0, None, ShapeSet);
  }
  if (self->active != None)
    activate(self, self->active);
  gdk_x11_display_error_trap_pop_ignored(self->gdk);
  g_array_unref(self->windows);
  g_free(self);
}
