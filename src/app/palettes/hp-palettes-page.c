#include "hp-palettes-page.h"

#include "hp-accessible.h"
#include "hp-choices.h"
#include "hp-export.h"
#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-open.h"
#include "hp-palette-editor.h"
#include "hp-palette-file.h"
#include "hp-palette-store.h"
#include "hp-signal.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

struct _HpPalettesPage {
  GtkBox parent_instance;

  GtkWidget *problem_box;
  GtkLabel *problem_label;
  GtkWidget *set_aside_button;
  GtkButton *retry_button;
  GtkStack *stack;
  GtkBox *content;
  GtkDropDown *chooser;
  GtkStringList *names;
  GMenu *export_menu;

  HpWorkspace *workspace;
  HpLibrary *library;
  GBindingGroup *bindings; /* of the library */
};

G_DEFINE_FINAL_TYPE(HpPalettesPage, hp_palettes_page, GTK_TYPE_BOX)

static void refresh_names(HpPalettesPage *self)
{
  guint length = hp_library_get_length(self->library);

  /* The drop-down moves its selection as the names change. */
  g_binding_group_set_source(self->bindings, NULL);
  for (guint i = 0; i < length; i++) {
    g_autofree char *shown = hp_library_get_name(self->library, i);
    const char *listed = gtk_string_list_get_string(self->names, i);

    if (g_strcmp0(listed, shown) != 0)
      gtk_string_list_splice(self->names, i, listed != NULL, (const char *[]){shown, NULL});
  }
  gtk_string_list_splice(self->names, length,
                         g_list_model_get_n_items(G_LIST_MODEL(self->names)) - length, NULL);
  g_binding_group_set_source(self->bindings, self->library);
}

static void refresh(HpPalettesPage *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  HpLibrary *library = self->library;
  const GError *problem = hp_library_get_problem(library);
  gboolean loaded = hp_library_is_loaded(library);
  const HpPalette *open = hp_library_get_open(library);
  guint index = hp_library_get_open_index(library);

  gtk_widget_set_visible(self->problem_box, problem != NULL);
  gtk_label_set_text(self->problem_label, problem ? problem->message : "");
  gtk_widget_set_visible(self->set_aside_button,
                         problem && problem->domain == HP_PALETTE_STORE_ERROR);
  gtk_button_set_label(self->retry_button, g_error_matches(problem, HP_PALETTE_STORE_ERROR,
                                                           HP_PALETTE_STORE_ERROR_CHANGED)
                                               ? _("Keep Both")
                                               : _("Try Again"));
  gtk_widget_set_visible(GTK_WIDGET(self->stack), loaded);
  gtk_stack_set_visible_child_name(self->stack, open ? "content" : "empty");
  refresh_names(self);

  gtk_widget_action_set_enabled(widget, "palette.new", loaded);
  gtk_widget_action_set_enabled(widget, "palette.rename", open != NULL);
  gtk_widget_action_set_enabled(widget, "palette.delete", open != NULL);
  gtk_widget_action_set_enabled(widget, "palette.export", open && hp_palette_get_length(open) > 0);
  gtk_widget_action_set_enabled(widget, "palette.move-up", index > 0);
  gtk_widget_action_set_enabled(widget, "palette.move-down",
                                index + 1 < hp_library_get_length(library));
}

static void setup_name_cb(HpPalettesPage *self, GtkListItem *item)
{
  gtk_list_item_set_child(
      item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL));
}

static void bind_name_cb(HpPalettesPage *self, GtkListItem *item)
{
  gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                     gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static void retry_cb(HpPalettesPage *self)
{
  hp_library_retry(self->library);
}

static void set_aside_cb(HpPalettesPage *self)
{
  hp_library_set_store_aside(self->library);
}

static void name_given_cb(HpPalettesPage *self, const char *response, AdwMessageDialog *dialog)
{
  const char *name =
      gtk_editable_get_text(GTK_EDITABLE(adw_message_dialog_get_extra_child(dialog)));
  const HpPalette *open = hp_library_get_open(self->library);

  if (g_str_equal(response, "create")) {
    g_autoptr(HpPalette) palette = hp_palette_new(name);
    hp_library_add_palette(self->library, palette, NULL);
  } else if (g_str_equal(response, "rename") && open) {
    g_autoptr(HpPalette) edited = hp_palette_copy(open);
    hp_palette_set_name(edited, name);
    hp_library_replace(self->library, edited, _("Rename Palette"));
  }
}

static void ask_for_name(HpPalettesPage *self, const char *heading, const char *name,
                         const char *response, const char *button)
{
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(
      adw_message_dialog_new(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), heading, NULL));
  GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "text", name, "activates-default", TRUE, NULL);

  hp_widget_set_name(entry, _("Name"));
  adw_message_dialog_set_extra_child(dialog, entry);
  adw_message_dialog_add_responses(dialog, "close", _("Cancel"), response, button, NULL);
  adw_message_dialog_set_response_appearance(dialog, response, ADW_RESPONSE_SUGGESTED);
  adw_message_dialog_set_default_response(dialog, response);
  hp_connect(dialog, "response", name_given_cb, self);
  gtk_window_present(GTK_WINDOW(dialog));
  gtk_widget_grab_focus(entry);
}

static void new_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpPalettesPage *self = HP_PALETTES_PAGE(widget);
  g_autofree char *name =
      g_strdup_printf(_("Palette %u"), hp_library_get_length(self->library) + 1);

  ask_for_name(self, _("New Palette"), name, "create", _("Create"));
}

static void rename_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpPalettesPage *self = HP_PALETTES_PAGE(widget);

  ask_for_name(self, _("Rename Palette"), hp_palette_get_name(hp_library_get_open(self->library)),
               "rename", _("Rename"));
}

static void delete_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpLibrary *library = HP_PALETTES_PAGE(widget)->library;
  g_autofree char *name = hp_library_get_name(library, hp_library_get_open_index(library));

  hp_library_remove(library);
  hp_toast_offer_undo(hp_widget_toast(widget, _("Deleted “%s”"), name));
}

static void move_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpLibrary *library = HP_PALETTES_PAGE(widget)->library;
  guint index = hp_library_get_open_index(library);

  hp_library_move(library, g_str_equal(action, "palette.move-up") ? index - 1 : index + 1);
}

typedef struct {
  HpPalette *palette;
  const HpPaletteFormat *format;
} Export;

static void free_export(gpointer export)
{
  hp_palette_unref(((Export *)export)->palette);
  g_free(export);
}

static gboolean save_export(gpointer data, const char *path, GStrv *notices, GError **error)
{
  const Export *export = data;
  const HpPaletteFormat *named = hp_palette_format_for_output(path, NULL);

  return hp_palette_write_file(export->palette, named ? named : export->format, path, notices,
                               error);
}

static void export_action(GtkWidget *widget, const char *action, GVariant *extension)
{
  HpPalettesPage *self = HP_PALETTES_PAGE(widget);
  g_autofree char *example = g_strconcat("palette.", g_variant_get_string(extension, NULL), NULL);
  const HpPaletteFormat *format = hp_palette_format_for_output(example, NULL);

  if (format) {
    Export export = {hp_palette_ref(hp_library_get_open(self->library)), format};
    g_autofree char *name = hp_palette_suggest_file_name(export.palette, format);

    hp_export(widget, hp_workspace_get_jobs(self->workspace), _("Export"), name, save_export,
              g_memdup2(&export, sizeof export), free_export);
  }
}

static void import_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  hp_file_dialog_open(widget, _("Import"), HP_FILES_PALETTES, (HpFileChosenFunc)hp_open_palette,
                      HP_PALETTES_PAGE(widget)->workspace);
}

static void hp_palettes_page_dispose(GObject *object)
{
  g_clear_object(&HP_PALETTES_PAGE(object)->bindings);
  G_OBJECT_CLASS(hp_palettes_page_parent_class)->dispose(object);
}

static void hp_palettes_page_finalize(GObject *object)
{
  g_object_unref(HP_PALETTES_PAGE(object)->workspace);
  G_OBJECT_CLASS(hp_palettes_page_parent_class)->finalize(object);
}

static void hp_palettes_page_class_init(HpPalettesPageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = hp_palettes_page_dispose;
  G_OBJECT_CLASS(klass)->finalize = hp_palettes_page_finalize;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("palettes/hp-palettes-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, problem_box);
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, problem_label);
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, set_aside_button);
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, retry_button);
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, stack);
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, content);
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, chooser);
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, names);
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, export_menu);
  gtk_widget_class_bind_template_callback(widget_class, setup_name_cb);
  gtk_widget_class_bind_template_callback(widget_class, bind_name_cb);
  gtk_widget_class_bind_template_callback(widget_class, retry_cb);
  gtk_widget_class_bind_template_callback(widget_class, set_aside_cb);

  gtk_widget_class_install_action(widget_class, "palette.new", NULL, new_action);
  gtk_widget_class_install_action(widget_class, "palette.rename", NULL, rename_action);
  gtk_widget_class_install_action(widget_class, "palette.delete", NULL, delete_action);
  gtk_widget_class_install_action(widget_class, "palette.move-up", NULL, move_action);
  gtk_widget_class_install_action(widget_class, "palette.move-down", NULL, move_action);
  gtk_widget_class_install_action(widget_class, "palette.import", NULL, import_action);
  gtk_widget_class_install_action(widget_class, "palette.export", "s", export_action);
}

static void hp_palettes_page_init(HpPalettesPage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  self->bindings = g_binding_group_new();
  g_binding_group_bind(self->bindings, "open", self->chooser, "selected", G_BINDING_BIDIRECTIONAL);
  for (const HpPaletteFormat *const *format = hp_palette_formats; *format; format++) {
    g_autofree char *label =
        g_strdup_printf("%s (.%s)…", _((*format)->label), (*format)->extension);

    if (hp_palette_format_can_write(*format))
      hp_menu_append(self->export_menu, label, "palette.export",
                     g_variant_new_string((*format)->extension));
  }
}

GtkWidget *hp_palettes_page_new(HpWorkspace *workspace)
{
  HpPalettesPage *self = g_object_new(HP_TYPE_PALETTES_PAGE, NULL);
  HpLibrary *library = hp_workspace_get_library(workspace);

  self->workspace = g_object_ref(workspace);
  self->library = library;
  hp_library_load(library);
  gtk_box_append(self->content, GTK_WIDGET(hp_palette_editor_new(library)));
  hp_connect(library, "changed", refresh, self);
  hp_widget_name_controls(GTK_WIDGET(self));
  refresh(self);
  return GTK_WIDGET(self);
}
