#include "hp-wheel-editor.h"

#include "hp-accessible.h"
#include "hp-brightness.h"
#include "hp-edits.h"
#include "hp-export.h"
#include "hp-i18n.h"
#include "hp-keys.h"
#include "hp-number.h"
#include "hp-outline-view.h"
#include "hp-point-row.h"
#include "hp-rig.h"
#include "hp-sight.h"
#include "hp-signal.h"
#include "hp-string.h"
#include "hp-toast.h"
#include "hp-widget-util.h"
#include "hp-wrap-row.h"
#include "hp-wrap-text.h"

struct _HpWheelEditor {
  GtkBox parent_instance;

  GtkEditable *name;
  GtkToggleButton *straight_button;
  GtkToggleButton *smooth_button;
  GtkMenuButton *emitters_button;
  HpWrapText *figures;
  HpOutlineView *view;
  HpPointRow *point_row;
  GtkLabel *note;

  HpWorkspace *workspace;
  HpDraft *draft;
};

G_DEFINE_FINAL_TYPE(HpWheelEditor, hp_wheel_editor, GTK_TYPE_BOX)

static char *format_ratio(const HpSweep *sweep, const HpMeasure *measure)
{
  HpRing ring = hp_sweep_get_ring(sweep, 1, 1);
  GString *text = g_string_new(NULL);
  HpBrightness curve;

  hp_brightness_compute(&curve, &ring, measure);
  hp_brightness_append_ratio(&curve, text);
  hp_number_localize(text, 0);
  return g_string_free(text, FALSE);
}

static char *format_figures(const HpSweep *sweep)
{
  g_autofree char *luminance = format_ratio(sweep, HP_MEASURE_LUMINANCE);
  g_autofree char *pace = format_ratio(sweep, HP_MEASURE_PACE);

  return g_strdup_printf(_("Max/min: luminance %s, pace %s"), luminance, pace);
}

/* `refusal` says why the wheel does not fit the light, or is NULL. */
static void show_note(HpWheelEditor *self, const HpLight *light, const GError *refusal)
{
  HpEvening evening = hp_rig_get_evening(self->workspace);
  g_autofree char *label = hp_excerpt(light->label, -1);
  g_autoptr(GString) note = g_string_new(NULL);

  if (refusal)
    g_string_printf(note, "%s.", refusal->message);
  else if (evening.brightness > 0 || evening.pace > 0)
    g_string_printf(note, _("Shown on “%s” at full saturation, before it is evened out."), label);
  else
    g_string_printf(note, _("Shown on “%s” at full saturation."), label);
  g_string_append_printf(note, "\n%s",
                         _("Drag a point, or double-click to add one. Arrow keys move it; with "
                           "Ctrl they choose another."));
  if (!g_str_equal(gtk_label_get_text(self->note), note->str))
    gtk_label_set_text(self->note, note->str);
}

static void describe_selection(HpWheelEditor *self, const HpOutline *outline)
{
  int index = hp_draft_get_point(self->draft);
  int emitter = hp_draft_get_emitter(self->draft);
  g_autoptr(GString) text = g_string_new(NULL);

  g_string_printf(text, _("Point %d of %d"), index + 1, outline->n_points);
  hp_number_append_local(g_string_append(text, ", "), outline->points[index].hue, 3);
  g_string_append_printf(text, "°, %s ", hp_id_get_label(outline->ids[emitter]));
  hp_number_append_local(text, outline->points[index].levels.level[emitter], 4);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->view), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 text->str, -1);
}

static void refresh(HpWheelEditor *self)
{
  const HpWheel *wheel = hp_draft_get_wheel(self->draft);
  const HpLight *light = hp_rig_get_light(self->workspace);
  g_autoptr(GError) refusal = NULL;

  if (!wheel)
    return;

  g_autoptr(HpSweepRef) sweep = hp_sweep_new(wheel, light, (HpEvening){0}, &refusal);
  g_autofree char *figures = sweep ? format_figures(sweep) : NULL;

  hp_edits_set_text(self->name, wheel->label);
  gtk_toggle_button_set_active(wheel->outline->smooth ? self->smooth_button : self->straight_button,
                               TRUE);
  hp_outline_view_show(self->view, sweep);
  describe_selection(self, wheel->outline);
  hp_wrap_text_set(self->figures, NULL, figures ? figures : "");
  show_note(self, light, refusal);
}

static void rename_cb(GtkWidget *widget)
{
  HpWheelEditor *self = HP_WHEEL_EDITOR(widget);

  if (hp_draft_get_wheel(self->draft))
    hp_draft_rename(self->draft, gtk_editable_get_text(self->name));
  refresh(self);
}

static void revert_name_cb(GtkWidget *widget)
{
  hp_edits_set_text(HP_WHEEL_EDITOR(widget)->name, NULL);
}

static void smooth_toggled_cb(HpWheelEditor *self)
{
  if (self->draft && hp_draft_get_wheel(self->draft))
    hp_draft_set_smooth(self->draft, gtk_toggle_button_get_active(self->smooth_button));
}

static void emitter_toggled_cb(HpWheelEditor *self, GtkCheckButton *check)
{
  g_autoptr(GError) error = NULL;
  char id = (char)GPOINTER_TO_INT(g_object_get_data(G_OBJECT(check), "hp-id"));
  gboolean driven = gtk_check_button_get_active(check);

  if (!hp_draft_get_wheel(self->draft) || hp_draft_set_driven(self->draft, id, driven, &error))
    return;
  hp_widget_toast(GTK_WIDGET(self), "%s", error->message);
  gtk_check_button_set_active(check, !driven);
}

/* The usual emitters, the light's, and any others that the wheel drives. */
static void fill_emitters_cb(GtkMenuButton *button, gpointer data)
{
  HpWheelEditor *self = data;
  const HpWheel *wheel = hp_draft_get_wheel(self->draft);
  g_autofree char *ids =
      g_strconcat("rgbyw", hp_rig_get_light(self->workspace)->ids, wheel ? wheel->ids : "", NULL);
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 0);

  for (int i = 0; wheel && ids[i]; i++) {
    if (hp_ids_find(ids, ids[i]) < i)
      continue;

    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "label", hp_id_get_label(ids[i]),
                                    "active", hp_ids_find(wheel->ids, ids[i]) >= 0, NULL);
    g_object_set_data(G_OBJECT(check), "hp-id", GINT_TO_POINTER(ids[i]));
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(emitter_toggled_cb), self);
    gtk_box_append(GTK_BOX(box), check);
  }
  hp_keys_add_to_checks(box);
  if (!gtk_menu_button_get_popover(button))
    gtk_menu_button_set_popover(button, gtk_popover_new());
  gtk_popover_set_child(gtk_menu_button_get_popover(button), box);
}

/* What is being typed belongs to the point that is selected now. */
static HpDraft *prepare(GtkWidget *widget)
{
  HpDraft *draft = HP_WHEEL_EDITOR(widget)->draft;

  hp_edits_commit(GTK_WINDOW(gtk_widget_get_root(widget)));
  return hp_draft_get_wheel(draft) ? draft : NULL;
}

static void step_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpDraft *draft = prepare(widget);
  int step = g_str_equal(action, "editor.next-point") ? 1 : -1;

  if (draft)
    hp_draft_select(draft, hp_draft_get_point(draft) + step, hp_draft_get_emitter(draft));
}

static void add_or_remove_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  g_autoptr(GError) error = NULL;
  HpDraft *draft = prepare(widget);
  gboolean adding = g_str_equal(action, "editor.add-point");

  if (draft && !(adding ? hp_draft_add_point : hp_draft_remove_point)(draft, &error))
    hp_widget_toast(widget, "%s", error->message);
}

static void export_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpDraft *draft = prepare(widget);

  if (draft)
    hp_export_gear(widget, hp_workspace_get_jobs(HP_WHEEL_EDITOR(widget)->workspace),
                   (HpGear){hp_draft_get_wheel(draft)});
}

static void delete_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpDraft *draft = prepare(widget);

  if (draft)
    hp_rig_delete(HP_WHEEL_EDITOR(widget)->workspace, (HpGear){hp_draft_get_wheel(draft)});
}

static void hp_wheel_editor_finalize(GObject *object)
{
  g_object_unref(HP_WHEEL_EDITOR(object)->draft);
  g_object_unref(HP_WHEEL_EDITOR(object)->workspace);
  G_OBJECT_CLASS(hp_wheel_editor_parent_class)->finalize(object);
}

static void hp_wheel_editor_class_init(HpWheelEditorClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_wheel_editor_finalize;
  g_type_ensure(HP_TYPE_OUTLINE_VIEW);
  g_type_ensure(HP_TYPE_POINT_ROW);
  g_type_ensure(HP_TYPE_WRAP_ROW);
  g_type_ensure(HP_TYPE_WRAP_TEXT);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-wheel-editor.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpWheelEditor, name);
  gtk_widget_class_bind_template_child(widget_class, HpWheelEditor, straight_button);
  gtk_widget_class_bind_template_child(widget_class, HpWheelEditor, smooth_button);
  gtk_widget_class_bind_template_child(widget_class, HpWheelEditor, emitters_button);
  gtk_widget_class_bind_template_child(widget_class, HpWheelEditor, figures);
  gtk_widget_class_bind_template_child(widget_class, HpWheelEditor, view);
  gtk_widget_class_bind_template_child(widget_class, HpWheelEditor, point_row);
  gtk_widget_class_bind_template_child(widget_class, HpWheelEditor, note);
  gtk_widget_class_bind_template_callback(widget_class, rename_cb);
  gtk_widget_class_bind_template_callback(widget_class, smooth_toggled_cb);

  gtk_widget_class_install_action(widget_class, "editor.previous-point", NULL, step_action);
  gtk_widget_class_install_action(widget_class, "editor.next-point", NULL, step_action);
  gtk_widget_class_install_action(widget_class, "editor.add-point", NULL, add_or_remove_action);
  gtk_widget_class_install_action(widget_class, "editor.remove-point", NULL, add_or_remove_action);
  gtk_widget_class_install_action(widget_class, "editor.export", NULL, export_action);
  gtk_widget_class_install_action(widget_class, "editor.delete", NULL, delete_action);
}

static void hp_wheel_editor_init(HpWheelEditor *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_wrap_text_set_min_chars(self->figures, 22);
  hp_wrap_text_align_right(self->figures);
  hp_edits_watch(self->name, GTK_WIDGET(self), rename_cb, revert_name_cb);
  gtk_menu_button_set_create_popup_func(self->emitters_button, fill_emitters_cb, self, NULL);
  hp_widget_name_controls(GTK_WIDGET(self));
}

HpWheelEditor *hp_wheel_editor_new(HpWorkspace *workspace, HpDraft *draft)
{
  HpWheelEditor *self = g_object_new(HP_TYPE_WHEEL_EDITOR, NULL);

  self->workspace = g_object_ref(workspace);
  self->draft = g_object_ref(draft);
  hp_outline_view_set_draft(self->view, draft);
  hp_point_row_set_draft(self->point_row, draft);
  hp_widget_shows_parts(GTK_WIDGET(self->view), hp_workspace_get_undo(workspace), HP_PART_GEAR);
  hp_connect(draft, "changed", refresh, self);
  hp_connect(hp_workspace_get_settings(workspace), "changed", refresh, self);
  refresh(self);
  return self;
}

void hp_wheel_editor_begin(HpWheelEditor *self)
{
  gtk_widget_grab_focus(GTK_WIDGET(self->view));
}
