#include "hp-gamut-mark.h"

#include "hp-announce.h"
#include "hp-choices.h"
#include "hp-i18n.h"
#include "hp-signal.h"

static void refresh(GtkWidget *mark, HpColorModel *model)
{
  HpValue color = hp_color_model_get_color(model);
  gboolean outside = hp_value_is_outside_srgb(&color);

  if (!outside)
    gtk_menu_button_popdown(GTK_MENU_BUTTON(mark));
  if (outside != gtk_widget_get_visible(mark))
    hp_widget_announce(mark, outside ? _("Outside sRGB") : NULL);
  /* While a slider moves, its values would cut the warning short. */
  hp_widget_postpone_announcement(mark);
  gtk_widget_set_visible(mark, outside);
}

static void create_menu_cb(GtkMenuButton *mark, gpointer workspace)
{
  g_autofree char *hex = hp_workspace_format(workspace, hp_workspace_get_color(workspace), "hex");
  /* Translators: %s is a hex code. */
  g_autofree char *heading = g_strdup_printf(_("Kept as given, but shown as %s"), hex);
  /* Translators: %s is a hex code. */
  g_autofree char *adopt = g_strdup_printf(_("Use %s"), hex);
  g_autoptr(GMenu) items = g_menu_new();

  g_menu_append(items, adopt, "win.use-mapped");
  g_menu_append(items, _("Most Chroma in sRGB"), "win.use-most-chroma");
  g_menu_append_section(hp_menu_button_clear(mark), heading, G_MENU_MODEL(items));
  gtk_widget_set_halign(GTK_WIDGET(gtk_menu_button_get_popover(mark)), GTK_ALIGN_START);
}

GtkWidget *hp_gamut_mark_new(HpWorkspace *workspace)
{
  HpColorModel *model = hp_workspace_get_model(workspace);
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", _("outside sRGB"), "wrap", TRUE,
                                  "max-width-chars", 8, "justify", GTK_JUSTIFY_CENTER, NULL);
  GtkWidget *mark = g_object_new(GTK_TYPE_MENU_BUTTON, "child", label, "halign", GTK_ALIGN_START,
                                 "valign", GTK_ALIGN_END, "tooltip-text", _("Outside sRGB"), NULL);

  gtk_widget_add_css_class(mark, "gamut-mark");
  gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(mark), create_menu_cb, workspace, NULL);
  hp_connect(model, "changed", refresh, mark);
  refresh(mark, model);
  return mark;
}
