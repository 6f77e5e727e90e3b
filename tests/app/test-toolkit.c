/* GTK takes the choices that were made for it, and a program that is launched does not. */
#include "hp-test-window.h"

static HpWindow *window;

static void test_draws_without_gl(void)
{
  g_assert_true(GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(GTK_NATIVE(window))));

  g_autoptr(GError) error = NULL;
  g_assert_false(gdk_display_prepare_gl(gdk_display_get_default(), &error));
  g_assert_nonnull(strstr(error->message, "disabled"));
}

static void test_handler_gets_the_given_environment(void)
{
  g_autoptr(GdkAppLaunchContext) context =
      gdk_display_get_app_launch_context(gdk_display_get_default());
  g_autoptr(GAppInfo) handler = g_app_info_create_from_commandline(
      "sh -c 'cd && env >part && mv part seen'", NULL, G_APP_INFO_CREATE_NONE, NULL);
  g_autofree char *path = g_build_filename(g_get_home_dir(), "seen", NULL);
  g_autofree char *text = NULL;

  g_assert_true(g_app_info_launch(handler, NULL, G_APP_LAUNCH_CONTEXT(context), NULL));
  while (!g_file_get_contents(path, &text, NULL, NULL))
    g_usleep(10000);

  g_auto(GStrv) seen = g_strsplit(text, "\n", -1);
  g_assert_cmpstr(g_environ_getenv(seen, "GDK_BACKEND"), ==, "x11");
  g_assert_cmpstr(g_environ_getenv(seen, "GDK_DEBUG"), ==, "");
  g_assert_null(g_environ_getenv(seen, "GDK_DISABLE"));
  g_assert_null(g_environ_getenv(seen, "GSK_RENDERER"));
  g_assert_null(g_environ_getenv(seen, "GTK_THEME"));
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_setenv("GDK_DEBUG", "", TRUE);
  g_unsetenv("GDK_DISABLE");
  window = hp_test_window_open();
  g_test_add_func("/toolkit/draws-without-gl", test_draws_without_gl);
  g_test_add_func("/toolkit/handler-gets-the-given-environment",
                  test_handler_gets_the_given_environment);

  int status = g_test_run();
  hp_test_close(GTK_WINDOW(window));
  return status;
}
