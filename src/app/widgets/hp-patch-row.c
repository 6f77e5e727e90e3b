#include "hp-patch-row.h"

#include "hp-accessible.h"
#include "hp-choices.h"
#include "hp-i18n.h"
#include "hp-notation.h"
#include "hp-patch.h"
#include "hp-signal.h"

struct _HpPatchRow {
  GtkBox parent_instance;

  GtkWidget *add_button; /* weak */
  GStrv names;           /* or NULL */
};

G_DEFINE_FINAL_TYPE(HpPatchRow, hp_patch_row, GTK_TYPE_BOX)

static HpPatch *get_patch(GtkWidget *button)
{
  return HP_PATCH(gtk_button_get_child(GTK_BUTTON(button)));
}

static char *get_text(GtkWidget *button)
{
  HpValue color = hp_patch_get_color(get_patch(button));

  return hp_value_to_text(&color);
}

static void clicked_cb(GtkWidget *button)
{
  g_autofree char *text = get_text(button);

  gtk_widget_activate_action(button, "win.select-value", "s", text);
}

/* Made when asked for: setting a tooltip at every frame of a drag is slow. */
static gboolean query_tooltip_cb(GtkWidget *button, int x, int y, gboolean by_keyboard,
                                 GtkTooltip *tooltip)
{
  g_autofree char *text = get_text(button);

  gtk_tooltip_set_text(tooltip, text);
  return gtk_widget_get_sensitive(button);
}

static GtkWidget *append_slot(HpPatchRow *self)
{
  GtkWidget *button =
      g_object_new(GTK_TYPE_BUTTON, "child", hp_patch_new("slot"), "has-tooltip", TRUE, NULL);

  g_signal_connect(button, "clicked", G_CALLBACK(clicked_cb), NULL);
  g_signal_connect(button, "query-tooltip", G_CALLBACK(query_tooltip_cb), NULL);
  gtk_box_append(GTK_BOX(self), button);
  return button;
}

static void hp_patch_row_finalize(GObject *object)
{
  g_clear_weak_pointer(&HP_PATCH_ROW(object)->add_button);
  g_strfreev(HP_PATCH_ROW(object)->names);
  G_OBJECT_CLASS(hp_patch_row_parent_class)->finalize(object);
}

static void hp_patch_row_class_init(HpPatchRowClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_patch_row_finalize;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "patchrow");
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void hp_patch_row_init(HpPatchRow *self)
{
  gtk_box_set_homogeneous(GTK_BOX(self), TRUE);
  gtk_widget_set_hexpand(GTK_WIDGET(self), TRUE);
}

void hp_patch_row_set_colors(HpPatchRow *self, const HpValue *colors, int n_colors, int n_slots)
{
  GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self));

  for (int i = 0; i < n_slots; i++, button = gtk_widget_get_next_sibling(button)) {
    gboolean filled = i < n_colors;
    g_autofree char *text = filled ? hp_value_to_text(&colors[i]) : NULL;

    if (!button)
      button = append_slot(self);
    gtk_widget_set_sensitive(button, filled);
    gtk_widget_set_visible(GTK_WIDGET(get_patch(button)), filled);
    if (filled)
      hp_patch_set_color(get_patch(button), colors[i]);
    gtk_accessible_update_property(GTK_ACCESSIBLE(button), GTK_ACCESSIBLE_PROPERTY_LABEL,
                                   filled ? text : _("Empty"), -1);
  }
  while (button) {
    GtkWidget *surplus = button;

    button = gtk_widget_get_next_sibling(button);
    gtk_box_remove(GTK_BOX(self), surplus);
  }
  if (self->add_button)
    gtk_widget_set_sensitive(self->add_button, n_colors > 0);
}

void hp_patch_row_set_names(HpPatchRow *self, GStrv names)
{
  g_strfreev(self->names);
  self->names = names;
}

static GVariant *list_colors(HpPatchRow *self)
{
  GVariantBuilder colors = G_VARIANT_BUILDER_INIT(G_VARIANT_TYPE("a(ss)"));
  GtkWidget *button = gtk_widget_get_first_child(GTK_WIDGET(self));

  for (int i = 0; button && gtk_widget_get_sensitive(button); i++) {
    g_autofree char *text = get_text(button);

    g_variant_builder_add(&colors, "(ss)", text, self->names ? self->names[i] : "");
    button = gtk_widget_get_next_sibling(button);
  }
  return g_variant_builder_end(&colors);
}

static void add_cb(HpPatchRow *self)
{
  gtk_widget_activate_action_variant(GTK_WIDGET(self), "win.add-values", list_colors(self));
}

static void make_palette_cb(HpPatchRow *self, GVariant *name)
{
  gtk_widget_activate_action(GTK_WIDGET(self), "win.make-palette", "(@s@a(ss))", name,
                             list_colors(self));
}

static void add_action(GActionMap *map, HpPatchRow *self, const char *name,
                       const GVariantType *type, GCallback callback)
{
  g_autoptr(GSimpleAction) action = g_simple_action_new(name, type);

  hp_connect(action, "activate", callback, self);
  g_action_map_add_action(map, G_ACTION(action));
}

/* Few of these menus are ever opened, so none is made before. */
static void fill_menu_cb(GtkMenuButton *button, gpointer what)
{
  GMenu *menu = hp_menu_button_clear(button);

  hp_menu_append(menu, _("Add to the Open Palette"), "row.add", NULL);
  hp_menu_append(menu, _("Make a New Palette"), "row.make-palette", g_variant_new_string(what));
}

static GtkWidget *finish_button(gpointer button, const char *name)
{
  gtk_widget_set_tooltip_text(button, name);
  gtk_widget_add_css_class(button, "flat");
  hp_widget_name_controls(button);
  return button;
}

GtkWidget *hp_patch_row_create_add_button(HpPatchRow *self, const char *what)
{
  g_autofree char *name = g_strdup_printf(_("Add to Palette: %s"), what);
  g_autofree char *menu_name = g_strdup_printf(_("More Ways to Add: %s"), what);
  g_autoptr(GSimpleActionGroup) actions = g_simple_action_group_new();
  GtkBox *box = g_object_new(GTK_TYPE_BOX, "valign", GTK_ALIGN_CENTER, NULL);
  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "icon-name", "hp-add-row-symbolic",
                                   "action-name", "row.add", NULL);
  GtkMenuButton *more = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "pan-down-symbolic", NULL);

  add_action(G_ACTION_MAP(actions), self, "add", NULL, G_CALLBACK(add_cb));
  add_action(G_ACTION_MAP(actions), self, "make-palette", G_VARIANT_TYPE_STRING,
             G_CALLBACK(make_palette_cb));
  gtk_widget_insert_action_group(GTK_WIDGET(box), "row", G_ACTION_GROUP(actions));
  gtk_menu_button_set_create_popup_func(more, fill_menu_cb, g_strdup(what), g_free);
  gtk_box_append(box, finish_button(button, name));
  gtk_box_append(box, finish_button(more, menu_name));
  gtk_widget_add_css_class(GTK_WIDGET(box), "add-row");
  g_set_weak_pointer(&self->add_button, GTK_WIDGET(box));
  return GTK_WIDGET(box);
}
