#include "hp-sweep-view.h"

#include "hp-accessible.h"
#include "hp-patch.h"
#include "hp-play-button.h"
#include "hp-tiles.h"
#include "hp-widget-util.h"

struct _HpSweepView {
  GtkBox parent_instance;

  GtkToggleButton *play_button;
  HpTiles *tiles;
  GtkToggleButton *grey_button;
  GtkAdjustment *speed; /* in turns a minute */
  GtkAdjustment *hue;   /* in degrees */
  GtkInscription *hue_text;

  HpComparison comparison;
  GArray *rings; /* of its sweeps, one to a tile */
};

G_DEFINE_FINAL_TYPE(HpSweepView, hp_sweep_view, GTK_TYPE_BOX)

static void refresh(HpSweepView *self)
{
  double hue = gtk_adjustment_get_value(self->hue) / 360;
  gboolean grey = gtk_toggle_button_get_active(self->grey_button);
  g_autoptr(GString) text = g_string_new(NULL);
  GtkWidget *tile = gtk_widget_get_first_child(GTK_WIDGET(self->tiles));

  for (guint i = 0; i < self->rings->len; i++, tile = gtk_widget_get_next_sibling(tile)) {
    const HpRing *ring = &g_array_index(self->rings, HpRing, i);
    HpLevels levels = hp_ring_get_levels(ring, hue);
    HpRgb rgb = (grey ? hp_light_get_grey : hp_light_get_preview)(ring->sweep->light, levels);

    hp_patch_set_color(HP_PATCH(gtk_widget_get_first_child(tile)), hp_value_opaque(rgb));
  }
  hp_hue_unit_append(self->comparison.unit, hue, text);
  gtk_inscription_set_text(self->hue_text, text->str);
}

static void advance_cb(HpSweepView *self, double seconds)
{
  double turns = seconds * gtk_adjustment_get_value(self->speed) / 60;

  gtk_adjustment_set_value(self->hue,
                           360 * hp_hue_wrap(gtk_adjustment_get_value(self->hue) / 360 + turns));
}

static gboolean scrubbed_cb(HpSweepView *self)
{
  gtk_toggle_button_set_active(self->play_button, FALSE);
  return GDK_EVENT_PROPAGATE;
}

static void add_tile(HpSweepView *self, const char *label)
{
  GtkBox *tile = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 6));
  GtkWidget *patch = g_object_new(HP_TYPE_PATCH, "accessible-role", GTK_ACCESSIBLE_ROLE_IMG,
                                  "vexpand", TRUE, "height-request", 100, NULL);

  hp_widget_set_name(patch, label);
  gtk_box_append(tile, patch);
  gtk_box_append(tile, g_object_new(GTK_TYPE_LABEL, "label", label, "wrap", TRUE, "wrap-mode",
                                    PANGO_WRAP_WORD_CHAR, "justify", GTK_JUSTIFY_CENTER, "lines", 3,
                                    "ellipsize", PANGO_ELLIPSIZE_END, "css-classes",
                                    (const char *[]){"caption-heading", NULL}, NULL));
  gtk_box_append(GTK_BOX(self->tiles), GTK_WIDGET(tile));
}

static gboolean have_same_wheels(const HpComparison *a, const HpComparison *b)
{
  int length = hp_comparison_get_length(a);

  if (length == 0 || length != hp_comparison_get_length(b))
    return FALSE;
  for (int i = 0; i < length; i++)
    if (hp_comparison_get_sweep(a, i)->wheel != hp_comparison_get_sweep(b, i)->wheel)
      return FALSE;
  return TRUE;
}

/* An evened sweep is large, and the page shows it anew before it comes back into view. */
static void hp_sweep_view_unmap(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(hp_sweep_view_parent_class)->unmap(widget);
  g_array_set_size(HP_SWEEP_VIEW(widget)->rings, 0);
  hp_comparison_clear(&HP_SWEEP_VIEW(widget)->comparison);
}

static void hp_sweep_view_finalize(GObject *object)
{
  hp_comparison_clear(&HP_SWEEP_VIEW(object)->comparison);
  g_array_unref(HP_SWEEP_VIEW(object)->rings);
  G_OBJECT_CLASS(hp_sweep_view_parent_class)->finalize(object);
}

static void hp_sweep_view_class_init(HpSweepViewClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->finalize = hp_sweep_view_finalize;
  widget_class->unmap = hp_sweep_view_unmap;
  g_type_ensure(HP_TYPE_PLAY_BUTTON);
  g_type_ensure(HP_TYPE_TILES);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              HP_RESOURCE("compare/hp-sweep-view.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpSweepView, play_button);
  gtk_widget_class_bind_template_child(widget_class, HpSweepView, tiles);
  gtk_widget_class_bind_template_child(widget_class, HpSweepView, grey_button);
  gtk_widget_class_bind_template_child(widget_class, HpSweepView, speed);
  gtk_widget_class_bind_template_child(widget_class, HpSweepView, hue);
  gtk_widget_class_bind_template_child(widget_class, HpSweepView, hue_text);
  gtk_widget_class_bind_template_callback(widget_class, refresh);
  gtk_widget_class_bind_template_callback(widget_class, advance_cb);
  gtk_widget_class_bind_template_callback(widget_class, scrubbed_cb);
}

static void hp_sweep_view_init(HpSweepView *self)
{
  self->rings = g_array_new(FALSE, FALSE, sizeof(HpRing));
  gtk_widget_init_template(GTK_WIDGET(self));
  hp_tiles_set_columns(self->tiles, 6, 130);
  hp_widget_name_controls(GTK_WIDGET(self));
}

void hp_sweep_view_show(HpSweepView *self, const HpComparison *comparison)
{
  g_auto(HpComparison) before = self->comparison;
  gboolean same_wheels = have_same_wheels(&before, comparison);

  self->comparison = hp_comparison_copy(comparison);
  g_array_set_size(self->rings, 0);
  if (!same_wheels)
    hp_box_clear(GTK_BOX(self->tiles));
  for (int i = 0; i < hp_comparison_get_length(comparison); i++) {
    HpRing ring = hp_comparison_get_ring(comparison, i);

    g_array_append_val(self->rings, ring);
    if (!same_wheels)
      add_tile(self, hp_wheel_get_label(ring.sweep->wheel));
  }
  refresh(self);
}

void hp_sweep_view_play(HpSweepView *self)
{
  gtk_toggle_button_set_active(self->play_button, TRUE);
  gtk_widget_grab_focus(GTK_WIDGET(self->play_button));
}
