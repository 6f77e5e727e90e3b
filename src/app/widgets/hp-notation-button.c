#include "hp-notation-button.h"

#include "hp-accessible.h"
#include "hp-i18n.h"
#include "hp-widget-util.h"
#include "hp-wrap-text.h"

struct _HpNotationButton {
  GtkButton parent_instance;

  HpWrapText *text;

  HpWorkspace *workspace;
  char *notation;
};

G_DEFINE_FINAL_TYPE(HpNotationButton, hp_notation_button, GTK_TYPE_BUTTON)

static void refresh(HpNotationButton *self)
{
  g_autoptr(GString) text = g_string_new(NULL);
  HpLoss loss = hp_workspace_append(self->workspace, hp_workspace_get_color(self->workspace),
                                    self->notation, text);
  g_autofree char *marked = loss == HP_LOSS_GAMUT ? g_strdup_printf(_("%s (mapped)"), text->str)
                            : loss                ? g_strdup_printf(_("%s (not exact)"), text->str)
                                                  : NULL;

  hp_wrap_text_set(self->text, GTK_WIDGET(self), marked ? marked : text->str);
}

static void hp_notation_button_finalize(GObject *object)
{
  HpNotationButton *self = HP_NOTATION_BUTTON(object);

  g_object_unref(self->workspace);
  g_free(self->notation);
  G_OBJECT_CLASS(hp_notation_button_parent_class)->finalize(object);
}

static void hp_notation_button_class_init(HpNotationButtonClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_notation_button_finalize;
}

static void hp_notation_button_init(HpNotationButton *self)
{
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8));

  self->text = g_object_new(HP_TYPE_WRAP_TEXT, "hexpand", TRUE, "css-classes",
                            (const char *[]){"monospace", "code", NULL}, NULL);
  hp_widget_mark_as_code(GTK_WIDGET(self->text));
  gtk_box_append(box, GTK_WIDGET(self->text));
  gtk_box_append(box, g_object_new(GTK_TYPE_IMAGE, "icon-name", "edit-copy-symbolic",
                                   "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL));
  g_object_set(self, "child", box, "css-classes", (const char *[]){"flat", "compact", NULL}, NULL);
}

GtkWidget *hp_notation_button_new(HpWorkspace *workspace, const char *notation, const char *name,
                                  GtkWidget *heading)
{
  HpNotationButton *self = g_object_new(HP_TYPE_NOTATION_BUTTON, "tooltip-text", name, NULL);

  self->workspace = g_object_ref(workspace);
  self->notation = g_strdup(notation);
  if (heading)
    gtk_box_prepend(GTK_BOX(gtk_button_get_child(GTK_BUTTON(self))), heading);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(self), "s", notation);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(self), "win.copy-as");
  hp_widget_set_name(GTK_WIDGET(self), name);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)refresh);
  refresh(self);
  return GTK_WIDGET(self);
}
