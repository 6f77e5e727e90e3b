#include "hp-x11-pick.h"

#include "hp-display.h"
#include "hp-i18n.h"
#include "hp-x11-overlay.h"

#include <X11/Xutil.h>
#include <X11/cursorfont.h>
#include <X11/keysym.h>
#include <glib-unix.h>
#include <gtk/gtk.h>

/* A window manager keeps the keyboard for as long as the shortcut that started us is held. */
#define GRAB_INTERVAL_MS 20
#define GRAB_ATTEMPTS 150

#define LARGE_STEP 10

/* It has a connection of its own, so it works in device pixels whatever GTK's scale is. It is freed
 * when its run ends. */
typedef struct {
  HpPickRun *run;
  Display *display;
  guint source;
  int attempts;
  HpX11Overlay *overlay;
  HpMagnifier magnifier;
  gboolean pressed;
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

/* Closing the connection removes the windows and ends the grabs. */
static void run_ended_cb(Picker *self)
{
  g_clear_handle_id(&self->source, g_source_remove);
  g_clear_pointer(&self->overlay, hp_x11_overlay_free);
  if (self->display)
    XCloseDisplay(self->display);
  g_object_unref(self->run);
  g_free(self);
}

static void fail(const Picker *self)
{
  hp_pick_run_end(
      self->run,
      _("Could not pick from the screen: another program holds the pointer or keyboard"));
}

static void move_to(Picker *self, int x, int y)
{
  const HpPixels *screen = hp_image_get_pixels(self->magnifier.screen);

  self->magnifier.x = CLAMP(x, 0, screen->width - 1);
  self->magnifier.y = CLAMP(y, 0, screen->height - 1);
}

static void move_pointer(Picker *self, int across, int down)
{
  XEvent echo;

  move_to(self, self->magnifier.x + across, self->magnifier.y + down);
  XWarpPointer(self->display, None, DefaultRootWindow(self->display), 0, 0, 0, 0, self->magnifier.x,
               self->magnifier.y);
  /* The warp's own motion event would put the position back behind keys that are queued. */
  XSync(self->display, False);
  while (XCheckTypedEvent(self->display, MotionNotify, &echo))
    continue;
}

/* This and the handlers below return whether the run goes on. */
static gboolean pick(const Picker *self, unsigned int modifiers)
{
  return hp_pick_run_add(self->run, hp_magnifier_get_color(&self->magnifier),
                         (modifiers & ShiftMask) != 0);
}

/* With or without Shift, which some layouts need for digits. Gives -1 for another key. */
static int get_digit(XKeyEvent *event)
{
  for (int level = 0; level < 2; level++) {
    KeySym key = XLookupKeysym(event, level);

    if (key >= XK_0 && key <= XK_9)
      return (int)(key - XK_0);
    if (key >= XK_KP_0 && key <= XK_KP_9)
      return (int)(key - XK_KP_0);
  }
  return -1;
}

static int get_zoom_step(XKeyEvent *event)
{
  KeySym key = NoSymbol;
  char text[8];

  XLookupString(event, text, sizeof text, &key, NULL);
  return (key == XK_plus || key == XK_equal || key == XK_KP_Add) -
         (key == XK_minus || key == XK_KP_Subtract);
}

static gboolean handle_key(Picker *self, XKeyEvent *event)
{
  KeySym key = XLookupKeysym(event, 0);
  int step = event->state & ShiftMask ? LARGE_STEP : 1;
  int across = (key == XK_Right || key == XK_KP_Right) - (key == XK_Left || key == XK_KP_Left);
  int down = (key == XK_Down || key == XK_KP_Down) - (key == XK_Up || key == XK_KP_Up);
  int zoom = get_zoom_step(event);
  int digit = get_digit(event);

  if (key == XK_Return || key == XK_KP_Enter || key == XK_space)
    return pick(self, event->state);
  if (across || down)
    move_pointer(self, across * step, down * step);
  else if (zoom)
    hp_magnifier_zoom(&self->magnifier, zoom);
  else if (digit == 1 || digit == 3 || digit == 5)
    self->magnifier.average = digit;
  return key != XK_Escape;
}

static gboolean handle_event(Picker *self, XEvent *event)
{
  switch (event->type) {
  case MotionNotify:
    move_to(self, event->xmotion.x_root, event->xmotion.y_root);
    return TRUE;
  case ButtonPress:
    self->pressed |= event->xbutton.button <= Button3;
    hp_magnifier_zoom(&self->magnifier,
                      (event->xbutton.button == Button4) - (event->xbutton.button == Button5));
    return TRUE;
  case ButtonRelease:
    /* On release, so that no half of the click reaches the window beneath. */
    if (!self->pressed || event->xbutton.button > Button3)
      return TRUE;
    move_to(self, event->xbutton.x_root, event->xbutton.y_root);
    return event->xbutton.button == Button1 && pick(self, event->xbutton.state);
  case KeyPress:
    return handle_key(self, &event->xkey);
  default:
    return TRUE;
  }
}

static gboolean readable_cb(int fd, GIOCondition condition, gpointer data)
{
  Picker *self = data;
  gboolean stale = FALSE;

  /* Drawing may read events into Xlib's queue, where polling the socket would not see them. */
  while (XPending(self->display)) {
    XEvent event;

    XNextEvent(self->display, &event);
    if (!handle_event(self, &event)) {
      hp_pick_run_end(self->run, NULL);
      return G_SOURCE_REMOVE;
    }
    /* Cairo has events sent to itself whenever it draws. */
    stale |= event.type >= KeyPress && event.type <= MotionNotify;
    if (stale && !XPending(self->display)) {
      hp_x11_overlay_update(self->overlay, &self->magnifier, self->run);
      stale = FALSE;
    }
  }
  return G_SOURCE_CONTINUE;
}

static void show(Picker *self)
{
  int fd = ConnectionNumber(self->display);
  Window window = None;
  int x = 0;
  int y = 0;
  int ignored = 0;
  unsigned int buttons = 0;

  self->overlay = hp_x11_overlay_new(self->display);
  self->magnifier = (HpMagnifier){.screen = hp_x11_overlay_get_screen(self->overlay), .average = 1};
  XQueryPointer(self->display, DefaultRootWindow(self->display), &window, &window, &x, &y, &ignored,
                &ignored, &buttons);
  move_to(self, x, y);
  hp_x11_overlay_update(self->overlay, &self->magnifier, self->run);
  self->source = g_unix_fd_add(fd, G_IO_IN, readable_cb, self);
  readable_cb(fd, G_IO_IN, self);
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

  if (grab(self->display, DefaultRootWindow(self->display)))
    show(self);
  else if (++self->attempts < GRAB_ATTEMPTS)
    return G_SOURCE_CONTINUE;
  else
    fail(self);
  return G_SOURCE_REMOVE;
}

void hp_x11_pick_start(HpPickRun *run)
{
  Picker *self = g_new0(Picker, 1);

  self->run = g_object_ref(run);
  self->display = XOpenDisplay(gdk_display_get_name(gdk_display_get_default()));
  g_signal_connect_swapped(run, "ended", G_CALLBACK(run_ended_cb), self);
  if (self->display)
    self->source = g_timeout_add(GRAB_INTERVAL_MS, try_to_start_cb, self);
  else
    fail(self);
}
