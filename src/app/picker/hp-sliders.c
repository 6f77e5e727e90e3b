#include "hp-sliders.h"

#include "hp-accessible.h"
#include "hp-gradient-scale.h"
#include "hp-i18n.h"
#include "hp-number-entry.h"
#include "hp-number.h"
#include "hp-oklch-tools.h"
#include "hp-signal.h"

#define GROUP_GAP 7
#define N_COLUMNS 4

/* Every channel of RGB, HSV and HSL runs straight between sixths of its range. */
#define STRAIGHT_STOPS 7

typedef struct {
  const char *group;  /* on the first row of each */
  const char *letter; /* NULL where the group's name says it all */
  HpCoord coord;
  int drag_decimals;
  HpNumberRange range;
} RowInfo;

static const RowInfo infos[] = {
    {"RGB", "R", HP_COORD_RED, 0, {N_("Red"), 0, 255, 0, 1}},
    {NULL, "G", HP_COORD_GREEN, 0, {N_("Green"), 0, 255, 0, 1}},
    {NULL, "B", HP_COORD_BLUE, 0, {N_("Blue"), 0, 255, 0, 1}},
    {"HSV", "H", HP_COORD_HUE, 0, {N_("Hue"), 0, 360, 1, 1}},
    {NULL, "S", HP_COORD_SATURATION, 0, {N_("Saturation"), 0, 100, 1, 1}},
    {NULL, "V", HP_COORD_VALUE, 0, {N_("Value"), 0, 100, 1, 1}},
    {"HSL", "H", HP_COORD_HUE, 0, {N_("HSL Hue"), 0, 360, 1, 1}},
    {NULL, "S", HP_COORD_HSL_SATURATION, 0, {N_("HSL Saturation"), 0, 100, 1, 1}},
    {NULL, "L", HP_COORD_LIGHTNESS, 0, {N_("Lightness"), 0, 100, 1, 1}},
    {"OKLCh", "L%", HP_COORD_OKLCH_LIGHTNESS, 1, {N_("OKLCh Lightness"), 0, 100, 3, 1}},
    {NULL, "C", HP_COORD_OKLCH_CHROMA, 3, {N_("OKLCh Chroma"), 0, HP_FULL_CHROMA, 5, 0.005}},
    {NULL, "H", HP_COORD_OKLCH_HUE, 1, {N_("OKLCh Hue"), 0, 360, 3, 1}},
    {N_("Opacity"), NULL, HP_COORD_OPACITY, 0, {N_("Opacity"), 0, 100, 1, 1}},
};

typedef struct {
  HpSliders *owner;
  const RowInfo *info;
  HpGradientScale *scale; /* NULL until the row is first shown */
  HpNumberEntry *entry;
} Row;

struct _HpSliders {
  GtkGrid parent_instance;

  HpWorkspace *workspace;
  HpColorModel *model;
  Row rows[G_N_ELEMENTS(infos)];
  GtkWidget *oklch_tools;
};

G_DEFINE_FINAL_TYPE(HpSliders, hp_sliders, GTK_TYPE_GRID)

/* The colour at one end of an OKLCh slider. */
static HpLch get_end(HpColorModel *model, HpCoord coord, double end)
{
  double at[3];

  for (HpCoord axis = HP_COORD_OKLCH_LIGHTNESS; axis <= HP_COORD_OKLCH_HUE; axis++)
    at[axis - HP_COORD_OKLCH_LIGHTNESS] = axis == coord ? end : hp_color_model_get(model, axis);
  return (HpLch){at[0], at[1] * HP_FULL_CHROMA, at[2]};
}

static void refresh_row(HpColorModel *model, const Row *row)
{
  HpCoord coord = row->info->coord;
  int n_stops = hp_coord_is_oklch(coord) ? HP_MAX_STOPS : STRAIGHT_STOPS;
  HpColor colors[HP_MAX_STOPS];

  for (int i = 0; i < n_stops; i++) {
    colors[i] = hp_color_model_get_guide(model, coord, (double)i / (n_stops - 1));
    if (coord != HP_COORD_OPACITY)
      colors[i].alpha = 1;
  }
  hp_gradient_scale_set_colors(row->scale, colors, n_stops);
  if (hp_coord_is_oklch(coord))
    hp_gradient_scale_set_path(row->scale, get_end(model, coord, 0), get_end(model, coord, 1));
  hp_number_entry_set_value(row->entry, hp_color_model_get(model, coord) * row->info->range.max);
}

static void refresh(HpSliders *self)
{
  for (const Row *row = self->rows; row < self->rows + G_N_ELEMENTS(infos); row++)
    if (row->scale && gtk_widget_get_visible(GTK_WIDGET(row->scale)))
      refresh_row(self->model, row);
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
  const RowInfo *info = ((Row *)row)->info;
  double value = g_value_get_double(from);

  /* These numbers are written as they are, and the scale does not round what a screen reader sets.
   */
  if (hp_coord_is_oklch(info->coord))
    value = hp_number_round(value, info->range.decimals);
  g_value_set_double(to, value / info->range.max);
  return TRUE;
}

/* A drag gives short numbers, but a key steps from the number as it was given, and back to it. */
static gboolean change_oklch_cb(Row *row, GtkScrollType scroll)
{
  gtk_range_set_round_digits(GTK_RANGE(row->scale),
                             scroll == GTK_SCROLL_JUMP ? row->info->drag_decimals : -1);
  return GDK_EVENT_PROPAGATE;
}

/* Every other line of the grid is left free, for what goes between the sliders. */
static int get_line(gsize index)
{
  return 2 * (int)index;
}

static void attach(HpSliders *self, GtkWidget *child, int column, gsize index, int width)
{
  if (infos[index].group && index > 0)
    gtk_widget_set_margin_top(child, GROUP_GAP);
  gtk_grid_attach(GTK_GRID(self), child, column, get_line(index), width, 1);
}

static GtkWidget *create_label(const char *text, const char *css_class)
{
  return g_object_new(GTK_TYPE_LABEL, "label", text, "xalign", 0.0, "css-classes",
                      (const char *[]){"caption", css_class, NULL}, NULL);
}

static void add_row(HpSliders *self, gsize index)
{
  const RowInfo *info = &infos[index];
  Row *row = &self->rows[index];
  GtkAdjustment *adjustment =
      gtk_adjustment_new(0, 0, info->range.max, info->range.step, 10 * info->range.step, 0);

  *row = (Row){self, info,
               g_object_new(HP_TYPE_GRADIENT_SCALE, "adjustment", adjustment, "round-digits",
                            info->drag_decimals, NULL),
               g_object_new(HP_TYPE_NUMBER_ENTRY, NULL)};
  hp_widget_set_name(GTK_WIDGET(row->scale), _(info->range.label));
  hp_number_entry_set_range(row->entry, &info->range);
  g_signal_connect_swapped(row->entry, "entered", G_CALLBACK(entered_cb), row);
  g_object_bind_property_full(self->model, hp_coord_names[info->coord], adjustment, "value",
                              G_BINDING_BIDIRECTIONAL | G_BINDING_SYNC_CREATE, to_scale, from_scale,
                              row, NULL);
  if (hp_coord_is_oklch(info->coord)) {
    g_object_set(row->entry, "width-chars", 7, "max-width-chars", 7, NULL);
    g_signal_connect_swapped(row->scale, "change-value", G_CALLBACK(change_oklch_cb), row);
  }

  if (info->group)
    attach(self, create_label(_(info->group), "dim"), 0, index, info->letter ? 1 : 2);
  if (info->letter) {
    GtkWidget *letter = create_label(info->letter, "letter");
    g_object_set(letter, "tooltip-text", _(info->range.label), NULL);
    attach(self, letter, 1, index, 1);
  }
  attach(self, GTK_WIDGET(row->scale), 2, index, 1);
  attach(self, GTK_WIDGET(row->entry), 3, index, 1);

  if (info->coord == HP_COORD_OKLCH_HUE) {
    self->oklch_tools = hp_oklch_tools_new(self->workspace);
    gtk_widget_set_margin_top(self->oklch_tools, GROUP_GAP);
    gtk_grid_attach(GTK_GRID(self), self->oklch_tools, 0, get_line(index) + 1, N_COLUMNS, 1);
  }
}

static gboolean is_shown(HpCoord coord, gboolean oklch)
{
  gboolean always = coord <= HP_COORD_BLUE || coord == HP_COORD_OPACITY;

  return always || hp_coord_is_oklch(coord) == oklch;
}

static void hp_sliders_finalize(GObject *object)
{
  g_clear_object(&HP_SLIDERS(object)->workspace);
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
}

void hp_sliders_set_workspace(HpSliders *self, HpWorkspace *workspace)
{
  self->workspace = g_object_ref(workspace);
  self->model = hp_workspace_get_model(workspace);
  hp_connect(self->model, "changed", refresh, self);
}

void hp_sliders_show_oklch(HpSliders *self, gboolean oklch)
{
  for (gsize i = 0; i < G_N_ELEMENTS(infos); i++) {
    gboolean shown = is_shown(infos[i].coord, oklch);

    if (shown && !self->rows[i].scale)
      add_row(self, i);
    for (int column = 0; column < N_COLUMNS; column++) {
      GtkWidget *child = gtk_grid_get_child_at(GTK_GRID(self), column, get_line(i));

      if (child)
        gtk_widget_set_visible(child, shown);
    }
  }
  if (self->oklch_tools)
    gtk_widget_set_visible(self->oklch_tools, oklch);
  refresh(self);
}
