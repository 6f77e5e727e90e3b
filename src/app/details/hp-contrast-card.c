#include "hp-contrast-card.h"

#include "hp-accessible.h"
#include "hp-color-entry.h"
#include "hp-drop-target.h"
#include "hp-i18n.h"
#include "hp-incoming.h"
#include "hp-number.h"
#include "hp-patch.h"
#include "hp-sample.h"
#include "hp-sight.h"
#include "hp-signal.h"
#include "hp-vision.h"
#include "hp-widget-util.h"

/* What keeps a level out of a Fix's reach. */
typedef enum { OBSTACLE_NONE, OBSTACLE_OPACITY, OBSTACLE_BACKGROUND, N_OBSTACLES } Obstacle;

typedef struct {
  HpContrastCard *card;
  const HpContrastLevel *level;
  GtkLabel *label;
  GtkWidget *fix_button;
  Obstacle obstacle;
} Verdict;

struct _HpContrastCard {
  GtkBox parent_instance;

  GtkInscription *ratio_text;
  HpColorEntry *entry;
  HpPatch *background_patch;
  GtkWidget *background_buttons;
  HpSample *sample;
  GtkGrid *verdict_grid;
  GtkLabel *obstacle_label;
  GtkBox *vision_box;

  HpWorkspace *workspace;
  Verdict verdicts[HP_N_CONTRAST_LEVELS];
  HpPatch *vision_patches[HP_N_VISIONS];
  HpSample *vision_samples[HP_N_VISIONS];
};

G_DEFINE_FINAL_TYPE(HpContrastCard, hp_contrast_card, GTK_TYPE_BOX)

static HpColorModel *get_model(HpContrastCard *self)
{
  return hp_workspace_get_model(self->workspace);
}

static void show_verdict(const Verdict *verdict, gboolean passes)
{
  const char *text = passes ? _("Pass") : _("Fail");

  if (g_str_equal(gtk_label_get_text(verdict->label), text))
    return;
  gtk_label_set_text(verdict->label, text);
  gtk_widget_set_css_classes(GTK_WIDGET(verdict->label),
                             (const char *[]){"heading", passes ? "success" : "error", NULL});
}

static Obstacle find_obstacle(double alpha, HpColor background, double ratio)
{
  if (hp_contrast_can_fix(alpha, background, ratio))
    return OBSTACLE_NONE;
  return hp_contrast_can_fix(1, background, ratio) ? OBSTACLE_OPACITY : OBSTACLE_BACKGROUND;
}

static char *explain(Obstacle obstacle, const char *levels)
{
  if (obstacle == OBSTACLE_NONE)
    return g_strdup("");
  /* Translators: %s is one level or a list of them, such as "AA, AAA". */
  return g_strdup_printf(obstacle == OBSTACLE_OPACITY
                             ? _("No colour this transparent can pass %s.")
                             : _("No colour can pass %s on this background."),
                         levels);
}

/* A sentence for each obstacle, which names the levels that it is in the way of. */
static void show_obstacles(HpContrastCard *self)
{
  g_autoptr(GString) text = g_string_new(NULL);

  for (Obstacle obstacle = OBSTACLE_OPACITY; obstacle < N_OBSTACLES; obstacle++) {
    g_autoptr(GString) levels = g_string_new(NULL);

    for (int i = 0; i < HP_N_CONTRAST_LEVELS; i++)
      if (self->verdicts[i].obstacle == obstacle)
        g_string_append_printf(levels, "%s%s", levels->len ? ", " : "",
                               _(hp_contrast_levels[i].label));
    if (levels->len > 0) {
      g_autofree char *sentence = explain(obstacle, levels->str);
      g_string_append_printf(text, "%s%s", text->len ? "\n" : "", sentence);
    }
  }
  gtk_label_set_text(self->obstacle_label, text->str);
  gtk_widget_set_visible(GTK_WIDGET(self->obstacle_label), text->len > 0);
}

static void set_obstacle(Verdict *verdict, Obstacle obstacle)
{
  if (verdict->obstacle == obstacle)
    return;

  g_autofree char *reason = explain(obstacle, _(verdict->level->label));
  verdict->obstacle = obstacle;
  gtk_accessible_update_property(GTK_ACCESSIBLE(verdict->fix_button),
                                 GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, reason, -1);
  show_obstacles(verdict->card);
}

static void refresh(HpContrastCard *self)
{
  HpColor color = hp_color_model_get_srgb(get_model(self));
  HpValue background = hp_color_model_get_background(get_model(self));
  HpColor behind = hp_value_to_srgb(&background);
  HpPair pair = hp_contrast_composite(color, behind);
  double ratio = hp_contrast_ratio(color, behind);
  g_autofree char *hex = hp_workspace_format(self->workspace, background, "hex");
  g_autoptr(GString) text = g_string_new(NULL);

  hp_color_entry_set_text(self->entry, hex);
  hp_patch_set_color(self->background_patch, background);
  hp_contrast_append_ratio(text, ratio);
  hp_number_localize(text, 0);
  hp_readout_set(GTK_WIDGET(self->sample), self->ratio_text, g_string_append(text, " : 1")->str);
  hp_sample_set_pair(self->sample, pair);
  for (int i = 0; i < HP_N_CONTRAST_LEVELS; i++) {
    Verdict *verdict = &self->verdicts[i];
    gboolean passes = ratio >= verdict->level->ratio;

    show_verdict(verdict, passes);
    set_obstacle(verdict, find_obstacle(color.alpha, behind, verdict->level->ratio));
    gtk_widget_set_sensitive(verdict->fix_button, !passes && verdict->obstacle == OBSTACLE_NONE);
  }

  for (int i = 0; i < HP_N_VISIONS; i++) {
    const HpVision *vision = &hp_visions[i];

    hp_patch_set_color(
        self->vision_patches[i],
        hp_value_plain((HpColor){hp_vision_simulate(vision, color.rgb), color.alpha}));
    hp_sample_set_pair(self->vision_samples[i],
                       (HpPair){hp_vision_simulate(vision, pair.text),
                                hp_vision_simulate(vision, pair.background)});
  }
}

static void entered_cb(HpContrastCard *self, const HpValue *parsed)
{
  hp_color_model_set_background(get_model(self), *parsed);
  hp_color_entry_warn_if_mapped(self->entry, parsed);
}

static void take_dropped(gpointer self, gpointer color)
{
  entered_cb(self, color);
}

static gboolean accept_cb(HpContrastCard *self, GdkDrop *drop)
{
  return hp_incoming_has_color(drop);
}

static gboolean drop_cb(HpContrastCard *self, GdkDrop *drop)
{
  hp_incoming_read_drop(drop, self->workspace, take_dropped, G_OBJECT(self));
  return TRUE;
}

static void set_up_target(GtkDropTargetAsync *target, gpointer self)
{
  hp_connect(target, "accept", accept_cb, self);
  hp_connect(target, "drop", drop_cb, self);
  /* The entry would put the text into the middle of its own. */
  gtk_event_controller_set_propagation_phase(GTK_EVENT_CONTROLLER(target), GTK_PHASE_CAPTURE);
}

static void accept_drops(HpContrastCard *self, GtkWidget *widget)
{
  hp_drop_target_add(widget, set_up_target, self);
  gtk_widget_add_css_class(widget, "takes-color");
}

static void swap_cb(HpContrastCard *self)
{
  hp_color_model_swap(get_model(self));
}

static void fix_cb(const Verdict *verdict)
{
  HpContrastCard *self = verdict->card;
  HpValue color = hp_workspace_get_color(self->workspace);
  HpValue background = hp_color_model_get_background(get_model(self));
  HpValue found;

  if (hp_contrast_fix(&color, hp_value_to_srgb(&background), verdict->level->ratio, &found))
    hp_color_model_set_color(get_model(self), found);
}

static void add_verdict(HpContrastCard *self, int index)
{
  const HpContrastLevel *level = &hp_contrast_levels[index];
  Verdict *verdict = &self->verdicts[index];
  g_autofree char *name =
      g_strdup_printf(_("Go to the Nearest Colour That Passes %s"), _(level->label));

  *verdict =
      (Verdict){self, level, g_object_new(GTK_TYPE_LABEL, "xalign", 1.0, NULL),
                g_object_new(GTK_TYPE_BUTTON, "label", _("Fix"), "tooltip-text", name, NULL)};
  gtk_widget_add_css_class(verdict->fix_button, "compact");
  hp_widget_set_name(verdict->fix_button, name);
  g_signal_connect_swapped(verdict->fix_button, "clicked", G_CALLBACK(fix_cb), verdict);
  gtk_grid_attach(
      self->verdict_grid,
      g_object_new(GTK_TYPE_LABEL, "label", _(level->label), "xalign", 0.0, "hexpand", TRUE, NULL),
      0, index, 1, 1);
  gtk_grid_attach(self->verdict_grid, GTK_WIDGET(verdict->label), 1, index, 1, 1);
  gtk_grid_attach(self->verdict_grid, verdict->fix_button, 2, index, 1, 1);
}

static void add_vision(HpContrastCard *self, int index)
{
  const char *label = _(hp_visions[index].label);
  GtkBox *column = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 3));
  GtkBox *pair = GTK_BOX(gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 3));

  self->vision_patches[index] = hp_patch_new("medium");
  self->vision_samples[index] = g_object_new(HP_TYPE_SAMPLE, "hexpand", TRUE, NULL);
  hp_sample_set_text(self->vision_samples[index], NULL, "Aa");
  hp_widget_set_name(GTK_WIDGET(self->vision_samples[index]), label);
  gtk_box_append(pair, GTK_WIDGET(self->vision_patches[index]));
  gtk_box_append(pair, GTK_WIDGET(self->vision_samples[index]));
  gtk_box_append(column, GTK_WIDGET(pair));
  gtk_box_append(column,
                 g_object_new(GTK_TYPE_LABEL, "label", label, "ellipsize", PANGO_ELLIPSIZE_END,
                              "css-classes", (const char *[]){"caption", "dim", NULL}, NULL));
  gtk_box_append(self->vision_box, GTK_WIDGET(column));
}

static void hp_contrast_card_finalize(GObject *object)
{
  g_object_unref(HP_CONTRAST_CARD(object)->workspace);
  G_OBJECT_CLASS(hp_contrast_card_parent_class)->finalize(object);
}

static void hp_contrast_card_class_init(HpContrastCardClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_contrast_card_finalize;
  g_type_ensure(HP_TYPE_COLOR_ENTRY);
  g_type_ensure(HP_TYPE_PATCH);
  g_type_ensure(HP_TYPE_SAMPLE);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("details/hp-contrast-card.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpContrastCard, ratio_text);
  gtk_widget_class_bind_template_child(widget_class, HpContrastCard, entry);
  gtk_widget_class_bind_template_child(widget_class, HpContrastCard, background_patch);
  gtk_widget_class_bind_template_child(widget_class, HpContrastCard, background_buttons);
  gtk_widget_class_bind_template_child(widget_class, HpContrastCard, sample);
  gtk_widget_class_bind_template_child(widget_class, HpContrastCard, verdict_grid);
  gtk_widget_class_bind_template_child(widget_class, HpContrastCard, obstacle_label);
  gtk_widget_class_bind_template_child(widget_class, HpContrastCard, vision_box);
  gtk_widget_class_bind_template_callback(widget_class, entered_cb);
  gtk_widget_class_bind_template_callback(widget_class, swap_cb);
}

static void hp_contrast_card_init(HpContrastCard *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_color_entry_add_prefix(self->entry, GTK_WIDGET(self->background_patch));
  hp_color_entry_add_prefix(self->entry,
                            g_object_new(GTK_TYPE_LABEL, "label", _("Background"), NULL));
  hp_color_entry_add_suffix(self->entry, self->background_buttons);
  accept_drops(self, GTK_WIDGET(self->entry));
  accept_drops(self, GTK_WIDGET(self->sample));
  hp_sample_set_text(self->sample, _("Large text"), _("Normal text"));
  for (int i = 0; i < HP_N_CONTRAST_LEVELS; i++)
    add_verdict(self, i);
  for (int i = 0; i < HP_N_VISIONS; i++)
    add_vision(self, i);
}

GtkWidget *hp_contrast_card_new(HpWorkspace *workspace)
{
  HpContrastCard *self = g_object_new(HP_TYPE_CONTRAST_CARD, NULL);

  self->workspace = g_object_ref(workspace);
  hp_color_entry_set_up(self->entry, workspace, _("Background"));
  hp_widget_shows_parts(GTK_WIDGET(self->sample), hp_workspace_get_undo(workspace),
                        HP_PART_COLOR | HP_PART_BACKGROUND);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(workspace), (HpRefreshFunc)refresh);
  refresh(self);
  return GTK_WIDGET(self);
}
