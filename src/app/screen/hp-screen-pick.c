#include "hp-screen-pick.h"

#include "hp-color.h"
#include "hp-i18n.h"
#include "hp-x11-pick.h"

#include <libportal/portal.h>
#include <math.h>

#define PORTAL_NAME "org.freedesktop.portal.Desktop"

/* Portals compute in floats, and overshoot a little. */
#define RANGE_SLACK 1e-3

/* A portal that answers without asking the user would never end a run. */
#define MAX_ANSWERS 100

/* It lives until libportal has answered. A request is never withdrawn, only disregarded, as
 * libportal 0.6 uses freed memory if one fails after it has been cancelled. */
typedef struct {
  HpPickRun *run;
  guint watch;
  gboolean portal_seen;
  gboolean portal_lost;
  int n_answers;
} Asker;

static void free_asker(Asker *self)
{
  g_clear_handle_id(&self->watch, g_bus_unwatch_name);
  g_object_unref(self->run);
  g_free(self);
}

static void portal_failed(const Asker *self, const char *cause)
{
  if (hp_pick_run_has_ended(self->run))
    return;
  if (self->n_answers > 0) {
    hp_pick_run_end(self->run, _("The portal failed after that."));
  } else if (hp_x11_pick_is_possible()) {
    hp_x11_pick_start(self->run);
  } else {
    g_autofree char *problem = g_strdup_printf(
        _("Could not pick from the screen. Install xdg-desktop-portal and the back end for your desktop: xdg-desktop-portal-gnome, -kde or -wlr (with -gtk, grim and slurp). (%s)"),
        cause);
    hp_pick_run_end(self->run, problem);
  }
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

/* Returns whether to ask again. */
static gboolean take_answer(Asker *self, GVariant *color, GError *error)
{
  HpRgb rgb;

  if (color && read_portal_color(color, &rgb)) {
    gboolean more = hp_pick_run_add(self->run, hp_rgb_pack(rgb), FALSE);

    if (more && ++self->n_answers < MAX_ANSWERS)
      return TRUE;
    hp_pick_run_end(self->run, more ? _("One run takes no more picks.") : NULL);
  } else if (color) {
    portal_failed(self, _("The portal gave no valid colour"));
  } else if (is_cancellation(error)) {
    hp_pick_run_end(self->run, NULL);
  } else {
    g_dbus_error_strip_remote_error(error);
    portal_failed(self, error->message);
  }
  return FALSE;
}

static void portal_answered_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  Asker *self = data;
  XdpPortal *portal = XDP_PORTAL(source);
  g_autoptr(GError) error = NULL;
  g_autoptr(GVariant) color = xdp_portal_pick_color_finish(portal, result, &error);

  if (!self->portal_lost && !hp_pick_run_has_ended(self->run) && take_answer(self, color, error))
    xdp_portal_pick_color(portal, NULL, NULL, portal_answered_cb, self);
  else
    free_asker(self);
}

static void portal_appeared_cb(GDBusConnection *bus, const char *name, const char *owner,
                               gpointer self)
{
  ((Asker *)self)->portal_seen = TRUE;
}

/* libportal would wait for ever on a portal that has crashed. */
static void portal_vanished_cb(GDBusConnection *bus, const char *name, gpointer data)
{
  Asker *self = data;

  if (!self->portal_seen)
    return;
  self->portal_lost = TRUE;
  g_clear_handle_id(&self->watch, g_bus_unwatch_name);
  portal_failed(self, _("The portal gave no valid colour"));
}

/* The bus is tried first, because libportal aborts without one. */
static void bus_ready_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  Asker *self = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(GDBusConnection) bus = g_bus_get_finish(result, &error);

  if (!bus)
    portal_failed(self, error->message);
  if (!bus || hp_pick_run_has_ended(self->run)) {
    free_asker(self);
    return;
  }

  XdpPortal *portal = xdp_portal_new();
  self->watch = g_bus_watch_name_on_connection(bus, PORTAL_NAME, G_BUS_NAME_WATCHER_FLAGS_NONE,
                                               portal_appeared_cb, portal_vanished_cb, self, NULL);
  xdp_portal_pick_color(portal, NULL, NULL, portal_answered_cb, self);
  g_object_unref(portal);
}

void hp_screen_pick_start(HpPickRun *run)
{
  Asker *self = g_new0(Asker, 1);

  self->run = g_object_ref(run);
  g_bus_get(G_BUS_TYPE_SESSION, NULL, bus_ready_cb, self);
}
