#include "hp-clipboard.h"

#include "hp-i18n.h"
#include "hp-toast.h"

void hp_clipboard_copy_text(GtkWidget *widget, const char *text, const char *what)
{
  gdk_clipboard_set_text(gtk_widget_get_clipboard(widget), text);
  hp_widget_toast(widget, _("Copied %s"), what ? what : text);
}

void hp_clipboard_copy_with_loss(GtkWidget *widget, const char *text, const char *what, HpLoss loss)
{
  g_autofree char *qualified = loss == HP_LOSS_GAMUT
                                   ? g_strdup_printf(_("%s (mapped into sRGB)"), what)
                               : loss ? g_strdup_printf(_("%s (not exact)"), what)
                                      : g_strdup(what);

  hp_clipboard_copy_text(widget, text, qualified);
}

void hp_clipboard_copy_color(GtkWidget *widget, HpWorkspace *workspace, HpValue color,
                             const char *notation)
{
  g_autoptr(GString) text = g_string_new(NULL);
  HpLoss loss = hp_workspace_append(workspace, color, notation, text);

  hp_clipboard_copy_with_loss(widget, text->str, text->str, loss);
  hp_history_add(hp_workspace_get_history(workspace), color);
}

void hp_clipboard_copy_levels(GtkWidget *widget, HpLevels levels, const char *ids,
                              const char *notice)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (int i = 0; ids[i]; i++)
    g_string_append_printf(text, "%s%d", i > 0 ? ", " : "", hp_quantize(levels.level[i]));

  g_autofree char *what = g_strjoin("\n", text->str, notice, NULL);
  hp_clipboard_copy_text(widget, text->str, what);
}
