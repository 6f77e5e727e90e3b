#include "hp-clipboard.h"

#include "hp-i18n.h"
#include "hp-toast.h"

void hp_clipboard_copy_text(GtkWidget *widget, const char *text, const char *what)
{
  gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
  hp_widget_toast(widget, _("Copied %s"), what ? what : text);
}

void hp_clipboard_copy_color(GtkWidget *widget, HpWorkspace *workspace, HpColor color,
                             const char *notation)
{
  const HpNotation *named =
      hp_notation_find(notation ? notation : hp_workspace_get_default_notation(workspace), NULL);
  g_autofree char *text = hp_workspace_format(workspace, color, notation);
  g_autofree char *inexact = named && !hp_notation_is_exact(named, color)
                                 ? g_strdup_printf(_("%s (not exact)"), text)
                                 : NULL;

  hp_clipboard_copy_text(widget, text, inexact);
  hp_history_add(hp_workspace_get_history(workspace), color);
}
