#include "hp-screen-pick.h"

#include "hp-i18n.h"
#include "hp-portal-advice.h"
#include "hp-portal-request.h"
#include "hp-x11-pick.h"

#define KEY "hp-screen-pick"

/* A portal that answers without asking the user would never end a run. */
#define MAX_ANSWERS 100

/* Seconds since a request was made. A portal that has not taken it by the first has failed. After
 * that, one that hangs looks just like a user who takes their time. */
#define START_SECONDS 10
#define OVERDUE_SECONDS 15
#define LAST_SECONDS 60

/* It is its run's data for as long as the portal has the run. */
typedef struct {
  HpPickRun *run;
  GDBusConnection *bus;
  HpPortalRequest *request;
  guint timer;
  int n_answers;
} Asker;

/* Set until the overdue request is answered, so that on X11 nobody waits a second time. */
static gboolean portal_is_silent;

static void free_asker(gpointer data)
{
  Asker *self = data;

  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_pointer(&self->request, hp_portal_request_free);
  g_clear_object(&self->bus);
  g_free(self);
}

static void leave_portal(HpPickRun *run)
{
  g_object_set_data(G_OBJECT(run), KEY, NULL);
}

/* Frees `self`, as ending its run does. */
static void portal_failed(const Asker *self, const char *cause)
{
  HpPickRun *run = self->run;

  if (self->n_answers > 0) {
    hp_pick_run_end(run, _("The portal failed after that."));
  } else if (hp_x11_pick_is_possible()) {
    leave_portal(run);
    hp_x11_pick_start(run);
  } else {
    g_autofree char *problem = hp_portal_advise(g_getenv("XDG_CURRENT_DESKTOP"), cause);

    hp_pick_run_end(run, problem);
  }
}

/* Below the priority of an answer, which may have been waiting for a busy main loop. */
static void set_timer(Asker *self, guint seconds, GSourceFunc expired)
{
  self->timer = g_timeout_add_full(G_PRIORITY_HIGH_IDLE, seconds * 1000, expired, self, NULL);
}

static gboolean give_up_cb(gpointer data)
{
  Asker *self = data;

  self->timer = 0;
  portal_is_silent = TRUE;
  portal_failed(self, _("The portal did not answer"));
  return G_SOURCE_REMOVE;
}

static gboolean overdue_cb(gpointer data)
{
  Asker *self = data;

  self->timer = 0;
  portal_is_silent = TRUE;
  if (!hp_pick_run_report_overdue(self->run))
    set_timer(self, LAST_SECONDS - OVERDUE_SECONDS, give_up_cb);
  return G_SOURCE_REMOVE;
}

static gboolean check_start_cb(gpointer data)
{
  Asker *self = data;

  if (!self->request || !hp_portal_request_is_taken(self->request))
    return give_up_cb(self);
  set_timer(self, OVERDUE_SECONDS - START_SECONDS, overdue_cb);
  return G_SOURCE_REMOVE;
}

static void answered_cb(const HpPortalAnswer *answer, gpointer data);

static void ask(Asker *self)
{
  g_clear_handle_id(&self->timer, g_source_remove);
  g_clear_pointer(&self->request, hp_portal_request_free);
  self->request = hp_portal_request_new(self->bus, answered_cb, self);
  set_timer(self, START_SECONDS, check_start_cb);
}

static void take_color(Asker *self, guint32 rgb)
{
  gboolean more = hp_pick_run_add(self->run, rgb, FALSE);

  if (more && ++self->n_answers < MAX_ANSWERS)
    ask(self);
  else
    hp_pick_run_end(self->run, more ? _("One run takes no more picks.") : NULL);
}

static void answered_cb(const HpPortalAnswer *answer, gpointer data)
{
  Asker *self = data;
  /* The portal has just worked, and the user's finger may have been on Esc already. */
  gboolean quick_escape = answer->outcome == HP_PORTAL_DECLINED && self->n_answers > 0;

  portal_is_silent = FALSE;
  if (answer->outcome == HP_PORTAL_PICKED)
    take_color(self, answer->rgb);
  else if (answer->outcome == HP_PORTAL_CANCELLED || quick_escape)
    hp_pick_run_end(self->run, NULL);
  else
    portal_failed(self, answer->cause);
}

static void bus_ready_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr(HpPickRun) run = data;
  g_autoptr(GError) error = NULL;
  g_autoptr(GDBusConnection) bus = g_bus_get_finish(result, &error);
  Asker *self = g_object_get_data(G_OBJECT(run), KEY);

  if (self && bus) {
    self->bus = g_steal_pointer(&bus);
    ask(self);
  } else if (self) {
    portal_failed(self, error->message);
  }
}

void hp_screen_pick_start(HpPickRun *run)
{
  if (portal_is_silent && hp_x11_pick_is_possible()) {
    hp_x11_pick_start(run);
    return;
  }

  Asker *self = g_new0(Asker, 1);
  self->run = run;
  g_object_set_data_full(G_OBJECT(run), KEY, self, free_asker);
  g_signal_connect(run, "ended", G_CALLBACK(leave_portal), NULL);
  set_timer(self, START_SECONDS, check_start_cb);
  g_bus_get(G_BUS_TYPE_SESSION, NULL, bus_ready_cb, g_object_ref(run));
}

gboolean hp_screen_pick_awaits_portal(HpPickRun *run)
{
  return g_object_get_data(G_OBJECT(run), KEY) != NULL;
}
