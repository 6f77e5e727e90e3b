#include "hp-screen-pick.h"

#include "hp-i18n.h"
#include "hp-x11-pick.h"

#include <libportal/portal.h>
#include <math.h>

#define PORTAL_NAME "org.freedesktop.portal.Desktop"

/* Portals compute in floats, and overshoot a little. */
#define RANGE_SLACK 1e-3

typedef struct {
  guint watch;
  gboolean portal_seen;
  gboolean portal_done;
} Pick;

static void portal_failed(GTask *task, const char *cause)
{
  if (hp_x11_pick_is_possible()) {
    hp_x11_pick_run(task);
    return;
  }
  g_task_return_new_error(
      task, G_IO_ERROR, G_IO_ERROR_FAILED,
      _("Could not pick from the screen. Install xdg-desktop-portal and the back end for your desktop: xdg-desktop-portal-gnome, -kde or -wlr (with -gtk, grim and slurp). (%s)"),
      cause);
}

/* Returns FALSE when the portal's part was over already. */
static gboolean leave_portal(GTask *task)
{
  Pick *pick = g_task_get_task_data(task);
  gboolean first = !pick->portal_done;

  pick->portal_done = TRUE;
  g_clear_handle_id(&pick->watch, g_bus_unwatch_name);
  return first;
}

static gboolean read_portal_color(GVariant *color, HpRgb *rgb)
{
  g_variant_get(color, "(ddd)", &rgb->r, &rgb->g, &rgb->b);
  return isfinite(rgb->r + rgb->g + rgb->b) && hp_rgb_min(*rgb) > -RANGE_SLACK &&
         hp_rgb_max(*rgb) < 1 + RANGE_SLACK;
}

static gboolean is_installed(const char *program)
{
  g_autofree char *path = g_find_program_in_path(program);

  return path != NULL;
}

/* xdg-desktop-portal-wlr reports Esc as a failure. It runs slurp and grim, and with both of those
 * installed it has little else to fail at. */
static gboolean is_cancellation(const GError *error)
{
  const char *desktop = g_getenv("XDG_CURRENT_DESKTOP");

  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return TRUE;
  return g_error_matches(error, G_IO_ERROR, G_IO_ERROR_FAILED) && desktop &&
         g_regex_match_simple("wlroots|sway|wayfire|river|phosh", desktop, G_REGEX_CASELESS, 0) &&
         is_installed("slurp") && is_installed("grim");
}

static void portal_answered_cb(GObject *portal, GAsyncResult *result, gpointer data)
{
  g_autoptr(GTask) task = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(GVariant) color = xdp_portal_pick_color_finish(XDP_PORTAL(portal), result, &error);
  HpRgb rgb;

  if (!leave_portal(task))
    return;

  if (color && read_portal_color(color, &rgb)) {
    g_task_return_int(task, hp_rgb_pack(rgb));
  } else if (color) {
    portal_failed(task, _("The portal gave no valid colour"));
  } else if (is_cancellation(error)) {
    error->code = G_IO_ERROR_CANCELLED;
    g_task_return_error(task, g_steal_pointer(&error));
  } else {
    g_dbus_error_strip_remote_error(error);
    portal_failed(task, error->message);
  }
}

static void portal_appeared_cb(GDBusConnection *bus, const char *name, const char *owner,
                               gpointer task)
{
  ((Pick *)g_task_get_task_data(task))->portal_seen = TRUE;
}

/* libportal would wait for ever on a portal that has crashed. */
static void portal_vanished_cb(GDBusConnection *bus, const char *name, gpointer task)
{
  if (((Pick *)g_task_get_task_data(task))->portal_seen && leave_portal(task))
    portal_failed(task, _("The portal gave no valid colour"));
}

/* The bus is tried first, because libportal aborts without one. */
static void bus_ready_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr(GTask) task = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(GDBusConnection) bus = g_bus_get_finish(result, &error);
  Pick *pick = g_task_get_task_data(task);

  if (!bus) {
    portal_failed(task, error->message);
    return;
  }

  XdpPortal *portal = xdp_portal_new();
  pick->watch = g_bus_watch_name_on_connection(bus, PORTAL_NAME, G_BUS_NAME_WATCHER_FLAGS_NONE,
                                               portal_appeared_cb, portal_vanished_cb, task, NULL);
  xdp_portal_pick_color(portal, NULL, NULL, portal_answered_cb, g_steal_pointer(&task));
  g_object_unref(portal);
}

void hp_screen_pick_async(GAsyncReadyCallback callback, gpointer user_data)
{
  GTask *task = g_task_new(NULL, NULL, callback, user_data);

  g_task_set_task_data(task, g_new0(Pick, 1), g_free);
  g_bus_get(G_BUS_TYPE_SESSION, NULL, bus_ready_cb, task);
}

gboolean hp_screen_pick_finish(GAsyncResult *result, HpRgb *rgb, GError **error)
{
  gssize packed = g_task_propagate_int(G_TASK(result), error);

  if (packed >= 0)
    *rgb = hp_rgb_unpack((guint32)packed);
  return packed >= 0;
}
