#include "hp-portal-advice.h"

#include "hp-i18n.h"

#include <glib.h>

static const struct {
  const char *names[8];
  const char *advice; /* N_() */
} known[] = {
    {{"gnome"}, N_("On GNOME, install xdg-desktop-portal and xdg-desktop-portal-gnome.")},
    {{"kde"},
     N_("KDE picks only with OpenGL compositing, and needs xdg-desktop-portal and xdg-desktop-portal-kde.")},
    {{"wlroots", "sway", "wayfire", "river", "labwc", "phosh"},
     N_("Install xdg-desktop-portal and xdg-desktop-portal-wlr, with -gtk, grim and slurp.")},
    {{"hyprland"},
     N_("On Hyprland, install xdg-desktop-portal-hyprland, and either hyprpicker or grim and slurp.")},
    {{"cosmic"},
     N_("COSMIC’s portal may not pick colours yet. Open a screenshot in Hue Picker, and pick from that.")},
};

static const char *find_advice(const char *desktops)
{
  g_autofree char *lower = g_ascii_strdown(desktops ? desktops : "", -1);
  g_auto(GStrv) names = g_strsplit(lower, ":", -1);

  for (char **name = names; *name; name++)
    for (gsize i = 0; i < G_N_ELEMENTS(known); i++)
      if (g_strv_contains(known[i].names, *name))
        return _(known[i].advice);
  return _(
      "Install xdg-desktop-portal and the back end for your desktop: xdg-desktop-portal-gnome, -kde or -wlr (with -gtk, grim and slurp).");
}

char *hp_portal_advise(const char *desktops, const char *cause)
{
  /* Translators: advice in whole sentences, and then what went wrong. */
  return g_strdup_printf(_("Could not pick from the screen. %s (%s)"), find_advice(desktops),
                         cause);
}
