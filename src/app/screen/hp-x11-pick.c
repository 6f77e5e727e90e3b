#include "hp-x11-pick.h"

#include "hp-display.h"
#include "hp-i18n.h"
#include "hp-magnifier.h"

#include <X11/Xlib.h>
#include <X11/cursorfont.h>
#include <X11/keysym.h>
#include <cairo-xlib.h>
#include <glib-unix.h>
#include <gtk/gtk.h>

/* A window manager keeps the keyboard for as long as the shortcut that started us is held. */
#define GRAB_INTERVAL_MS 20
#define GRAB_ATTEMPTS 150

#define LARGE_STEP 10

/* It has a connection of its own, so it works in device pixels whatever GTK's scale is. */
typedef struct {
  GTask *task;
  Display *display;
  int width;
  int height;
  int scale;
  Window overlay;
  Window lens;
  cairo_surface_t *lens_surface;
  cairo_surface_t *shot;
  int x;
  int y;
  gboolean pressed;
  int attempts;
} Picker;

/* Xwayland has an extension of that name only since version 23.1. */
static gboolean is_xwayland(Display *display)
{
  int unused = 0;
  const char *wayland = g_getenv("WAYLAND_DISPLAY");

  return (wayland && *wayland) || g_strcmp0(g_getenv("XDG_SESSION_TYPE"), "wayland") == 0 ||
         XQueryExtension(display, "XWAYLAND", &unused, &unused, &unused);
}

gboolean hp_x11_pick_is_possible(void)
{
  if (!hp_display_is_x11())
    return FALSE;

  Display *display = XOpenDisplay(gdk_display_get_name(gdk_display_get_default()));
  gboolean possible = display && !is_xwayland(display);
  if (display)
    XCloseDisplay(display);
  return possible;
}

/* Closing the connection removes the windows and ends the grabs. Returns the task. */
static GTask *close_picker(Picker *self)
{
  GTask *task = self->task;

  g_clear_pointer(&self->lens_surface, cairo_surface_destroy);
  g_clear_pointer(&self->shot, cairo_surface_destroy);
  if (self->display)
    XCloseDisplay(self->display);
  g_free(self);
  return task;
}

static void fail(Picker *self, GIOErrorEnum code)
{
  g_autoptr(GTask) task = close_picker(self);

  g_task_return_new_error(
      task, G_IO_ERROR, code, "%s",
      _("Could not pick from the screen: another program holds the pointer or keyboard"));
}

static void accept(Picker *self)
{
  guint32 packed = hp_magnifier_get_pixel(self->shot, self->x, self->y);
  g_autoptr(GTask) task = close_picker(self);

  g_task_return_int(task, packed);
}

/* The monitor under the pointer, in device pixels. */
static GdkRectangle get_monitor(const Picker *self)
{
  GListModel *monitors = gdk_display_get_monitors(gdk_display_get_default());

  for (guint i = 0; i < g_list_model_get_n_items(monitors); i++) {
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, i);
    GdkRectangle area;

    gdk_monitor_get_geometry(monitor, &area);
    area = (GdkRectangle){area.x * self->scale, area.y * self->scale, area.width * self->scale,
                          area.height * self->scale};
    if (gdk_rectangle_contains_point(&area, self->x, self->y))
      return area;
  }
  return (GdkRectangle){0, 0, self->width, self->height};
}

static int place_beside(int pointer, int size, int gap, int limit)
{
  return pointer + gap + size <= limit ? pointer + gap : pointer - gap - size;
}

static void update_lens(Picker *self)
{
  GdkRectangle monitor = get_monitor(self);
  int gap = 20 * self->scale;
  cairo_t *cr = cairo_create(self->lens_surface);

  XMoveWindow(
      self->display, self->lens,
      place_beside(self->x, HP_MAGNIFIER_WIDTH * self->scale, gap, monitor.x + monitor.width),
      place_beside(self->y, HP_MAGNIFIER_HEIGHT * self->scale, gap, monitor.y + monitor.height));
  cairo_scale(cr, self->scale, self->scale);
  cairo_push_group(cr);
  hp_magnifier_draw(cr, self->shot, self->x, self->y);
  cairo_pop_group_to_source(cr);
  cairo_paint(cr);
  cairo_destroy(cr);
  cairo_surface_flush(self->lens_surface);
}

static void move_to(Picker *self, int x, int y)
{
  self->x = CLAMP(x, 0, self->width - 1);
  self->y = CLAMP(y, 0, self->height - 1);
}

typedef enum { GOING_ON, ACCEPTED, CANCELLED } Outcome;

static Outcome handle_key(Picker *self, XKeyEvent *event)
{
  KeySym key = XLookupKeysym(event, 0);
  int step = event->state & ShiftMask ? LARGE_STEP : 1;
  int across = (key == XK_Right || key == XK_KP_Right) - (key == XK_Left || key == XK_KP_Left);
  int down = (key == XK_Down || key == XK_KP_Down) - (key == XK_Up || key == XK_KP_Up);

  if (key == XK_Escape)
    return CANCELLED;
  if (key == XK_Return || key == XK_KP_Enter || key == XK_space)
    return ACCEPTED;
  if (across || down) {
    move_to(self, self->x + across * step, self->y + down * step);
    XWarpPointer(self->display, None, self->overlay, 0, 0, 0, 0, self->x, self->y);
    /* The warp's own motion event would put the position back behind keys that are queued. */
    XEvent echo;
    XSync(self->display, False);
    while (XCheckTypedEvent(self->display, MotionNotify, &echo))
      continue;
  }
  return GOING_ON;
}

static Outcome handle_event(Picker *self, XEvent *event)
{
  switch (event->type) {
  case MotionNotify:
    move_to(self, event->xmotion.x_root, event->xmotion.y_root);
    return GOING_ON;
  case ButtonPress:
    self->pressed = TRUE;
    return GOING_ON;
  case ButtonRelease:
    /* On release, so that no half of the click reaches the window beneath. */
    if (!self->pressed || event->xbutton.button > Button3)
      return GOING_ON;
    move_to(self, event->xbutton.x_root, event->xbutton.y_root);
    return event->xbutton.button == Button1 ? ACCEPTED : CANCELLED;
  case KeyPress:
    return handle_key(self, &event->xkey);
  default:
    return GOING_ON;
  }
}

/* Returns whether the pick goes on; otherwise `self` is gone. */
static gboolean handle_events(Picker *self)
{
  Outcome outcome = GOING_ON;

  /* Drawing may read events into Xlib's queue, where polling the socket would not see them. */
  do {
    while (outcome == GOING_ON && XPending(self->display)) {
      XEvent event;
      XNextEvent(self->display, &event);
      outcome = handle_event(self, &event);
    }
    update_lens(self);
  } while (outcome == GOING_ON && XPending(self->display));

  if (outcome == ACCEPTED)
    accept(self);
  else if (outcome == CANCELLED)
    fail(self, G_IO_ERROR_CANCELLED);
  return outcome == GOING_ON;
}

static gboolean readable_cb(int fd, GIOCondition condition, gpointer self)
{
  return handle_events(self);
}

static Pixmap freeze_screen(Picker *self, Window root, Visual *visual)
{
  Display *display = self->display;
  Pixmap pixmap = XCreatePixmap(display, root, self->width, self->height,
                                DefaultDepth(display, DefaultScreen(display)));
  GC gc =
      XCreateGC(display, root, GCSubwindowMode, &(XGCValues){.subwindow_mode = IncludeInferiors});

  XCopyArea(display, root, pixmap, gc, 0, 0, self->width, self->height, 0, 0);
  XFreeGC(display, gc);

  /* Cairo converts from whatever depth the screen has. */
  cairo_surface_t *source =
      cairo_xlib_surface_create(display, pixmap, visual, self->width, self->height);
  self->shot = cairo_image_surface_create(CAIRO_FORMAT_RGB24, self->width, self->height);
  cairo_t *cr = cairo_create(self->shot);
  cairo_set_source_surface(cr, source, 0, 0);
  cairo_paint(cr);
  cairo_destroy(cr);
  cairo_surface_destroy(source);
  cairo_surface_flush(self->shot);
  return pixmap;
}

static void show(Picker *self, Window root)
{
  Display *display = self->display;
  Visual *visual = DefaultVisual(display, DefaultScreen(display));
  XSetWindowAttributes attributes = {.override_redirect = True,
                                     .background_pixmap = freeze_screen(self, root, visual),
                                     .event_mask = ExposureMask};
  int lens_width = HP_MAGNIFIER_WIDTH * self->scale;
  int lens_height = HP_MAGNIFIER_HEIGHT * self->scale;

  self->overlay =
      XCreateWindow(display, root, 0, 0, self->width, self->height, 0, CopyFromParent, InputOutput,
                    visual, CWOverrideRedirect | CWBackPixmap, &attributes);
  self->lens = XCreateWindow(display, self->overlay, 0, 0, lens_width, lens_height, 0,
                             CopyFromParent, InputOutput, visual, CWEventMask, &attributes);
  self->lens_surface =
      cairo_xlib_surface_create(display, self->lens, visual, lens_width, lens_height);
  XStoreName(display, self->overlay, "Hue Picker Magnifier");
  XMapWindow(display, self->lens);
  XMapRaised(display, self->overlay);

  Window window = None;
  int ignored = 0;
  unsigned int buttons = 0;
  XQueryPointer(display, root, &window, &window, &self->x, &self->y, &ignored, &ignored, &buttons);
}

static gboolean grab(Display *display, Window root)
{
  return XGrabKeyboard(display, root, False, GrabModeAsync, GrabModeAsync, CurrentTime) ==
             GrabSuccess &&
         XGrabPointer(display, root, False, PointerMotionMask | ButtonPressMask | ButtonReleaseMask,
                      GrabModeAsync, GrabModeAsync, None, XCreateFontCursor(display, XC_crosshair),
                      CurrentTime) == GrabSuccess;
}

static gboolean try_to_start_cb(gpointer data)
{
  Picker *self = data;
  Window root = DefaultRootWindow(self->display);

  if (grab(self->display, root)) {
    show(self, root);
    if (handle_events(self))
      g_unix_fd_add(ConnectionNumber(self->display), G_IO_IN, readable_cb, self);
    return G_SOURCE_REMOVE;
  }
  if (++self->attempts < GRAB_ATTEMPTS)
    return G_SOURCE_CONTINUE;
  fail(self, G_IO_ERROR_BUSY);
  return G_SOURCE_REMOVE;
}

void hp_x11_pick_run(GTask *task)
{
  GdkDisplay *gdk = gdk_display_get_default();
  g_autoptr(GdkMonitor) monitor = g_list_model_get_item(gdk_display_get_monitors(gdk), 0);
  Picker *self = g_new0(Picker, 1);

  self->task = g_object_ref(task);
  self->display = XOpenDisplay(gdk_display_get_name(gdk));
  if (!self->display) {
    fail(self, G_IO_ERROR_FAILED);
    return;
  }
  self->width = DisplayWidth(self->display, DefaultScreen(self->display));
  self->height = DisplayHeight(self->display, DefaultScreen(self->display));
  self->scale = monitor ? gdk_monitor_get_scale_factor(monitor) : 1;
  g_timeout_add(GRAB_INTERVAL_MS, try_to_start_cb, self);
}
