/* Advice for each desktop, and answers that come while the main loop is busy. It needs a session
 * bus of its own, and its arguments are the command for portal.py. */
#include "hp-portal-advice.h"
#include "hp-portal-request.h"

static char **portal_command;

static void test_advice(void)
{
  static const char *const cases[][2] = {
      {"ubuntu:GNOME", "On GNOME"},
      {"KDE", "OpenGL"},
      {"sway", "portal-wlr"},
      {"Other:wlroots", "portal-wlr"},
      {"Hyprland:wlroots", "hyprpicker"},
      {"COSMIC", "screenshot"},
      {"Driver", "for your desktop"},
      {"", "for your desktop"},
      {NULL, "for your desktop"},
  };

  for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *advice = hp_portal_advise(cases[i][0], "why");

    g_assert_nonnull(strstr(advice, cases[i][1]));
    g_assert_true(g_str_has_suffix(advice, " (why)"));
  }
}

static void answered_cb(const HpPortalAnswer *answer, gpointer outcome)
{
  *(int *)outcome = (int)answer->outcome;
}

static int ask_and_stall(gulong seconds_before_reply, gulong seconds_after_reply)
{
  g_autoptr(GDBusConnection) bus = g_bus_get_sync(G_BUS_TYPE_SESSION, NULL, NULL);
  int outcome = -1;
  HpPortalRequest *request = hp_portal_request_new(bus, answered_cb, &outcome);

  g_usleep(seconds_before_reply * G_USEC_PER_SEC);
  while (outcome < 0 && !hp_portal_request_is_taken(request))
    g_main_context_iteration(NULL, TRUE);
  g_usleep(seconds_after_reply * G_USEC_PER_SEC);
  while (outcome < 0)
    g_main_context_iteration(NULL, TRUE);
  hp_portal_request_free(request);
  return outcome;
}

static void test_busy_main_loop(void)
{
  g_autoptr(GSubprocess) portal =
      g_subprocess_new(G_SUBPROCESS_FLAGS_STDOUT_PIPE, NULL, portal_command[0], portal_command[1],
                       "moment fail then wait fail", NULL);
  char ready = 0;

  g_assert_cmpint(g_input_stream_read(g_subprocess_get_stdout_pipe(portal), &ready, 1, NULL, NULL),
                  ==, 1);
  g_assert_cmpint(ask_and_stall(0, 1), ==, HP_PORTAL_DECLINED);
  g_assert_cmpint(ask_and_stall(3, 0), ==, HP_PORTAL_CANCELLED);
  g_subprocess_force_exit(portal);
  g_assert_true(g_subprocess_wait(portal, NULL, NULL));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_assert_cmpint(argc, ==, 3);
  portal_command = argv + 1;
  g_test_add_func("/portal/advice", test_advice);
  g_test_add_func("/portal/busy-main-loop", test_busy_main_loop);
  return g_test_run();
}
