#include "hp-toolkit.h"

#include "hp-i18n.h"

#include <gtk/gtk.h>
#include <unistd.h>

/* Some of GTK's choices can be made only through the environment, which child processes inherit.
 * Changing a variable is not safe while threads run, so GTK is lent a whole other environment for
 * the calls that read them. Returns the one to put back. */
static GStrv lend_environment(GStrv lent)
{
  /* Another thread may still be reading either, so neither is ever freed. */
  static GSList *kept;
  GStrv own = g_get_environ();

  kept = g_slist_prepend(g_slist_prepend(kept, own), lent);
  environ = lent;
  return own;
}

/* Setting up GL takes longer, and more memory, than everything else in a start, and the window
 * draws quickly without it (docs/benchmarks.md). */
static gboolean draws_in_software(void)
{
  const char *chosen = g_getenv("GSK_RENDERER");

  return !chosen || !*chosen || g_str_equal(chosen, "cairo");
}

static GStrv append_flags(GStrv environment, const char *variable, const char *flags)
{
  const char *given = g_environ_getenv(environment, variable);
  g_autofree char *joined =
      given && *given ? g_strconcat(given, ",", flags, NULL) : g_strdup(flags);

  return g_environ_setenv(environment, variable, joined, TRUE);
}

/* On X11 GDK sets up GL whatever the renderer, unless it is switched off; the switch moved in GTK
 * 4.16. Opening a display may run dbus-launch, so GTK is given no back end with which to do that.
 */
static void init_without_gl_or_display(void)
{
  GStrv lent = g_environ_setenv(g_get_environ(), "GDK_BACKEND", "", TRUE);
  GStrv own = lend_environment(gtk_get_minor_version() >= 16
                                   ? append_flags(lent, "GDK_DISABLE", "gl,vulkan")
                                   : append_flags(lent, "GDK_DEBUG", "gl-disable"));

  (void)gtk_init_check();
  environ = own;
}

static gboolean open_for_software(void)
{
  init_without_gl_or_display();

  GdkDisplay *display = gdk_display_open(NULL);
  if (!display)
    return FALSE;
  /* As GTK's inspector does. Without it GSK would come to Cairo too, after trying the others. */
  g_object_set_data(G_OBJECT(display), "gsk-renderer", (gpointer) "cairo");
  if (gtk_get_debug_flags() & GTK_DEBUG_INTERACTIVE)
    gtk_window_set_interactive_debugging(TRUE);
  return TRUE;
}

/* The first use of the settings parses GTK's own theme, which libadwaita then replaces with this
 * one. */
static void load_empty_theme(void)
{
  /* Reading a theme starts GVfs, which may run dbus-launch. */
  g_vfs_get_default();

  GStrv own =
      lend_environment(g_environ_setenv(g_get_environ(), "GTK_THEME", "Adwaita-empty", FALSE));
  gtk_settings_get_default();
  environ = own;
}

gboolean hp_toolkit_init(void)
{
  if (draws_in_software() ? open_for_software() : gtk_init_check()) {
    load_empty_theme();
    return TRUE;
  }
  g_printerr("hue-picker: %s\n",
             _("There is no display to open. hue-picker-cli works without one."));
  return FALSE;
}
