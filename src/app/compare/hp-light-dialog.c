#include "hp-light-dialog.h"

#include "hp-accessible.h"
#include "hp-balance.h"
#include "hp-datasheet.h"
#include "hp-edits.h"
#include "hp-emitter-list.h"
#include "hp-export.h"
#include "hp-field.h"
#include "hp-i18n.h"
#include "hp-keys.h"
#include "hp-number.h"
#include "hp-patch.h"
#include "hp-rig.h"
#include "hp-signal.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

#define USUAL_GAMMA 2.2
#define MAX_WIDTH 480
#define MAX_HEIGHT 680
#define SPARE_HEIGHT 90 /* for the header bar and a message */

/* In the drop-down's order. */
typedef enum { RESPONSE_LINEAR, RESPONSE_SRGB, RESPONSE_GAMMA } Response;

struct _HpLightDialog {
  AdwWindow parent_instance;

  AdwWindowTitle *heading;
  GtkWidget *column;
  GtkWidget *screen_part;
  GtkBox *amber_box;
  HpPatch *amber_patch;
  HpField *amber;
  GtkLabel *amber_hex;
  GtkWidget *preset_part;
  GtkWidget *figures_part;
  GtkBox *name_box;
  HpField *name;
  HpEmitterList *emitters;
  GtkBox *white_box;
  HpField *white;
  GtkBox *response_box;
  GtkDropDown *response;
  HpField *gamma;

  HpWorkspace *workspace;
  HpLightDraft *draft;
};

G_DEFINE_FINAL_TYPE(HpLightDialog, hp_light_dialog, ADW_TYPE_WINDOW)

static const HpLight *get_light(HpLightDialog *self)
{
  return hp_light_draft_get_light(self->draft);
}

static Response get_response(const HpLight *light)
{
  if (light->spec.response == HP_RESPONSE_SRGB)
    return RESPONSE_SRGB;
  return light->spec.response == HP_RESPONSE_LINEAR ? RESPONSE_LINEAR : RESPONSE_GAMMA;
}

static void show_amber(HpLightDialog *self, const HpLight *screen)
{
  HpValue amber = hp_value_opaque(screen->amber);
  g_autofree char *hex = hp_workspace_format(self->workspace, amber, "hex");
  const char *typed =
      hp_light_draft_get_typed(self->draft, &screen->spec.emitters[hp_ids_find(screen->ids, 'y')]);

  hp_patch_set_color(self->amber_patch, amber);
  hp_field_set_text(self->amber, typed ? typed : hex);
  gtk_label_set_text(self->amber_hex, hex);
  gtk_widget_set_visible(GTK_WIDGET(self->amber_hex), typed != NULL);
}

static void show_figures(HpLightDialog *self, const HpLight *light)
{
  HpRgb white = hp_balance_get_levels(light);
  g_autofree char *levels = g_strdup_printf("%d, %d, %d", hp_quantize(white.r),
                                            hp_quantize(white.g), hp_quantize(white.b));
  g_autoptr(GString) gamma = g_string_new(NULL);

  /* The template binds to this whatever else is only for the user's own lights. */
  gtk_widget_set_visible(GTK_WIDGET(self->name_box), hp_light_draft_is_own(self->draft));
  hp_number_append_local(gamma, light->spec.response, 4);
  hp_field_set_text(self->name, light->label);
  hp_field_set_text(self->white, levels);
  hp_field_set_text(self->gamma, gamma->str);
  gtk_drop_down_set_selected(self->response, get_response(light));
  gtk_widget_set_visible(GTK_WIDGET(self->gamma), get_response(light) == RESPONSE_GAMMA);
}

/* If two widgets around the focus are hidden in one frame, GTK never frees the first. So a part
 * that is hidden hides nothing within it, here or in the list of emitters. */
static void refresh(HpLightDialog *self)
{
  const HpLight *light = get_light(self);
  gboolean is_own = hp_light_draft_is_own(self->draft);

  adw_window_title_set_title(self->heading, light->label);
  adw_window_title_set_subtitle(self->heading, is_own ? _("Changes are saved at once") : "");
  gtk_widget_set_visible(self->screen_part, light->is_screen);
  gtk_widget_set_visible(self->figures_part, !light->is_screen);
  gtk_widget_set_visible(self->preset_part, !light->is_screen && !is_own);
  (light->is_screen ? show_amber : show_figures)(self, light);
}

static gboolean enter_amber(GtkWidget *widget, const char *text, char **notice, GError **error)
{
  return hp_light_draft_set_amber(HP_LIGHT_DIALOG(widget)->draft, text, notice, error);
}

static gboolean enter_name(GtkWidget *widget, const char *text, char **notice, GError **error)
{
  return hp_light_draft_rename(HP_LIGHT_DIALOG(widget)->draft, text, error);
}

static gboolean enter_white(GtkWidget *widget, const char *text, char **notice, GError **error)
{
  return hp_light_draft_set_white(HP_LIGHT_DIALOG(widget)->draft, text, error);
}

static gboolean enter_gamma(GtkWidget *widget, const char *text, char **notice, GError **error)
{
  double gamma = 0;

  return hp_datasheet_read_gamma(text, &gamma, error) &&
         hp_light_draft_set_response(HP_LIGHT_DIALOG(widget)->draft, gamma, error);
}

static void response_selected_cb(HpLightDialog *self)
{
  static const double responses[] = {HP_RESPONSE_LINEAR, HP_RESPONSE_SRGB, USUAL_GAMMA};
  guint selected = gtk_drop_down_get_selected(self->response);

  if (selected < G_N_ELEMENTS(responses) && selected != get_response(get_light(self)))
    hp_light_draft_set_response(self->draft, responses[selected], NULL);
}

/* No button here takes the focus on a click. Leaving an entry can add a line beneath it, which
 * would move the button from under the pointer before its release. So each commits the typing
 * itself. */
static HpLightDialog *prepare(GtkWidget *widget)
{
  hp_edits_commit(GTK_WINDOW(widget));
  return HP_LIGHT_DIALOG(widget);
}

static void reset_amber_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  hp_field_revert(HP_LIGHT_DIALOG(widget)->amber);
  hp_workspace_store_amber(HP_LIGHT_DIALOG(widget)->workspace, HP_AMBER_DEFAULT);
}

/* A scrolled window does not know how its text will wrap. The user's light gets room to grow. */
static void fit(HpLightDialog *self)
{
  int width =
      CLAMP(hp_toplevel_get_width(gtk_window_get_transient_for(GTK_WINDOW(self))), 360, MAX_WIDTH);
  int least = 0;
  int height = MAX_HEIGHT;

  gtk_widget_measure(self->column, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
  if (!hp_light_draft_is_own(self->draft))
    gtk_widget_measure(self->column, GTK_ORIENTATION_VERTICAL, MAX(width, least), NULL, &height,
                       NULL, NULL);
  gtk_window_set_default_size(GTK_WINDOW(self), width, MIN(height + SPARE_HEIGHT, MAX_HEIGHT));
}

/* For a light that has just been made. */
static void begin(HpLightDialog *self)
{
  fit(self);
  gtk_widget_grab_focus(GTK_WIDGET(self->name));
}

static void new_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpLightDialog *self = prepare(widget);

  hp_rig_add_light(self->workspace);
  begin(self);
}

static void duplicate_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpLightDialog *self = prepare(widget);

  hp_rig_duplicate(self->workspace, (HpGear){.light = get_light(self)});
  begin(self);
}

static void export_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpLightDialog *self = prepare(widget);

  hp_export_gear(widget, hp_workspace_get_jobs(self->workspace),
                 (HpGear){.light = get_light(self)});
}

/* The offer to bring it back shows in the main window. */
static void delete_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpLightDialog *self = prepare(widget);

  hp_rig_delete(self->workspace, (HpGear){.light = get_light(self)});
  gtk_window_destroy(GTK_WINDOW(self));
}

static gboolean travel_cb(GtkWidget *widget, GVariant *arguments, gpointer data)
{
  HpLightDialog *self = HP_LIGHT_DIALOG(widget);
  HpDirection direction = GPOINTER_TO_INT(data);

  /* A built-in light has no steps, so going back would only undo something out of sight. */
  if (hp_edits_claim_undo(GTK_WINDOW(self), direction == HP_FORWARD) == HP_CLAIM_NONE &&
      (direction == HP_FORWARD || hp_light_draft_is_own(self->draft)))
    hp_undo_travel(hp_workspace_get_undo(self->workspace), direction, HP_PART_GEAR);
  return GDK_EVENT_STOP;
}

/* The step may be scrolled away, or be another light's or a wheel's, so it is always named. */
static gboolean travelled_cb(HpLightDialog *self, HpParts parts, const char *report)
{
  return gtk_widget_get_mapped(GTK_WIDGET(self)) &&
         hp_widget_toast(GTK_WIDGET(self), "%s", report) != NULL;
}

static gboolean close_request_cb(HpLightDialog *self)
{
  hp_edits_commit(GTK_WINDOW(self));

  const char *refusal = hp_field_get_focused_refusal(GTK_WINDOW(self));
  if (refusal)
    hp_workspace_report(self->workspace, refusal);
  return GDK_EVENT_PROPAGATE;
}

static void hp_light_dialog_finalize(GObject *object)
{
  g_object_unref(HP_LIGHT_DIALOG(object)->draft);
  g_object_unref(HP_LIGHT_DIALOG(object)->workspace);
  G_OBJECT_CLASS(hp_light_dialog_parent_class)->finalize(object);
}

static void hp_light_dialog_class_init(HpLightDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_light_dialog_finalize;
  g_type_ensure(HP_TYPE_EMITTER_LIST);
  g_type_ensure(HP_TYPE_FIELD);
  g_type_ensure(HP_TYPE_PATCH);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-light-dialog.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, heading);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, column);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, screen_part);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, amber_box);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, amber_patch);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, amber);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, amber_hex);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, preset_part);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, figures_part);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, name_box);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, name);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, emitters);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, white_box);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, white);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, response_box);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, response);
  gtk_widget_class_bind_template_child(widget_class, HpLightDialog, gamma);
  gtk_widget_class_bind_template_callback(widget_class, close_request_cb);

  gtk_widget_class_install_action(widget_class, "light.reset-amber", NULL, reset_amber_action);
  gtk_widget_class_install_action(widget_class, "light.new", NULL, new_action);
  gtk_widget_class_install_action(widget_class, "light.duplicate", NULL, duplicate_action);
  gtk_widget_class_install_action(widget_class, "light.export", NULL, export_action);
  gtk_widget_class_install_action(widget_class, "light.delete", NULL, delete_action);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void hp_light_dialog_init(HpLightDialog *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  GtkWindow *window = GTK_WINDOW(self);

  gtk_widget_init_template(widget);
  hp_keys_add_to_dialog(window);
  hp_toplevel_scroll_to_focus(window);
  hp_keys_capture(window, "<Control>z", travel_cb, GINT_TO_POINTER(HP_BACK));
  hp_keys_capture(window, "<Control><Shift>z|<Control>y", travel_cb, GINT_TO_POINTER(HP_FORWARD));
  hp_field_set_up(self->amber, widget, enter_amber, self->amber_box);
  hp_field_set_up(self->name, widget, enter_name, self->name_box);
  hp_field_set_up(self->white, widget, enter_white, self->white_box);
  hp_field_set_up(self->gamma, widget, enter_gamma, self->response_box);
  hp_widget_mark_as_code(GTK_WIDGET(gtk_editable_get_delegate(GTK_EDITABLE(self->amber))));
  hp_widget_mark_as_code(GTK_WIDGET(gtk_editable_get_delegate(GTK_EDITABLE(self->white))));
  gtk_widget_set_focus_on_click(gtk_widget_get_first_child(GTK_WIDGET(self->response)), FALSE);
  hp_widget_name_controls(widget);
}

GtkWindow *hp_light_dialog_new(GtkWindow *parent, HpWorkspace *workspace)
{
  HpLightDialog *self = g_object_new(HP_TYPE_LIGHT_DIALOG, "transient-for", parent, NULL);

  self->workspace = g_object_ref(workspace);
  self->draft = hp_light_draft_new(workspace);
  hp_emitter_list_set_draft(self->emitters, self->draft);
  refresh(self);
  fit(self);
  hp_connect(self->draft, "changed", refresh, self);
  hp_connect(self->response, "notify::selected", response_selected_cb, self);
  hp_connect(hp_workspace_get_undo(workspace), "travelled", travelled_cb, self);
  return GTK_WINDOW(self);
}
