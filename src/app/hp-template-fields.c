#include "hp-template-fields.h"

#include "hp-accessible.h"
#include "hp-i18n.h"
#include "hp-template.h"
#include "hp-widget-util.h"
#include "hp-wrap-row.h"

#define WORKSPACE_KEY "hp-workspace"
#define UNWRAPPED_CHARS 16

static void refresh(GtkWidget *button)
{
  HpWorkspace *workspace = g_object_get_data(G_OBJECT(button), WORKSPACE_KEY);
  GVariant *field = gtk_actionable_get_action_target_value(GTK_ACTIONABLE(button));
  GtkWidget *label = gtk_widget_get_last_child(gtk_button_get_child(GTK_BUTTON(button)));
  g_autofree char *value = hp_workspace_format(workspace, hp_workspace_get_color(workspace),
                                               g_variant_get_string(field, NULL));

  gtk_label_set_text(GTK_LABEL(label), value);
  gtk_label_set_width_chars(GTK_LABEL(label), (int)MIN(strlen(value), UNWRAPPED_CHARS));
  gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, value,
                                 -1);
}

static GtkWidget *create_button(HpWorkspace *workspace, const char *field_name)
{
  g_autofree char *field = g_strdup_printf("{%s}", field_name);
  g_autofree char *name = g_strdup_printf(_("Insert %s"), field);
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 8));
  GtkWidget *button =
      g_object_new(GTK_TYPE_BUTTON, "child", box, "halign", GTK_ALIGN_START, "focus-on-click",
                   FALSE, "css-classes", (const char *[]){"compact", "chip", NULL}, NULL);

  gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "label", field, "css-classes",
                                   (const char *[]){"monospace", "code", NULL}, NULL));
  gtk_box_append(box, g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                                   "xalign", 0.0, "css-classes",
                                   (const char *[]){"monospace", "code", "accent", NULL}, NULL));
  gtk_widget_set_direction(GTK_WIDGET(box), GTK_TEXT_DIR_LTR);
  gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", field);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "templates.insert");
  hp_widget_set_name(button, name);
  g_object_set_data_full(G_OBJECT(button), WORKSPACE_KEY, g_object_ref(workspace), g_object_unref);
  hp_widget_follow(button, G_OBJECT(workspace), refresh);
  return button;
}

/* Returns the row for its fields. */
static GtkBox *add_group(GtkBox *groups, const char *meaning)
{
  GtkBox *row = g_object_new(HP_TYPE_WRAP_ROW, "margin-bottom", 8, "accessible-role",
                             GTK_ACCESSIBLE_ROLE_GROUP, NULL);

  hp_widget_set_name(GTK_WIDGET(row), meaning);
  gtk_box_append(groups,
                 g_object_new(GTK_TYPE_LABEL, "label", meaning, "xalign", 0.0, "wrap", TRUE, NULL));
  gtk_box_append(groups, GTK_WIDGET(row));
  return row;
}

GtkWidget *hp_template_fields_new(HpWorkspace *workspace)
{
  GtkBox *groups = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 3));
  GtkBox *row = NULL;
  const char *last_meaning = NULL;
  const char *meaning = NULL;
  const char *name = NULL;

  for (gsize i = 0; (name = hp_template_get_field(i, &meaning)); i++) {
    if (g_strcmp0(meaning, last_meaning) != 0)
      row = add_group(groups, meaning);
    last_meaning = meaning;
    gtk_box_append(row, create_button(workspace, name));
  }
  return GTK_WIDGET(groups);
}
