#include "hp-x11-overlay.h"

#include "hp-canvas.h"
#include "hp-magnifier-keys.h"

#include <cairo-xlib.h>
#include <gtk/gtk.h>

#define GAP 20 /* from the pointer and the edges, before scaling */

struct HpX11Overlay {
  Display *display;
  Visual *visual;
  int depth;
  int scale;
  GdkRectangle area;
  HpImage *screen;
  Window window;
  Window lens;
  Window keys;
  /* What the keys were last drawn for, and their size. */
  int keys_room;
  guint keys_n_colors;
  GdkRectangle keys_area;
};

/* Cairo converts from whatever depth the screen has. */
static HpImage *read_pixmap(const HpX11Overlay *self, Pixmap pixmap)
{
  int width = self->area.width;
  int height = self->area.height;
  gsize count = (gsize)width * height;
  g_autoptr(cairo_surface_t) source =
      cairo_xlib_surface_create(self->display, pixmap, self->visual, width, height);
  g_autoptr(cairo_surface_t) copy = cairo_image_surface_create(CAIRO_FORMAT_RGB24, width, height);
  g_autoptr(cairo_t) cr = cairo_create(copy);
  HpPixels pixels = {g_malloc_n(count, 3), (gsize)width * 3, width, height, 3};

  cairo_set_source_surface(cr, source, 0, 0);
  cairo_paint(cr);
  cairo_surface_flush(copy);
  for (int y = 0; y < height; y++) {
    const guint32 *row = (gconstpointer)(cairo_image_surface_get_data(copy) +
                                         (gsize)y * cairo_image_surface_get_stride(copy));

    for (int x = 0; x < width; x++)
      memcpy(hp_pixels_at(&pixels, x, y), (guint8[]){row[x] >> 16, row[x] >> 8, row[x]}, 3);
  }
  return hp_image_new_take(&pixels, 8, NULL);
}

static Pixmap freeze_screen(const HpX11Overlay *self)
{
  Display *display = self->display;
  Window root = DefaultRootWindow(display);
  Pixmap pixmap = XCreatePixmap(display, root, self->area.width, self->area.height, self->depth);
  GC gc =
      XCreateGC(display, root, GCSubwindowMode, &(XGCValues){.subwindow_mode = IncludeInferiors});

  XCopyArea(display, root, pixmap, gc, 0, 0, self->area.width, self->area.height, 0, 0);
  XFreeGC(display, gc);
  return pixmap;
}

static Window create_panel(const HpX11Overlay *self, const char *name)
{
  Window panel = XCreateSimpleWindow(self->display, self->window, -1, -1, 1, 1, 0, 0, 0);

  XStoreName(self->display, panel, name);
  XMapWindow(self->display, panel);
  return panel;
}

HpX11Overlay *hp_x11_overlay_new(Display *display)
{
  g_autoptr(GdkMonitor) monitor =
      g_list_model_get_item(gdk_display_get_monitors(gdk_display_get_default()), 0);
  int screen = DefaultScreen(display);
  HpX11Overlay *self = g_new(HpX11Overlay, 1);

  *self = (HpX11Overlay){
      .display = display,
      .visual = DefaultVisual(display, screen),
      .depth = DefaultDepth(display, screen),
      .scale = monitor ? gdk_monitor_get_scale_factor(monitor) : 1,
      .area = {0, 0, DisplayWidth(display, screen), DisplayHeight(display, screen)},
  };

  XSetWindowAttributes attributes = {.override_redirect = True,
                                     .background_pixmap = freeze_screen(self)};
  self->screen = read_pixmap(self, attributes.background_pixmap);
  self->window = XCreateWindow(display, DefaultRootWindow(display), 0, 0, self->area.width,
                               self->area.height, 0, CopyFromParent, InputOutput, self->visual,
                               CWOverrideRedirect | CWBackPixmap, &attributes);
  self->keys = create_panel(self, "Hue Picker Keys");
  self->lens = create_panel(self, "Hue Picker Lens");
  XStoreName(display, self->window, "Hue Picker Magnifier");
  XMapRaised(display, self->window);
  return self;
}

void hp_x11_overlay_free(HpX11Overlay *self)
{
  hp_image_unref(self->screen);
  g_free(self);
}

HpImage *hp_x11_overlay_get_screen(HpX11Overlay *self)
{
  return self->screen;
}

/* The monitor at a point, in device pixels. */
static GdkRectangle get_monitor(const HpX11Overlay *self, int x, int y)
{
  GListModel *monitors = gdk_display_get_monitors(gdk_display_get_default());

  for (guint i = 0; i < g_list_model_get_n_items(monitors); i++) {
    g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, i);
    GdkRectangle area;

    gdk_monitor_get_geometry(monitor, &area);
    area = (GdkRectangle){area.x * self->scale, area.y * self->scale, area.width * self->scale,
                          area.height * self->scale};
    if (gdk_rectangle_contains_point(&area, x, y))
      return area;
  }
  return self->area;
}

/* As the panel's background, which the server redraws by itself. Gives the size. */
static GdkRectangle show_image(const HpX11Overlay *self, Window panel, cairo_surface_t *image)
{
  int width = cairo_image_surface_get_width(image);
  int height = cairo_image_surface_get_height(image);
  Pixmap pixmap = XCreatePixmap(self->display, panel, width, height, self->depth);
  g_autoptr(cairo_surface_t) target =
      cairo_xlib_surface_create(self->display, pixmap, self->visual, width, height);
  g_autoptr(cairo_t) cr = cairo_create(target);

  cairo_scale(cr, self->scale, self->scale);
  cairo_set_source_surface(cr, image, 0, 0);
  cairo_paint(cr);
  cairo_surface_finish(target);
  XSetWindowBackgroundPixmap(self->display, panel, pixmap);
  XFreePixmap(self->display, pixmap);
  XResizeWindow(self->display, panel, width, height);
  XClearWindow(self->display, panel);
  return (GdkRectangle){0, 0, width, height};
}

static int place_beside(int pointer, int size, int gap, int start, int length)
{
  return pointer + gap + size <= start + length ? pointer + gap : MAX(pointer - gap - size, start);
}

/* At the bottom of the monitor, or at its top while the pointer or the lens is near. */
static void place_keys(const HpX11Overlay *self, GdkRectangle monitor, int pointer_y,
                       GdkRectangle lens)
{
  int gap = GAP * self->scale;
  int y = monitor.y + monitor.height - gap - self->keys_area.height;

  if (MAX(pointer_y + gap, lens.y + lens.height) > y)
    y = monitor.y + gap;
  XMoveWindow(self->display, self->keys, monitor.x + (monitor.width - self->keys_area.width) / 2,
              y);
}

void hp_x11_overlay_update(HpX11Overlay *self, const HpMagnifier *magnifier, HpPickRun *run)
{
  GdkRectangle monitor = get_monitor(self, magnifier->x, magnifier->y);
  int gap = GAP * self->scale;
  int room = monitor.width - 2 * gap;
  guint n_colors = 0;
  const guint32 *colors = hp_pick_run_get_colors(run, &n_colors);
  g_autoptr(cairo_surface_t) image = hp_magnifier_draw(magnifier, colors, n_colors, self->scale);
  GdkRectangle lens = show_image(self, self->lens, image);

  lens.x = place_beside(magnifier->x, lens.width, gap, monitor.x, monitor.width);
  lens.y = place_beside(magnifier->y, lens.height, gap, monitor.y, monitor.height);
  XMoveWindow(self->display, self->lens, lens.x, lens.y);

  if (room != self->keys_room || n_colors != self->keys_n_colors) {
    g_autoptr(cairo_surface_t) keys = hp_magnifier_keys_draw(run, room, self->scale);

    self->keys_room = room;
    self->keys_n_colors = n_colors;
    self->keys_area = show_image(self, self->keys, keys);
  }
  place_keys(self, monitor, magnifier->y, lens);
}
