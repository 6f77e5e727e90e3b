#include "hp-image-page.h"

#include "hp-accessible.h"
#include "hp-adjuster.h"
#include "hp-choices.h"
#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-image-pane.h"
#include "hp-job-bar.h"
#include "hp-main-colors-card.h"
#include "hp-pixel-readout.h"
#include "hp-save-dialog.h"
#include "hp-sight.h"
#include "hp-signal.h"
#include "hp-table.h"
#include "hp-tiles.h"
#include "hp-widget-util.h"
#include "hp-wrap-row.h"

#include <math.h>

static const char *const aspect_labels[HP_N_ASPECTS] = {N_("Before"), N_("After"), N_("Hue"),
                                                        N_("Saturation"), N_("Value")};

/* Which aspects show side by side, a bit for each. */
static const struct {
  const char *name; /* in the setting "image-view" */
  const char *label;
  guint aspects;
} views[] = {
    {"image", N_("Image"), 1 << HP_ASPECT_ADJUSTED},
    {"channels", N_("Channels"),
     1 << HP_ASPECT_ADJUSTED | 1 << HP_ASPECT_HUE | 1 << HP_ASPECT_SATURATION |
         1 << HP_ASPECT_VALUE},
    {"before-after", N_("Before and After"), 1 << HP_ASPECT_ORIGINAL | 1 << HP_ASPECT_ADJUSTED},
};

static const struct {
  const char *label;
  int size;
} samplings[] = {{N_("One Pixel"), 1}, {N_("3×3 Average"), 3}, {N_("5×5 Average"), 5}};

struct _HpImagePage {
  GtkBox parent_instance;

  HpJobBar *load_bar;
  HpJobBar *save_bar;
  GtkStack *stack;
  GtkDropDown *sampling;
  GtkBox *view_buttons;
  HpTiles *panes;
  AdwBin *readout_holder;
  HpTiles *cards;
  GtkBox *adjuster_box;
  GtkWidget *reset_button;

  HpPicture *picture;
  HpScene *scene;
  GtkLabel *captions[HP_N_ASPECTS];
  guint shown; /* the view's aspects */
};

G_DEFINE_FINAL_TYPE(HpImagePage, hp_image_page, GTK_TYPE_BOX)

static void refresh(HpImagePage *self)
{
  gboolean adjusted = hp_picture_is_adjusted(self->picture);
  gboolean loaded = hp_picture_get_contents(self->picture)->image != NULL;
  const char *caption = self->shown & 1 << HP_ASPECT_ORIGINAL ? _(aspect_labels[HP_ASPECT_ADJUSTED])
                        : adjusted                            ? _("Adjusted")
                                                              : _("Original");

  gtk_widget_action_set_enabled(GTK_WIDGET(self), "image.reset", adjusted);
  gtk_widget_action_set_enabled(GTK_WIDGET(self), "image.save", loaded);
  hp_job_bar_set_job(self->load_bar, hp_picture_get_open_job(self->picture), _("Opening…"));
  hp_job_bar_set_job(self->save_bar, hp_picture_get_save_job(self->picture), _("Saving…"));
  gtk_stack_set_visible_child_name(self->stack, loaded ? "content" : "empty");
  if (!g_str_equal(caption, gtk_label_get_text(self->captions[HP_ASPECT_ADJUSTED])))
    gtk_label_set_text(self->captions[HP_ASPECT_ADJUSTED], caption);
}

static void view_changed_cb(HpImagePage *self, const char *key, GSettings *settings)
{
  g_autofree char *name = g_settings_get_string(settings, key);
  int view = hp_table_find(views, G_N_ELEMENTS(views), sizeof *views, name, NULL);

  self->shown = views[MAX(view, 0)].aspects;
  for (int i = 0; i < HP_N_ASPECTS; i++) {
    GtkWidget *caption = GTK_WIDGET(self->captions[i]);

    gtk_widget_set_visible(caption, self->shown != 1U << i);
    gtk_widget_set_visible(gtk_widget_get_parent(caption), (self->shown >> i & 1) != 0);
  }
  /* The pane that had the cursor may have gone. */
  hp_scene_set_cursor(self->scene, HP_ASPECT_ADJUSTED, -1, -1);
  refresh(self);
}

static void sampling_changed_cb(HpImagePage *self)
{
  hp_scene_set_sample_size(self->scene, samplings[gtk_drop_down_get_selected(self->sampling)].size);
}

static void pick_cb(HpImagePage *self)
{
  guint32 color = 0;

  if (hp_scene_sample(self->scene, &color))
    gtk_widget_activate_action(GTK_WIDGET(self), "win.take-color", "u", color);
}

static void open_file_chosen_cb(gpointer picture, const char *path)
{
  hp_picture_open(picture, path, NULL);
}

static void open_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  hp_file_dialog_open(widget, _("Open Image"), HP_FILES_IMAGES, open_file_chosen_cb,
                      HP_IMAGE_PAGE(widget)->picture);
}

static void save_action(GtkWidget *widget, const char *action, GVariant *aspect)
{
  hp_save_dialog_show(widget, HP_IMAGE_PAGE(widget)->picture, g_variant_get_string(aspect, NULL),
                      NULL);
}

static void reset_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  hp_picture_reset_adjustment(HP_IMAGE_PAGE(widget)->picture);
}

/* Steps through the powers of two, at which pixels are crisp. */
static void zoom_action(GtkWidget *widget, const char *action, GVariant *unused)
{
  HpScene *scene = HP_IMAGE_PAGE(widget)->scene;
  double power = log2(hp_scene_get_view(scene).zoom);

  if (g_str_equal(action, "image.zoom-fit"))
    hp_scene_fit(scene);
  else
    hp_scene_zoom(scene,
                  exp2(g_str_equal(action, "image.zoom-in") ? floor(power) + 1 : ceil(power) - 1));
}

static void add_pane(HpImagePage *self, HpAspect aspect)
{
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 2));
  HpImagePane *pane = hp_image_pane_new(self->scene, aspect);
  g_autofree char *name = g_strdup_printf("%s: %s", _("Image"), _(aspect_labels[aspect]));

  self->captions[aspect] = g_object_new(GTK_TYPE_LABEL, "label", _(aspect_labels[aspect]),
                                        "ellipsize", PANGO_ELLIPSIZE_END, "css-classes",
                                        (const char *[]){"caption", "dim", NULL}, NULL);
  hp_widget_set_name(GTK_WIDGET(pane), name);
  g_signal_connect_swapped(pane, "activate", G_CALLBACK(pick_cb), self);
  gtk_box_append(box, GTK_WIDGET(pane));
  gtk_box_append(box, GTK_WIDGET(self->captions[aspect]));
  gtk_box_append(GTK_BOX(self->panes), GTK_WIDGET(box));
}

static void add_view_buttons(HpImagePage *self, GSettings *settings)
{
  g_autoptr(GSimpleActionGroup) group = g_simple_action_group_new();
  g_autoptr(GAction) action = g_settings_create_action(settings, "image-view");

  g_action_map_add_action(G_ACTION_MAP(group), action);
  gtk_widget_insert_action_group(GTK_WIDGET(self->view_buttons), "settings", G_ACTION_GROUP(group));
  for (gsize i = 0; i < G_N_ELEMENTS(views); i++) {
    GtkWidget *button = gtk_toggle_button_new_with_label(_(views[i].label));

    gtk_label_set_ellipsize(GTK_LABEL(gtk_button_get_child(GTK_BUTTON(button))),
                            PANGO_ELLIPSIZE_END);
    gtk_widget_set_tooltip_text(button, _(views[i].label));
    gtk_actionable_set_action_target(GTK_ACTIONABLE(button), "s", views[i].name);
    gtk_actionable_set_action_name(GTK_ACTIONABLE(button), "settings.image-view");
    gtk_box_append(self->view_buttons, button);
  }
}

static void hp_image_page_finalize(GObject *object)
{
  HpImagePage *self = HP_IMAGE_PAGE(object);

  g_object_unref(self->scene);
  g_object_unref(self->picture);
  G_OBJECT_CLASS(hp_image_page_parent_class)->finalize(object);
}

static void hp_image_page_class_init(HpImagePageClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_image_page_finalize;
  g_type_ensure(HP_TYPE_JOB_BAR);
  g_type_ensure(HP_TYPE_TILES);
  g_type_ensure(HP_TYPE_WRAP_ROW);
  gtk_widget_class_set_template_from_resource(widget_class, HP_RESOURCE("image/hp-image-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, load_bar);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, save_bar);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, stack);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, sampling);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, view_buttons);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, panes);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, readout_holder);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, cards);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, adjuster_box);
  gtk_widget_class_bind_template_child(widget_class, HpImagePage, reset_button);

  gtk_widget_class_install_action(widget_class, "image.open", NULL, open_action);
  gtk_widget_class_install_action(widget_class, "image.save", "s", save_action);
  gtk_widget_class_install_action(widget_class, "image.reset", NULL, reset_action);
  gtk_widget_class_install_action(widget_class, "image.zoom-in", NULL, zoom_action);
  gtk_widget_class_install_action(widget_class, "image.zoom-out", NULL, zoom_action);
  gtk_widget_class_install_action(widget_class, "image.zoom-fit", NULL, zoom_action);
}

static void hp_image_page_init(HpImagePage *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
  for (gsize i = 0; i < G_N_ELEMENTS(samplings); i++)
    hp_drop_down_append(self->sampling, _(samplings[i].label), NULL);
  hp_tiles_set_columns(self->panes, 2, 120);
  hp_tiles_set_columns(self->cards, 2, 280);
  hp_widget_set_name(self->reset_button, _("Reset Adjustment"));
}

GtkWidget *hp_image_page_new(HpWorkspace *workspace)
{
  HpImagePage *self = g_object_new(HP_TYPE_IMAGE_PAGE, NULL);
  GSettings *settings = hp_workspace_get_settings(workspace);

  self->picture = g_object_ref(hp_workspace_get_picture(workspace));
  self->scene = hp_scene_new(self->picture);
  for (int i = 0; i < HP_N_ASPECTS; i++)
    add_pane(self, i);
  add_view_buttons(self, settings);
  adw_bin_set_child(self->readout_holder, hp_pixel_readout_new(workspace, self->scene));
  gtk_box_append(self->adjuster_box, hp_adjuster_new(self->picture));
  gtk_box_append(GTK_BOX(self->cards), hp_main_colors_card_new(workspace));
  hp_widget_shows_parts(GTK_WIDGET(self->adjuster_box), hp_workspace_get_undo(workspace),
                        HP_PART_ADJUSTMENT);

  hp_connect(self->picture, "changed", refresh, self);
  hp_connect(self->sampling, "notify::selected", sampling_changed_cb, self);
  hp_connect(settings, "changed::image-view", view_changed_cb, self);
  hp_widget_name_controls(GTK_WIDGET(self));
  view_changed_cb(self, "image-view", settings);
  return GTK_WIDGET(self);
}
