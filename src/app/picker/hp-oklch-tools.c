#include "hp-oklch-tools.h"

#include "hp-accessible.h"
#include "hp-i18n.h"
#include "hp-text-fit.h"
#include "hp-widget-util.h"

/* `css_class` may be NULL. */
static GtkWidget *create_key(const char *label, const char *css_class)
{
  return g_object_new(GTK_TYPE_LABEL, "label", label, "ellipsize", PANGO_ELLIPSIZE_END, "valign",
                      GTK_ALIGN_CENTER, "css-classes",
                      (const char *[]){"caption", "dim", "edge", css_class, NULL}, NULL);
}

static void refresh_readout(GtkWidget *button)
{
  HpWorkspace *workspace = g_object_get_data(G_OBJECT(button), "hp-workspace");
  GtkWidget *text = gtk_widget_get_first_child(gtk_button_get_child(GTK_BUTTON(button)));
  g_autofree char *code =
      hp_workspace_format(workspace, hp_workspace_get_color(workspace), "oklch");

  gtk_editable_set_text(GTK_EDITABLE(text), code);
  gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, code,
                                 -1);
}

/* Long text is set smaller, as a second line would move the sliders in the middle of a drag. */
static GtkWidget *create_readout(HpWorkspace *workspace)
{
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget *text = g_object_new(GTK_TYPE_TEXT, "hexpand", TRUE, "editable", FALSE, "enable-undo",
                                 FALSE, "focusable", FALSE, "can-target", FALSE, "css-classes",
                                 (const char *[]){"monospace", "code", NULL}, NULL);
  GtkWidget *button =
      g_object_new(GTK_TYPE_BUTTON, "child", box, "tooltip-text", _("Copy as OKLCh"), "css-classes",
                   (const char *[]){"flat", "compact", NULL}, NULL);

  gtk_box_append(box, text);
  gtk_box_append(box, g_object_new(GTK_TYPE_IMAGE, "icon-name", "edit-copy-symbolic",
                                   "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  hp_widget_mark_as_code(text);
  hp_text_fit(GTK_TEXT(text));
  hp_widget_set_name(button, _("Copy as OKLCh"));
  gtk_actionable_set_detailed_action_name(GTK_ACTIONABLE(button), "win.copy-as::oklch");
  g_object_set_data(G_OBJECT(button), "hp-workspace", workspace);
  hp_widget_follow(button, G_OBJECT(workspace), refresh_readout);
  return button;
}

GtkWidget *hp_oklch_tools_new(HpWorkspace *workspace)
{
  GtkBox *tools = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "spacing", 2,
                               "homogeneous", TRUE, NULL);
  GtkBox *legend = g_object_new(GTK_TYPE_BOX, "spacing", 18, "halign", GTK_ALIGN_CENTER, NULL);

  gtk_box_append(legend, create_key(_("sRGB edge"), NULL));
  gtk_box_append(legend, create_key(_("Display P3 edge"), "p3"));
  gtk_box_append(tools, GTK_WIDGET(legend));
  gtk_box_append(tools, create_readout(workspace));
  gtk_box_append(tools, g_object_new(GTK_TYPE_BUTTON, "label", _("Most Chroma in sRGB"),
                                     "action-name", "win.use-most-chroma", "css-classes",
                                     (const char *[]){"compact", NULL}, NULL));
  return GTK_WIDGET(tools);
}
