#include "hp-portal-request.h"

#include "hp-color.h"
#include "hp-i18n.h"

#include <math.h>

#define BUS_NAME "org.freedesktop.DBus"
#define PORTAL_NAME "org.freedesktop.portal.Desktop"
#define PORTAL_PATH "/org/freedesktop/portal/desktop"
#define REQUEST_INTERFACE "org.freedesktop.portal.Request"
#define BACK_END_PREFIX "org.freedesktop.impl.portal.desktop."

/* About the least in which a person sees a picker and presses Esc. */
#define REACTION_TIME (500 * G_TIME_SPAN_MILLISECOND)

/* Portals compute in floats, and overshoot a little. */
#define RANGE_SLACK 1e-3

/* Counted, as the bus's thread and the method call may outlast its owner's interest. That thread
 * touches only the count. */
struct HpPortalRequest {
  GDBusConnection *bus;
  HpPortalAnswerFunc answered; /* NULL once it is over */
  gpointer data;
  guint filter;
  guint subscription;
  guint32 serial;
  char *path;
  char *taker; /* the portal's unique name, once it has replied */
  gboolean withdrawn;
  gint64 ready_at;
  gint64 back_end_lost_at;
};

typedef struct {
  HpPortalRequest *request;
  GDBusMessage *message;
  gint64 time;
} Arrival;

static void clear_request(gpointer data)
{
  HpPortalRequest *self = data;

  g_object_unref(self->bus);
  g_free(self->path);
  g_free(self->taker);
}

static void unref_request(gpointer self)
{
  g_atomic_rc_box_release_full(self, clear_request);
}

static void stop_listening(HpPortalRequest *self)
{
  self->answered = NULL;
  g_dbus_connection_remove_filter(self->bus, self->filter);
  g_dbus_connection_signal_unsubscribe(self->bus, self->subscription);
}

static void finish(HpPortalRequest *self, HpPortalAnswer answer)
{
  HpPortalAnswerFunc answered = self->answered;

  stop_listening(self);
  answered(&answer, self->data);
}

static void fail(HpPortalRequest *self, const char *cause)
{
  finish(self, (HpPortalAnswer){.outcome = HP_PORTAL_FAILED, .cause = cause});
}

/* Gives NULL for another type. */
static GVariant *get_body(GDBusMessage *message, const char *type)
{
  GVariant *body = g_dbus_message_get_body(message);

  return body && g_variant_is_of_type(body, G_VARIANT_TYPE(type)) ? body : NULL;
}

static gboolean read_color(GVariant *results, HpRgb *rgb)
{
  return g_variant_lookup(results, "color", "(ddd)", &rgb->r, &rgb->g, &rgb->b) &&
         isfinite(rgb->r + rgb->g + rgb->b) && hp_rgb_min(*rgb) > -RANGE_SLACK &&
         hp_rgb_max(*rgb) < 1 + RANGE_SLACK;
}

static void take_response(HpPortalRequest *self, GVariant *body, gint64 time)
{
  g_autoptr(GVariant) results = NULL;
  guint32 code = 0;
  HpRgb rgb;

  if (body)
    g_variant_get(body, "(u@a{sv})", &code, &results);
  if (code == 0 && results && read_color(results, &rgb))
    finish(self, (HpPortalAnswer){.outcome = HP_PORTAL_PICKED, .rgb = hp_rgb_pack(rgb)});
  else if (code == 0)
    fail(self, _("The portal gave no valid colour"));
  else if (self->back_end_lost_at && time - self->back_end_lost_at < REACTION_TIME)
    fail(self, _("The portal stopped running"));
  else if (self->taker && time - self->ready_at >= REACTION_TIME)
    finish(self, (HpPortalAnswer){.outcome = HP_PORTAL_CANCELLED});
  else
    finish(self, (HpPortalAnswer){.outcome = HP_PORTAL_DECLINED,
                                  .cause = _("The portal declined at once")});
}

/* xdg-desktop-portal replies once it has started its back end and passed the request on, so the
 * user's time begins here. */
static void take_reply(HpPortalRequest *self, GDBusMessage *reply, gint64 time)
{
  GVariant *body = get_body(reply, "(o)");

  if (!body) {
    fail(self, _("The portal gave no valid colour"));
    return;
  }
  g_free(self->path);
  g_variant_get(body, "(o)", &self->path);
  self->taker = g_strdup(g_dbus_message_get_sender(reply));
  self->ready_at = time;
}

/* The portal passes on the death of a back end as a plain "failed", which some give for Esc. */
static void take_owner_change(HpPortalRequest *self, GVariant *body, gint64 time)
{
  const char *name = NULL;
  const char *old_owner = NULL;
  const char *new_owner = NULL;

  g_variant_get(body, "(&s&s&s)", &name, &old_owner, &new_owner);
  if (g_str_equal(name, PORTAL_NAME) && g_strcmp0(old_owner, self->taker) == 0)
    fail(self, _("The portal stopped running"));
  else if (g_str_has_prefix(name, BACK_END_PREFIX) && *new_owner)
    self->ready_at = time;
  else if (g_str_has_prefix(name, BACK_END_PREFIX))
    self->back_end_lost_at = time;
}

static gboolean is_signal(GDBusMessage *message, const char *interface, const char *member)
{
  return g_dbus_message_get_message_type(message) == G_DBUS_MESSAGE_TYPE_SIGNAL &&
         g_strcmp0(g_dbus_message_get_interface(message), interface) == 0 &&
         g_strcmp0(g_dbus_message_get_member(message), member) == 0;
}

static gboolean arrived_cb(gpointer data)
{
  const Arrival *arrival = data;
  HpPortalRequest *self = arrival->request;
  GDBusMessage *message = arrival->message;

  if (!self->answered)
    return G_SOURCE_REMOVE;
  if (g_dbus_message_get_message_type(message) == G_DBUS_MESSAGE_TYPE_METHOD_RETURN &&
      g_dbus_message_get_reply_serial(message) == self->serial)
    take_reply(self, message, arrival->time);
  else if (is_signal(message, REQUEST_INTERFACE, "Response") &&
           g_strcmp0(g_dbus_message_get_path(message), self->path) == 0)
    take_response(self, get_body(message, "(ua{sv})"), arrival->time);
  else if (is_signal(message, BUS_NAME, "NameOwnerChanged") && get_body(message, "(sss)"))
    take_owner_change(self, get_body(message, "(sss)"), arrival->time);
  return G_SOURCE_REMOVE;
}

static void free_arrival(gpointer data)
{
  Arrival *arrival = data;

  unref_request(arrival->request);
  g_object_unref(arrival->message);
  g_free(arrival);
}

/* In the bus's thread, so that a busy main loop neither stretches nor shrinks a wait. */
static GDBusMessage *stamp_cb(GDBusConnection *bus, GDBusMessage *message, gboolean incoming,
                              gpointer self)
{
  if (incoming) {
    Arrival *arrival = g_new(Arrival, 1);

    *arrival =
        (Arrival){g_atomic_rc_box_acquire(self), g_object_ref(message), g_get_monotonic_time()};
    g_idle_add_full(G_PRIORITY_DEFAULT, arrived_cb, arrival, free_arrival);
  }
  return message;
}

/* The subscription only makes the bus send the signals, which stamp_cb() then sees. */
static void ignore_signal_cb(GDBusConnection *bus, const char *sender, const char *path,
                             const char *interface, const char *member, GVariant *body,
                             gpointer unused)
{
}

static void close_request(GDBusConnection *bus, const char *path)
{
  g_dbus_connection_call(bus, PORTAL_NAME, path, REQUEST_INTERFACE, "Close", NULL, NULL,
                         G_DBUS_CALL_FLAGS_NO_AUTO_START, -1, NULL, NULL, NULL);
}

static void called_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  HpPortalRequest *self = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(GDBusMessage) reply =
      g_dbus_connection_send_message_with_reply_finish(self->bus, result, &error);

  if (!reply || g_dbus_message_to_gerror(reply, &error)) {
    g_dbus_error_strip_remote_error(error);
    if (self->answered)
      fail(self, error->message);
  } else if (self->withdrawn && !self->taker && get_body(reply, "(o)")) {
    const char *path = NULL;

    /* It was withdrawn before the portal knew of it. */
    g_variant_get(get_body(reply, "(o)"), "(&o)", &path);
    close_request(self->bus, path);
  }
  unref_request(self);
}

HpPortalRequest *hp_portal_request_new(GDBusConnection *bus, HpPortalAnswerFunc answered,
                                       gpointer data)
{
  HpPortalRequest *self = g_atomic_rc_box_new0(HpPortalRequest);
  g_autofree char *token = g_strdup_printf("hue_picker_%u", g_random_int());
  g_autofree char *sender = g_strdup(g_dbus_connection_get_unique_name(bus) + 1);
  g_autoptr(GDBusMessage) call = g_dbus_message_new_method_call(
      PORTAL_NAME, PORTAL_PATH, "org.freedesktop.portal.Screenshot", "PickColor");

  self->bus = g_object_ref(bus);
  self->answered = answered;
  self->data = data;
  self->path = g_strdup_printf(PORTAL_PATH "/request/%s/%s", g_strdelimit(sender, ".", '_'), token);
  self->filter =
      g_dbus_connection_add_filter(bus, stamp_cb, g_atomic_rc_box_acquire(self), unref_request);
  self->subscription = g_dbus_connection_signal_subscribe(
      bus, BUS_NAME, BUS_NAME, "NameOwnerChanged", NULL, "org.freedesktop",
      G_DBUS_SIGNAL_FLAGS_MATCH_ARG0_NAMESPACE, ignore_signal_cb, NULL, NULL);
  g_dbus_message_set_body(call, g_variant_new_parsed("('', {'handle_token': <%s>})", token));
  g_dbus_connection_send_message_with_reply(bus, call, G_DBUS_SEND_MESSAGE_FLAGS_NONE, G_MAXINT,
                                            &self->serial, NULL, called_cb,
                                            g_atomic_rc_box_acquire(self));
  return self;
}

gboolean hp_portal_request_is_taken(const HpPortalRequest *self)
{
  return self->taker != NULL;
}

void hp_portal_request_free(HpPortalRequest *self)
{
  if (self->answered) {
    self->withdrawn = TRUE;
    stop_listening(self);
    close_request(self->bus, self->path);
  }
  unref_request(self);
}
