#include "hp-toolkit.h"

#include "hp-i18n.h"

#include <gtk/gtk.h>
#ifdef __GLIBC__
#include <malloc.h>
#endif

static gboolean theme_is_ours;

static void append_flags(const char *variable, const char *flags)
{
  const char *given = g_getenv(variable);
  g_autofree char *joined =
      given && *given ? g_strconcat(given, ",", flags, NULL) : g_strdup(flags);

  g_setenv(variable, joined, TRUE);
}

/* Software rendering makes and frees window-sized buffers at every frame. By default malloc hands
 * them back to the kernel each time, and every page then faults in again. */
static void keep_frame_buffers(void)
{
#ifdef __GLIBC__
  mallopt(M_MMAP_THRESHOLD, 32 << 20);
  mallopt(M_TRIM_THRESHOLD, 64 << 20);
#endif
}

/* Setting up GL takes longer, and more memory, than everything else in a start, and the window
 * draws quickly without it (docs/benchmarks.md). On X11 GDK sets it up whatever the renderer,
 * unless it is switched off; the switch moved in GTK 4.16. */
static void choose_renderer(void)
{
  const char *chosen = g_getenv("GSK_RENDERER");

  if (chosen && *chosen && !g_str_equal(chosen, "cairo"))
    return;
  g_setenv("GSK_RENDERER", "cairo", TRUE);
  keep_frame_buffers();
  if (gtk_get_minor_version() >= 16)
    append_flags("GDK_DISABLE", "gl,vulkan");
  else
    append_flags("GDK_DEBUG", "gl-disable");
}

void hp_toolkit_prepare(void)
{
  choose_renderer();
  /* GTK would parse its own theme, which libadwaita then replaces with this one. Set last, so that
   * removing it moves no other variable under a thread that is reading them. */
  theme_is_ours = !g_getenv("GTK_THEME") && g_setenv("GTK_THEME", "Adwaita-empty", FALSE);
}

gboolean hp_toolkit_init(void)
{
  gboolean opened = gtk_init_check();

  /* The first use of the settings loads the theme. */
  if (opened)
    gtk_settings_get_default();
  if (theme_is_ours)
    g_unsetenv("GTK_THEME");
  theme_is_ours = FALSE;
  if (opened)
    return TRUE;
  g_printerr("hue-picker: %s\n",
             _("There is no display to open. hue-picker-cli works without one."));
  return FALSE;
}

static void load_icons_in_thread(GTask *task, gpointer theme, gpointer data,
                                 GCancellable *cancellable)
{
  g_task_return_boolean(task, gtk_icon_theme_has_icon(theme, "image-missing"));
}

void hp_toolkit_preload_icons(void)
{
  g_autoptr(GTask) task =
      g_task_new(gtk_icon_theme_get_for_display(gdk_display_get_default()), NULL, NULL, NULL);

  g_task_run_in_thread(task, load_icons_in_thread);
}
