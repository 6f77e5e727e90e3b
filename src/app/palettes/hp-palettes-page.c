#include "hp-palettes-page.h"

#include "hp-accessible.h"
#include "hp-choices.h"
#include "hp-export.h"
#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-open.h"
#include "hp-palette-editor.h"
#include "hp-palette-file.h"
#include "hp-palette-name-dialog.h"
#include "hp-palette-names.h"
#include "hp-palette-store.h"
#include "hp-signal.h"
#include "hp-string.h"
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
  GtkListItemFactory *name_factory;
  GMenu *export_menu;

  HpWorkspace *workspace;
  HpLibrary *library;
  GBindingGroup *bindings; /* of the library */
};

G_DEFINE_FINAL_TYPE(HpPalettesPage, hp_palettes_page, GTK_TYPE_BOX)

static void refresh_names(HpPalettesPage *self)
{
  g_auto(GStrv) names = hp_library_list_names(self->library);
  guint length = g_strv_length(names);

  /* The drop-down moves its selection as the names change. */
  g_binding_group_set_source(self->bindings, NULL);
  for (guint i = 0; i < length; i++) {
    const char *listed = gtk_string_list_get_string(self->names, i);

    if (g_strcmp0(listed, names[i]) != 0)
      gtk_string_list_splice(self->names, i, listed != NULL, (const char *[]){names[i], NULL});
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

static void new_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  hp_palette_name_dialog_create(widget, HP_PALETTES_PAGE(widget)->library);
}

static void rename_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  hp_palette_name_dialog_rename(widget, HP_PALETTES_PAGE(widget)->library);
}

static void delete_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpLibrary *library = HP_PALETTES_PAGE(widget)->library;
  g_autofree char *name = hp_library_get_name(library, hp_library_get_open_index(library));

  hp_library_remove(library);
  hp_library_report(library, TRUE, _("Deleted “%s”"), name);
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

/* Names that need escapes would be of little use in a stylesheet. */
static gboolean save_css(const HpPalette *palette, const HpPaletteFormat *format, const char *path,
                         GStrv *notices, GError **error)
{
  g_autoptr(HpPalette) fitted = hp_palette_copy_for_css(palette);
  g_autoptr(GStrvBuilder) all = g_strv_builder_new();
  g_auto(GStrv) losses = NULL;

  if (!hp_palette_write_file(fitted, format, path, &losses, error))
    return FALSE;
  for (guint i = 0; i < hp_palette_get_length(palette); i++) {
    const HpSwatch *swatch = hp_palette_get_swatch(palette, i);

    if (!hp_swatch_equal(swatch, hp_palette_get_swatch(fitted, i))) {
      g_autofree char *name = hp_excerpt(swatch->name, -1);
      g_autofree char *notice =
          g_strdup_printf(_("Names such as “%s” were made fit for CSS"), name);

      g_strv_builder_add(all, notice);
      break;
    }
  }
  g_strv_builder_addv(all, (const char **)losses);
  *notices = g_strv_builder_end(all);
  return TRUE;
}

static gboolean save_export(gpointer data, const char *path, GStrv *notices, GError **error)
{
  const Export *export = data;
  const HpPaletteFormat *named = hp_palette_format_for_output(path, NULL);
  const HpPaletteFormat *format = named ? named : export->format;

  if (g_str_equal(format->extension, "css"))
    return save_css(export->palette, format, path, notices, error);
  return hp_palette_write_file(export->palette, format, path, notices, error);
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
  gtk_widget_class_bind_template_child(widget_class, HpPalettesPage, name_factory);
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
  /* GTK's own rows mark the open palette, but its button would not cut a long name short. */
  gtk_drop_down_set_list_factory(self->chooser, gtk_drop_down_get_factory(self->chooser));
  gtk_drop_down_set_factory(self->chooser, self->name_factory);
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
  gtk_box_append(self->content, GTK_WIDGET(hp_palette_editor_new(workspace)));
  hp_connect(library, "changed", refresh, self);
  hp_widget_name_controls(GTK_WIDGET(self));
  refresh(self);
  return GTK_WIDGET(self);
}
