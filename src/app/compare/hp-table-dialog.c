#include "hp-table-dialog.h"

#include "hp-accessible.h"
#include "hp-announce.h"
#include "hp-atomic-file.h"
#include "hp-choices.h"
#include "hp-clipboard.h"
#include "hp-export.h"
#include "hp-i18n.h"
#include "hp-keys.h"
#include "hp-number-entry.h"
#include "hp-number.h"
#include "hp-rig.h"
#include "hp-signal.h"
#include "hp-string.h"
#include "hp-table-settings.h"
#include "hp-tiles.h"
#include "hp-widget-util.h"

#define PREVIEW_ROWS 256
#define MAX_LABEL 40 /* characters, in the list of wheels */

static const HpNumberRange steps_range = {
    N_("Steps"), HP_LOOKUP_MIN_STEPS, HP_LOOKUP_MAX_STEPS, 0, 1, TRUE};
static const HpNumberRange saturation_range = {N_("Saturation"), 0, 100, 3, 1};
static const HpNumberRange value_range = {N_("Value"), 0, 100, 3, 1};
static const HpNumberRange gamma_range = {N_("Gamma"), HP_LOOKUP_MIN_GAMMA, HP_LOOKUP_MAX_GAMMA, 3,
                                          0.1};

struct _HpTableDialog {
  AdwWindow parent_instance;

  GtkDropDown *wheel;
  GtkLabel *summary;
  GtkLabel *rig;
  HpNumberEntry *steps;
  GtkDropDown *bits;
  HpNumberEntry *saturation;
  HpNumberEntry *value;
  HpNumberEntry *gamma;
  GtkCheckButton *keep_lit;
  GtkDropDown *format;
  GtkCheckButton *progmem;
  GtkWidget *preview_view;
  GtkTextBuffer *preview;
  GtkLabel *note;
  GtkLabel *problem;

  HpWorkspace *workspace;
  GPtrArray *wheels; /* those of the drop-down, held */
  char *wheel_name;  /* which may be of one that has yet to be loaded */
  HpTable table;     /* the last good one. It holds its sweep, which is NULL for a misfit */
  GError *misfit;
};

G_DEFINE_FINAL_TYPE(HpTableDialog, hp_table_dialog, ADW_TYPE_WINDOW)

static const HpWheel *get_wheel(HpTableDialog *self)
{
  return self->wheels->pdata[gtk_drop_down_get_selected(self->wheel)];
}

/* Without the settings that its format has no use for, which wait for another format. */
static HpTable get_table(HpTableDialog *self)
{
  HpTable table = self->table;

  table.lookup.progmem &= table.format->takes_progmem;
  if (table.format->has_fixed_size) {
    table.lookup.steps = HP_LOOKUP_DEFAULTS.steps;
    table.lookup.bits = HP_LOOKUP_DEFAULTS.bits;
  }
  return table;
}

/* The highest 8-bit input that comes out as off. */
static int find_last_dark_input(const HpLookup *lookup)
{
  int input = 0;

  while (hp_lookup_get_cell(lookup, (input + 1) / 255.0) == 0)
    input++;
  return input;
}

static void show_text(GtkLabel *label, const char *text)
{
  gtk_label_set_text(label, text);
  gtk_widget_set_visible(GTK_WIDGET(label), *text != '\0');
}

static gboolean leaves_white_off(const HpRing *ring, const char *ids)
{
  const char *white = strchr(ids, 'w');

  for (int degrees = 0; white && degrees < 360; degrees++)
    if (hp_ring_get_levels(ring, degrees / 360.0).level[white - ids] > 0)
      return FALSE;
  return white != NULL;
}

static char *describe_rig(HpTableDialog *self)
{
  const HpLookup *lookup = &self->table.lookup;
  HpEvening evening = hp_rig_get_evening(self->workspace);
  g_autofree char *light = hp_one_line(hp_rig_get_light(self->workspace)->label, -1, MAX_LABEL);
  GString *text = g_string_new(NULL);

  if (evening.brightness == 0 && evening.pace == 0)
    g_string_printf(text, _("For the light “%s”, not evened out."), light);
  else
    g_string_printf(text, _("For the light “%s”, with brightness evened by %d%% and pace by %d%%."),
                    light, (int)hp_quantize_to(evening.brightness, 100),
                    (int)hp_quantize_to(evening.pace, 100));
  if (lookup->sweep) {
    HpRing ring = hp_sweep_get_ring(lookup->sweep, lookup->saturation, lookup->value);
    g_autofree char *dimming = hp_ring_describe_dimming(&ring);

    if (dimming)
      g_string_append_printf(text, " %s.", dimming);
    if (lookup->saturation == 1 && lookup->value > 0 && leaves_white_off(&ring, lookup->sweep->ids))
      g_string_append_printf(text, " %s", _("White stays off at full saturation."));
  }
  return g_string_free(text, FALSE);
}

static void show_preview(HpTableDialog *self, const HpTable *table)
{
  const HpLookup *lookup = &table->lookup;
  g_autoptr(GString) text = hp_lookup_write(lookup, table->format, PREVIEW_ROWS);
  g_autoptr(GString) note = g_string_new(NULL);
  g_autofree char *loss = hp_lookup_describe_loss(lookup, table->format);
  int dark = find_last_dark_input(lookup);

  if (loss)
    g_string_append_printf(note, "%s.", loss);
  if (dark > 0)
    g_string_append_printf(g_string_append(note, note->len > 0 ? " " : ""),
                           _("This gamma turns inputs up to %d of 255 off."), dark);
  if (lookup->steps > PREVIEW_ROWS)
    g_string_append_printf(g_string_append(note, note->len > 0 ? " " : ""),
                           _("The preview shows %d of %d rows."), PREVIEW_ROWS, lookup->steps);
  gtk_text_buffer_set_text(self->preview, text->str, (int)text->len);
  show_text(self->note, note->str);
}

static void refresh(HpTableDialog *self)
{
  HpTable table = get_table(self);
  g_autoptr(GError) error = self->misfit ? g_error_copy(self->misfit) : NULL;
  g_autofree char *rig = describe_rig(self);
  HpEvening evening = hp_rig_get_evening(self->workspace);
  gboolean is_good = !error && hp_lookup_check(&table.lookup, table.format, &error);

  if (is_good) {
    show_preview(self, &table);
  } else {
    gtk_text_buffer_set_text(self->preview, "", 0);
    show_text(self->note, "");
  }
  if (!error || !g_str_equal(error->message, gtk_label_get_text(self->problem)))
    hp_widget_announce(GTK_WIDGET(self), error ? error->message : NULL);
  show_text(self->problem, error ? error->message : "");
  /* It tells of the faults that evening mends. */
  show_text(self->summary, evening.brightness > 0 || evening.pace > 0
                               ? ""
                               : hp_wheel_get_summary(get_wheel(self)));
  gtk_label_set_text(self->rig, rig);
  gtk_widget_set_sensitive(GTK_WIDGET(self->steps), !table.format->has_fixed_size);
  gtk_widget_set_sensitive(GTK_WIDGET(self->bits), !table.format->has_fixed_size);
  gtk_widget_set_sensitive(GTK_WIDGET(self->progmem), table.format->takes_progmem);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "table.copy", is_good);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "table.save", is_good);
}

/* The controls also change while they are filled, and taken apart. */
static gboolean is_live(HpTableDialog *self)
{
  return gtk_widget_get_realized(GTK_WIDGET(self));
}

static void remake_sweep(HpTableDialog *self)
{
  if (!is_live(self))
    return;
  g_clear_pointer(&self->table.lookup.sweep, hp_sweep_unref);
  g_clear_error(&self->misfit);
  self->table.lookup.sweep = hp_sweep_new(get_wheel(self), hp_rig_get_light(self->workspace),
                                          hp_rig_get_evening(self->workspace), &self->misfit);
  refresh(self);
}

static void remember(HpTableDialog *self)
{
  hp_table_settings_store(hp_workspace_get_settings(self->workspace), &self->table,
                          self->wheel_name);
}

/* A number that is half typed, or wrong, keeps its last good value. */
static void changed_cb(HpTableDialog *self)
{
  HpLookup *lookup = &self->table.lookup;
  double typed = 0;

  if (!is_live(self))
    return;
  if (hp_number_entry_peek(self->steps, &typed))
    lookup->steps = (int)typed;
  if (hp_number_entry_peek(self->saturation, &typed))
    lookup->saturation = hp_number_round(typed, saturation_range.decimals) / 100;
  if (hp_number_entry_peek(self->value, &typed))
    lookup->value = hp_number_round(typed, value_range.decimals) / 100;
  if (hp_number_entry_peek(self->gamma, &typed))
    lookup->gamma = hp_number_round(typed, gamma_range.decimals);
  lookup->bits = hp_lookup_depths[gtk_drop_down_get_selected(self->bits)];
  lookup->keep_lit = gtk_check_button_get_active(self->keep_lit);
  lookup->progmem = gtk_check_button_get_active(self->progmem);
  self->table.format = &hp_lookup_formats[gtk_drop_down_get_selected(self->format)];
  remember(self);
  refresh(self);
}

static void wheel_chosen_cb(HpTableDialog *self)
{
  if (!is_live(self) || !self->wheels)
    return;
  g_free(self->wheel_name);
  self->wheel_name = g_strdup(get_wheel(self)->name);
  remember(self);
  remake_sweep(self);
}

static void list_wheels(HpTableDialog *self)
{
  if (!is_live(self))
    return;

  g_autoptr(GArray) all = hp_shelf_list(hp_workspace_get_shelf(self->workspace), HP_GEAR_WHEEL);
  g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
  GPtrArray *wheels = g_ptr_array_new_with_free_func((GDestroyNotify)hp_wheel_unref);
  guint chosen = 0;

  for (guint i = 0; i < all->len; i++) {
    const HpWheel *wheel = g_array_index(all, HpGear, i).wheel;

    g_ptr_array_add(wheels, (gpointer)hp_wheel_ref(wheel));
    gtk_string_list_take(labels, hp_one_line(hp_wheel_get_label(wheel), -1, MAX_LABEL));
    if (g_str_equal(wheel->name, self->wheel_name))
      chosen = i;
  }
  /* While there is no list, a change of selection is not the user's. */
  g_clear_pointer(&self->wheels, g_ptr_array_unref);
  gtk_drop_down_set_model(self->wheel, G_LIST_MODEL(labels));
  gtk_drop_down_set_selected(self->wheel, chosen);
  self->wheels = wheels;
  remake_sweep(self);
}

static gboolean commit(HpTableDialog *self)
{
  return (self->table.format->has_fixed_size || hp_number_entry_commit(self->steps)) &&
         hp_number_entry_commit(self->saturation) && hp_number_entry_commit(self->value) &&
         hp_number_entry_commit(self->gamma);
}

static void copy_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpTableDialog *self = HP_TABLE_DIALOG(widget);

  if (!commit(self))
    return;

  HpTable table = get_table(self);
  g_autoptr(GString) text = hp_lookup_write(&table.lookup, table.format, table.lookup.steps);
  hp_clipboard_copy_text(widget, text->str, _("Lookup Table"));
}

static gboolean save(gpointer data, const char *path, GStrv *notices, GError **error)
{
  const HpTable *table = data;
  g_autoptr(GString) text = hp_lookup_write(&table->lookup, table->format, table->lookup.steps);

  return hp_atomic_file_save(path, text->str, text->len, error);
}

static void free_table(gpointer table)
{
  hp_sweep_unref(((HpTable *)table)->lookup.sweep);
  g_free(table);
}

static void save_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpTableDialog *self = HP_TABLE_DIALOG(widget);

  if (!commit(self))
    return;

  HpTable table = get_table(self);
  g_autofree char *slug = hp_lookup_make_slug(&table.lookup);
  g_autofree char *name = g_strdup_printf("hue-%s.%s", slug, table.format->extension);
  hp_sweep_ref(table.lookup.sweep);
  hp_export(widget, hp_workspace_get_jobs(self->workspace), _("Lookup Table"), name, save,
            g_memdup2(&table, sizeof table), free_table);
}

static void hp_table_dialog_finalize(GObject *object)
{
  HpTableDialog *self = HP_TABLE_DIALOG(object);

  g_clear_pointer(&self->table.lookup.sweep, hp_sweep_unref);
  g_clear_pointer(&self->wheels, g_ptr_array_unref);
  g_clear_error(&self->misfit);
  g_clear_object(&self->workspace);
  g_free(self->wheel_name);
  G_OBJECT_CLASS(hp_table_dialog_parent_class)->finalize(object);
}

static void hp_table_dialog_class_init(HpTableDialogClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_table_dialog_finalize;
  g_type_ensure(HP_TYPE_NUMBER_ENTRY);
  g_type_ensure(HP_TYPE_TILES);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-table-dialog.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, wheel);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, summary);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, steps);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, bits);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, saturation);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, value);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, gamma);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, keep_lit);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, format);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, preview_view);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, preview);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, note);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, rig);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, progmem);
  gtk_widget_class_bind_template_child(widget_class, HpTableDialog, problem);
  gtk_widget_class_bind_template_callback(widget_class, changed_cb);
  gtk_widget_class_bind_template_callback(widget_class, wheel_chosen_cb);
  gtk_widget_class_install_action(widget_class, "table.copy", NULL, copy_action);
  gtk_widget_class_install_action(widget_class, "table.save", NULL, save_action);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void set_up_number(HpNumberEntry *entry, const HpNumberRange *range, double value)
{
  hp_number_entry_set_range(entry, range);
  hp_number_entry_set_value(entry, value);
}

static void set_up_item_cb(GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                             PANGO_ELLIPSIZE_END, "max-width-chars", 18, NULL));
}

static void bind_item_cb(GtkListItemFactory *factory, GtkListItem *item)
{
  gtk_label_set_text(GTK_LABEL(gtk_list_item_get_child(item)),
                     gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

/* A user's long name would widen the dialog. The open list keeps its usual rows. */
static void ellipsize(GtkDropDown *drop_down)
{
  g_autoptr(GtkListItemFactory) factory = gtk_signal_list_item_factory_new();

  g_signal_connect(factory, "setup", G_CALLBACK(set_up_item_cb), NULL);
  g_signal_connect(factory, "bind", G_CALLBACK(bind_item_cb), NULL);
  gtk_drop_down_set_list_factory(drop_down, gtk_drop_down_get_factory(drop_down));
  gtk_drop_down_set_factory(drop_down, factory);
}

static void hp_table_dialog_init(HpTableDialog *self)
{
  g_autoptr(GtkStringList) depths = gtk_string_list_new(NULL);

  gtk_widget_init_template(GTK_WIDGET(self));
  hp_keys_add_to_dialog(GTK_WINDOW(self));
  hp_widget_mark_as_code(self->preview_view);
  /* Or else GTK may first measure new text while it draws it, too late for the scrollbars. */
  hp_connect(self->preview, "changed", gtk_widget_queue_resize, self->preview_view);
  for (int i = 0; i < HP_N_LOOKUP_DEPTHS; i++)
    gtk_string_list_take(depths, g_strdup_printf("%d", hp_lookup_depths[i]));
  gtk_drop_down_set_model(self->bits, G_LIST_MODEL(depths));
  ellipsize(self->wheel);
  for (int i = 0; i < HP_N_LOOKUP_FORMATS; i++)
    hp_drop_down_append(self->format, _(hp_lookup_formats[i].label), NULL);
  hp_widget_name_controls(GTK_WIDGET(self));
}

static void fill_controls(HpTableDialog *self)
{
  const HpLookup *lookup = &self->table.lookup;

  set_up_number(self->steps, &steps_range, lookup->steps);
  set_up_number(self->saturation, &saturation_range, lookup->saturation * 100);
  set_up_number(self->value, &value_range, lookup->value * 100);
  set_up_number(self->gamma, &gamma_range, lookup->gamma);
  for (int i = 0; i < HP_N_LOOKUP_DEPTHS; i++)
    if (hp_lookup_depths[i] == lookup->bits)
      gtk_drop_down_set_selected(self->bits, i);
  gtk_drop_down_set_selected(self->format, self->table.format - hp_lookup_formats);
  gtk_check_button_set_active(self->keep_lit, lookup->keep_lit);
  gtk_check_button_set_active(self->progmem, lookup->progmem);
}

GtkWindow *hp_table_dialog_new(GtkWindow *parent, HpWorkspace *workspace, const HpWheel *wheel)
{
  HpTableDialog *self = g_object_new(HP_TYPE_TABLE_DIALOG, "transient-for", parent, NULL);
  GSettings *settings = hp_workspace_get_settings(workspace);
  int width = gtk_widget_get_width(GTK_WIDGET(parent));

  gtk_window_set_default_size(GTK_WINDOW(self), CLAMP(width, 360, 820), 620);
  self->workspace = g_object_ref(workspace);
  self->wheel_name = wheel ? g_strdup(wheel->name) : g_settings_get_string(settings, "table-wheel");
  self->table = hp_table_settings_load(settings);
  fill_controls(self);
  remember(self);
  g_signal_connect(self, "realize", G_CALLBACK(list_wheels), NULL);
  hp_connect(hp_workspace_get_shelf(workspace), "changed", list_wheels, self);
  hp_connect(settings, "changed::light", remake_sweep, self);
  hp_connect(settings, "changed::even-brightness", remake_sweep, self);
  hp_connect(settings, "changed::even-pace", remake_sweep, self);
  return GTK_WINDOW(self);
}
