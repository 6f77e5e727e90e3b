/* GDK's handler of the frame clock's "layout" works out the size, and then emits the surface's
 * "layout". When the size is settled, that handler is blocked and the signal is emitted here. */
#include "hp-quick-layout.h"

#include "hp-signal.h"

#include <gdk/x11/gdkx.h>

#define KEY "hp-quick-layout"

/* All that decides the window's size, and the result. */
typedef struct {
  GtkRequisition least;
  GtkRequisition wanted;
  GtkRequisition given; /* by the server, rounded up to logical pixels as GDK does */
  GtkRequisition taken; /* by the surface */
} Sizes;

typedef struct {
  GtkWindow *window;
  gulong gdk_handler;
  gboolean blocked;
  GtkRequisition given;
  Sizes last; /* when GDK last looked, or zeros if it must look again */
} QuickLayout;

static GdkSurface *get_surface(const QuickLayout *self)
{
  return gtk_native_get_surface(GTK_NATIVE(self->window));
}

static Sizes get_sizes(const QuickLayout *self)
{
  GdkSurface *surface = get_surface(self);
  Sizes sizes = {.given = self->given,
                 .taken = {gdk_surface_get_width(surface), gdk_surface_get_height(surface)}};

  gtk_widget_get_preferred_size(GTK_WIDGET(self->window), &sizes.least, NULL);
  gtk_window_get_default_size(self->window, &sizes.wanted.width, &sizes.wanted.height);
  return sizes;
}

static void set_blocked(QuickLayout *self, GdkFrameClock *clock, gboolean blocked)
{
  if (blocked && !self->blocked)
    g_signal_handler_block(clock, self->gdk_handler);
  else if (!blocked && self->blocked)
    g_signal_handler_unblock(clock, self->gdk_handler);
  self->blocked = blocked;
}

/* A hook runs before the handlers. */
static gboolean layout_hook(GSignalInvocationHint *hint, guint n_values, const GValue *values,
                            gpointer unused)
{
  GdkFrameClock *clock = g_value_get_object(values);
  QuickLayout *self = g_object_get_data(G_OBJECT(clock), KEY);

  if (!self)
    return TRUE;

  Sizes sizes = get_sizes(self);
  gboolean settled = gdk_surface_get_mapped(get_surface(self)) &&
                     memcmp(&sizes, &self->last, sizeof sizes) == 0 &&
                     memcmp(&sizes.given, &sizes.taken, sizeof sizes.given) == 0;

  self->last = sizes;
  set_blocked(self, clock, settled);
  if (settled)
    g_signal_emit_by_name(get_surface(self), "layout", sizes.taken.width, sizes.taken.height);
  return TRUE;
}

/* Some window managers tell the same size again after every layout. */
static gboolean x_event_cb(GdkFrameClock *clock, const XEvent *event)
{
  QuickLayout *self = g_object_get_data(G_OBJECT(clock), KEY);

  if (!self || event->type != ConfigureNotify ||
      event->xconfigure.window != gdk_x11_surface_get_xid(get_surface(self)))
    return GDK_EVENT_PROPAGATE;

  int scale = gdk_surface_get_scale_factor(get_surface(self));
  GtkRequisition given = {(event->xconfigure.width + scale - 1) / scale,
                          (event->xconfigure.height + scale - 1) / scale};

  if (memcmp(&given, &self->given, sizeof given) != 0)
    self->last = (Sizes){0};
  self->given = given;
  return GDK_EVENT_PROPAGATE;
}

static void forget_window(GdkFrameClock *clock)
{
  g_object_set_data(G_OBJECT(clock), KEY, NULL);
}

void hp_quick_layout_install(GtkWindow *window)
{
  static gulong hook;
  GdkDisplay *display = gtk_widget_get_display(GTK_WIDGET(window));
  GdkFrameClock *clock = gtk_widget_get_frame_clock(GTK_WIDGET(window));
  guint layout = g_signal_lookup("layout", GDK_TYPE_FRAME_CLOCK);
  gulong gdk_handler =
      g_signal_handler_find(clock, G_SIGNAL_MATCH_ID | G_SIGNAL_MATCH_DATA, layout, 0, NULL, NULL,
                            gtk_native_get_surface(GTK_NATIVE(window)));

  if (gtk_get_minor_version() != 8 || !GDK_IS_X11_DISPLAY(display) || !gdk_handler)
    return;
  if (!hook)
    hook = g_signal_add_emission_hook(layout, 0, layout_hook, NULL, NULL);

  QuickLayout *self = g_new(QuickLayout, 1);
  *self = (QuickLayout){.window = window, .gdk_handler = gdk_handler};
  g_object_set_data_full(G_OBJECT(clock), KEY, self, g_free);
  hp_connect(display, "xevent", x_event_cb, clock);
  hp_connect(window, "unrealize", forget_window, clock);
}
