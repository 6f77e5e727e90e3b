#include "hp-test-window.h"

#include "hp-application.h"
#include "hp-heap.h"
#include "hp-image-save.h"

#include <cairo-xlib.h>
#include <gdk/x11/gdkx.h>
#include <malloc.h>

#define PATIENCE_SECONDS 30

HpWindow *hp_test_window_open(void)
{
  hp_heap_keep_buffers();

  GApplication *application = hp_application_new();
  g_assert_true(g_application_register(application, NULL, NULL));
  g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, NULL);
  g_application_activate(application);

  GtkWindow *window = gtk_application_get_active_window(GTK_APPLICATION(application));
  hp_test_wait_for_frame(GTK_WIDGET(window));
  return HP_WINDOW(window);
}

typedef struct {
  GPtrArray *alive;
  GObject *object;
} Watch;

/* An object's data goes when it is finalised. A weak reference goes when it is disposed. */
static void finalised_cb(gpointer data)
{
  g_autofree Watch *watch = data;

  g_ptr_array_remove(watch->alive, watch->object);
}

static void watch(GPtrArray *alive, GObject *object)
{
  g_ptr_array_add(alive, object);
  g_object_set_data_full(object, "hp-test-watch", g_memdup2(&(Watch){alive, object}, sizeof(Watch)),
                         finalised_cb);
}

static void watch_widgets(GPtrArray *alive, GtkWidget *widget)
{
  if (g_str_has_prefix(G_OBJECT_TYPE_NAME(widget), "Hp"))
    watch(alive, G_OBJECT(widget));
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    watch_widgets(alive, child);
}

/* A box is generic in later versions of GTK, which keep a generic widget's name from screen
 * readers. */
static void assert_names_are_spoken(GtkWidget *widget)
{
  GtkAccessible *accessible = GTK_ACCESSIBLE(widget);

  if (gtk_test_accessible_has_role(accessible, GTK_ACCESSIBLE_ROLE_GENERIC) &&
      gtk_test_accessible_has_property(accessible, GTK_ACCESSIBLE_PROPERTY_LABEL))
    g_error("A %s has a name, but no role", G_OBJECT_TYPE_NAME(widget));
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child))
    assert_names_are_spoken(child);
}

void hp_test_close(GtkWindow *window)
{
  g_autoptr(GPtrArray) alive = g_ptr_array_new();
  gint64 end = g_get_monotonic_time() + PATIENCE_SECONDS * G_USEC_PER_SEC;

  assert_names_are_spoken(GTK_WIDGET(window));
  watch_widgets(alive, GTK_WIDGET(window));
  if (HP_IS_WINDOW(window)) {
    HpWorkspace *workspace = hp_window_get_workspace(HP_WINDOW(window));

    watch(alive, G_OBJECT(workspace));
    /* Every model holds one of these, so they go last. */
    watch(alive, G_OBJECT(hp_workspace_get_jobs(workspace)));
    watch(alive, G_OBJECT(hp_workspace_get_undo(workspace)));
  }

  gtk_window_close(window);
  while (alive->len > 0 && g_get_monotonic_time() < end)
    if (!g_main_context_iteration(NULL, FALSE))
      g_usleep(1000);
  for (guint i = 0; i < alive->len; i++)
    g_printerr("%s was not finalised\n", G_OBJECT_TYPE_NAME(alive->pdata[i]));
  g_assert_cmpuint(alive->len, ==, 0);
}

static void painted_cb(gboolean *painted)
{
  *painted = TRUE;
}

void hp_test_wait_for_frame(GtkWidget *widget)
{
  g_autoptr(GdkFrameClock) clock = g_object_ref(gtk_widget_get_frame_clock(widget));
  gboolean painted = FALSE;
  gulong handler = g_signal_connect_swapped(clock, "after-paint", G_CALLBACK(painted_cb), &painted);

  gdk_frame_clock_request_phase(clock, GDK_FRAME_CLOCK_PHASE_AFTER_PAINT);
  while (!painted)
    g_main_context_iteration(NULL, TRUE);
  g_signal_handler_disconnect(clock, handler);
}

GPtrArray *hp_test_list_widgets(GtkWidget *root)
{
  GPtrArray *widgets = g_ptr_array_new_with_free_func(g_object_unref);

  g_ptr_array_add(widgets, g_object_ref(root));
  for (guint i = 0; i < widgets->len; i++)
    for (GtkWidget *child = gtk_widget_get_first_child(widgets->pdata[i]); child;
         child = gtk_widget_get_next_sibling(child))
      if (gtk_widget_get_mapped(child))
        g_ptr_array_add(widgets, g_object_ref(child));
  return widgets;
}

static gboolean is_named(GtkWidget *widget, const char *name)
{
  if (!gtk_test_accessible_has_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL))
    return GTK_IS_BUTTON(widget) && g_strcmp0(gtk_button_get_label(GTK_BUTTON(widget)), name) == 0;

  g_autofree char *other = gtk_test_accessible_check_property(GTK_ACCESSIBLE(widget),
                                                              GTK_ACCESSIBLE_PROPERTY_LABEL, name);
  return other == NULL;
}

gpointer hp_test_find(GtkWidget *root, GType type, const char *name)
{
  gint64 end = g_get_monotonic_time() + PATIENCE_SECONDS * G_USEC_PER_SEC;

  while (g_get_monotonic_time() < end) {
    g_autoptr(GPtrArray) widgets = hp_test_list_widgets(root);

    for (guint i = 0; i < widgets->len; i++)
      if (G_TYPE_CHECK_INSTANCE_TYPE(widgets->pdata[i], type) &&
          (!name || is_named(widgets->pdata[i], name)))
        return widgets->pdata[i];
    hp_test_wait_for_frame(root);
  }
  g_error("There is no %s named %s", g_type_name(type), name);
}

void hp_test_write_picture(const char *path, int width, int height)
{
  HpPixels pixels = {g_malloc_n(height, (gsize)width * 3), (gsize)width * 3, width, height, 3};

  for (int y = 0; y < height; y++)
    for (int x = 0; x < width; x++)
      memcpy(hp_pixels_at(&pixels, x, y),
             (guint8[]){255 * x / width, 255 * y / height, (x + y) / 16}, 3);

  g_autoptr(HpImage) image = hp_image_new_take(&pixels, 8, NULL);
  g_assert_true(hp_image_save_adjusted(image, HP_ADJUSTMENT_NONE, path, NULL, NULL));
}

/* Cairo sends a large frame to the X server through a pool of shared memory, whose index takes
 * 386 KiB of heap. It frees an idle pool only when it next frees an image in shared memory. */
static void free_idle_cairo_pools(void)
{
  Display *display = gdk_x11_display_get_xdisplay(gdk_display_get_default());
  cairo_surface_t *root = cairo_xlib_surface_create(
      display, DefaultRootWindow(display), DefaultVisual(display, DefaultScreen(display)), 1, 1);

  XSync(display, False);
  cairo_surface_destroy(cairo_surface_create_similar_image(root, CAIRO_FORMAT_ARGB32, 16, 16));
  cairo_surface_destroy(root);
}

gssize hp_test_count_bytes_in_use(void)
{
  free_idle_cairo_pools();
#ifdef __SANITIZE_ADDRESS__
  size_t __sanitizer_get_current_allocated_bytes(void);
  return (gssize)__sanitizer_get_current_allocated_bytes();
#else
  return (gssize)(mallinfo2().uordblks + mallinfo2().hblkhd);
#endif
}
