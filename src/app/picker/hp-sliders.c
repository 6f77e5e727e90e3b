#include "hp-sliders.h"

#include "hp-accessible.h"
#include "hp-gradient-scale.h"
#include "hp-i18n.h"
#include "hp-number-entry.h"
#include "hp-signal.h"

#define GROUP_GAP 7

typedef struct {
  const char *group;  /* on the first row of each */
  const char *letter; /* NULL where the group's name says it all */
  HpCoord coord;
  HpNumberRange range;
} RowInfo;

static const RowInfo infos[] = {
    {"RGB", "R", HP_COORD_RED, {N_("Red"), 0, 255, 0, 1}},
    {NULL, "G", HP_COORD_GREEN, {N_("Green"), 0, 255, 0, 1}},
    {NULL, "B", HP_COORD_BLUE, {N_("Blue"), 0, 255, 0, 1}},
    {"HSV", "H", HP_COORD_HUE, {N_("Hue"), 0, 360, 1, 1}},
    {NULL, "S", HP_COORD_SATURATION, {N_("Saturation"), 0, 100, 1, 1}},
    {NULL, "V", HP_COORD_VALUE, {N_("Value"), 0, 100, 1, 1}},
    {"HSL", "H", HP_COORD_HUE, {N_("HSL Hue"), 0, 360, 1, 1}},
    {NULL, "S", HP_COORD_HSL_SATURATION, {N_("HSL Saturation"), 0, 100, 1, 1}},
    {NULL, "L", HP_COORD_LIGHTNESS, {N_("Lightness"), 0, 100, 1, 1}},
    {N_("Opacity"), NULL, HP_COORD_OPACITY, {N_("Opacity"), 0, 100, 1, 1}},
};

typedef struct {
  HpSliders *owner;
  const RowInfo *info;
  HpGradientScale *scale;
  HpNumberEntry *entry;
} Row;

struct _HpSliders {
  GtkGrid parent_instance;

  HpColorModel *model;
  Row rows[G_N_ELEMENTS(infos)];
};

G_DEFINE_FINAL_TYPE(HpSliders, hp_sliders, GTK_TYPE_GRID)

static void refresh_row(HpColorModel *model, const Row *row)
{
  HpCoord coord = row->info->coord;
  double value = hp_color_model_get(model, coord) * row->info->range.max;
  HpColor colors[HP_SCALE_STOPS];

  for (int i = 0; i < HP_SCALE_STOPS; i++) {
    colors[i] = hp_color_model_preview(model, coord, (double)i / (HP_SCALE_STOPS - 1));
    if (coord != HP_COORD_OPACITY)
      colors[i].alpha = 1;
  }
  hp_gradient_scale_set_colors(row->scale, colors);
  hp_number_entry_set_value(row->entry, value);
}

static void refresh(HpSliders *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS(infos); i++)
    refresh_row(self->model, &self->rows[i]);
}

static void entered_cb(Row *row, double value)
{
  hp_color_model_set(row->owner->model, row->info->coord, value / row->info->range.max);
}

static gboolean to_scale(GBinding *binding, const GValue *from, GValue *to, gpointer row)
{
  g_value_set_double(to, g_value_get_double(from) * ((Row *)row)->info->range.max);
  return TRUE;
}

static gboolean from_scale(GBinding *binding, const GValue *from, GValue *to, gpointer row)
{
  g_value_set_double(to, g_value_get_double(from) / ((Row *)row)->info->range.max);
  return TRUE;
}

static void attach(HpSliders *self, GtkWidget *child, int column, int index, int width)
{
  if (infos[index].group && index > 0)
    gtk_widget_set_margin_top(child, GROUP_GAP);
  gtk_grid_attach(GTK_GRID(self), child, column, index, width, 1);
}

static GtkWidget *create_label(const char *text, const char *css_class)
{
  return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "css-classes",
                      (const char *[]){"caption", css_class, NULL}, NULL);
}

static void add_row(HpSliders *self, int index)
{
  const RowInfo *info = &infos[index];
  Row *row = &self->rows[index];
  GtkAdjustment *adjustment = gtk_adjustment_new(0, 0, info->range.max, 1, 10, 0);

  *row =
      (Row){self, info,
            g_object_new(HP_TYPE_GRADIENT_SCALE, "adjustment", adjustment, "round-digits", 0, NULL),
            g_object_new(HP_TYPE_NUMBER_ENTRY, NULL)};
  hp_widget_set_name(GTK_WIDGET(row->scale), _(info->range.label));
  hp_number_entry_set_range(row->entry, &info->range);
  g_signal_connect_swapped(row->entry, "entered", G_CALLBACK(entered_cb), row);

  if (info->group)
    attach(self, create_label(_(info->group), "dim"), 0, index, info->letter ? 1 : 2);
  if (info->letter) {
    GtkWidget *letter = create_label(info->letter, "letter");
    gtk_widget_set_tooltip_text(letter, _(info->range.label));
    attach(self, letter, 1, index, 1);
  }
  attach(self, GTK_WIDGET(row->scale), 2, index, 1);
  attach(self, GTK_WIDGET(row->entry), 3, index, 1);
}

static void hp_sliders_finalize(GObject *object)
{
  g_clear_object(&HP_SLIDERS(object)->model);
  G_OBJECT_CLASS(hp_sliders_parent_class)->finalize(object);
}

static void hp_sliders_class_init(HpSlidersClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_sliders_finalize;
}

static void hp_sliders_init(HpSliders *self)
{
  g_object_set(self, "row-spacing", 2, "column-spacing", 4, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(self), "sliders");
  for (int i = 0; i < (int)G_N_ELEMENTS(infos); i++)
    add_row(self, i);
}

void hp_sliders_set_model(HpSliders *self, HpColorModel *model)
{
  self->model = g_object_ref(model);
  for (Row *row = self->rows; row < self->rows + G_N_ELEMENTS(infos); row++)
    g_object_bind_property_full(
        model, hp_coord_names[row->info->coord], gtk_range_get_adjustment(GTK_RANGE(row->scale)),
        "value", G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE, to_scale, from_scale, row, NULL);
  hp_connect(model, "changed", refresh, self);
  refresh(self);
}
