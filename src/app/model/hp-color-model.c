#include "hp-color-model.h"

#include "hp-gamut.h"
#include "hp-i18n.h"
#include "hp-signal.h"

/* Within these, hues are easy to tell apart. */
#define TELLING_SATURATION 0.4
#define TELLING_VALUE 0.55
#define TELLING_CHROMA 0.09
#define TELLING_DARKEST 0.5
#define TELLING_LIGHTEST 0.85

typedef struct {
  HpCoords coords;
  HpValue background;
} State;

/* What made a change, for HpStep. A coordinate's own control follows these. */
enum { CONTROL_SELECTION = 1, CONTROL_FIRST_COORD };

const char *const hp_coord_names[HP_N_COORDS] = {
    "red",        "green",           "blue",           "hue",
    "saturation", "value",           "hsl-saturation", "lightness",
    "opacity",    "oklch-lightness", "oklch-chroma",   "oklch-hue",
};

struct _HpColorModel {
  GObject parent_instance;

  State state;
  HpUndo *undo;
};

G_DEFINE_FINAL_TYPE(HpColorModel, hp_color_model, G_TYPE_OBJECT)

static GParamSpec *props[1 + HP_N_COORDS];
static guint changed_signal;
static guint background_changed_signal;
static guint arrived_signal;

static State with_coord(State state, HpCoord coord, double value)
{
  state.coords = hp_coords_with(state.coords, coord, value);
  return state;
}

static State with_color(State state, HpValue color)
{
  state.coords = hp_coords_with_value(state.coords, color);
  return state;
}

static gboolean have_same_background(const State *a, const State *b)
{
  return hp_value_equal(&a->background, &b->background);
}

static void apply(HpColorModel *self, State state)
{
  State before = self->state;

  self->state = state;
  for (int i = 0; i < HP_N_COORDS; i++)
    if (state.coords.at[i] != before.coords.at[i])
      g_object_notify_by_pspec(G_OBJECT(self), props[1 + i]);
  if (!have_same_background(&state, &before))
    g_signal_emit(self, background_changed_signal, 0);
  g_signal_emit(self, changed_signal, 0);
}

static void exchange(const HpStep *step)
{
  HpColorModel *self = HP_COLOR_MODEL(step->model);
  State *other = step->state;
  State state = step->parts & HP_PART_COLOR ? *other : self->state;

  state.background = step->parts & HP_PART_BACKGROUND ? other->background : self->state.background;
  *other = self->state;
  apply(self, state);
}

/* `step` tells what made the change. */
static void change(HpColorModel *self, State state, HpStep step)
{
  step.parts = (hp_coords_are_alike(&state.coords, &self->state.coords) ? 0 : HP_PART_COLOR) |
               (have_same_background(&state, &self->state) ? 0 : HP_PART_BACKGROUND);
  if (!step.parts)
    return;

  step.label = step.label ? step.label : _("Change Colour");
  step.model = G_OBJECT(self);
  step.state = g_memdup2(&self->state, sizeof state);
  step.free_state = g_free;
  step.exchange = exchange;
  hp_undo_record(self->undo, &step);
  apply(self, state);
}

static void hp_color_model_get_property(GObject *object, guint id, GValue *value, GParamSpec *pspec)
{
  g_value_set_double(value, hp_color_model_get(HP_COLOR_MODEL(object), id - 1));
}

static void hp_color_model_set_property(GObject *object, guint id, const GValue *value,
                                        GParamSpec *pspec)
{
  hp_color_model_set(HP_COLOR_MODEL(object), id - 1, g_value_get_double(value));
}

static void hp_color_model_finalize(GObject *object)
{
  g_object_unref(HP_COLOR_MODEL(object)->undo);
  G_OBJECT_CLASS(hp_color_model_parent_class)->finalize(object);
}

static void hp_color_model_class_init(HpColorModelClass *klass)
{
  GObjectClass *object_class = G_OBJECT_CLASS(klass);

  object_class->get_property = hp_color_model_get_property;
  object_class->set_property = hp_color_model_set_property;
  object_class->finalize = hp_color_model_finalize;
  for (int i = 0; i < HP_N_COORDS; i++)
    props[1 + i] = g_param_spec_double(hp_coord_names[i], NULL, NULL, 0,
                                       i == HP_COORD_OKLCH_CHROMA ? G_MAXDOUBLE : 1, 0,
                                       G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY);
  g_object_class_install_properties(object_class, G_N_ELEMENTS(props), props);
  changed_signal = hp_signal_new(klass, "changed", 0);
  background_changed_signal = hp_signal_new(klass, "background-changed", 0);
  arrived_signal = hp_signal_new(klass, "arrived", 0);
}

static void hp_color_model_init(HpColorModel *self)
{
}

HpColorModel *hp_color_model_new(HpUndo *undo, HpValue color, double hue, HpValue background)
{
  HpColorModel *self = g_object_new(HP_TYPE_COLOR_MODEL, NULL);

  self->undo = g_object_ref(undo);
  self->state =
      with_color((State){.coords.at[HP_COORD_HUE] = hue, .background = background}, color);
  return self;
}

HpValue hp_color_model_get_color(HpColorModel *self)
{
  return self->state.coords.value;
}

HpColor hp_color_model_get_srgb(HpColorModel *self)
{
  return hp_coords_get_srgb(&self->state.coords);
}

HpHsv hp_color_model_get_hsv(HpColorModel *self)
{
  return hp_coords_get_hsv(&self->state.coords);
}

double hp_color_model_get(HpColorModel *self, HpCoord coord)
{
  return self->state.coords.at[coord];
}

HpColor hp_color_model_preview(HpColorModel *self, HpCoord coord, double value)
{
  HpValue color = hp_coords_preview(self->state.coords, coord, value);

  return hp_value_to_srgb(&color);
}

HpColor hp_color_model_get_guide(HpColorModel *self, HpCoord coord, double value)
{
  const double *at = self->state.coords.at;

  if (coord == HP_COORD_HUE) {
    HpHsv hsv = {value, MAX(at[HP_COORD_SATURATION], TELLING_SATURATION),
                 MAX(at[HP_COORD_VALUE], TELLING_VALUE)};

    return (HpColor){hp_hsv_to_rgb(hsv), at[HP_COORD_OPACITY]};
  }
  if (coord == HP_COORD_OKLCH_HUE) {
    HpValue color = hp_value_to_oklch(&self->state.coords.value);

    color.numbers[0] = CLAMP(at[HP_COORD_OKLCH_LIGHTNESS], TELLING_DARKEST, TELLING_LIGHTEST);
    color.numbers[1] = MAX(at[HP_COORD_OKLCH_CHROMA] * HP_FULL_CHROMA, TELLING_CHROMA);
    color.numbers[2] = value * 360;
    color.missing = 0;
    return hp_value_to_srgb(&color);
  }
  return hp_color_model_preview(self, coord, value);
}

void hp_color_model_set(HpColorModel *self, HpCoord coord, double value)
{
  change(self, with_coord(self->state, coord, value),
         (HpStep){.control = CONTROL_FIRST_COORD + coord});
}

void hp_color_model_set_pair(HpColorModel *self, HpCoord first, double first_value, HpCoord second,
                             double second_value)
{
  State halfway = with_coord(self->state, first, first_value);

  change(self, with_coord(halfway, second, second_value),
         (HpStep){.control = CONTROL_FIRST_COORD + first});
}

void hp_color_model_animate(HpColorModel *self, HpCoord coord, double value, guint animation)
{
  change(self, with_coord(self->state, coord, value), (HpStep){.animation = animation});
}

void hp_color_model_select(HpColorModel *self, HpValue color)
{
  change(self, with_color(self->state, color), (HpStep){.control = CONTROL_SELECTION});
  g_signal_emit(self, arrived_signal, 0);
}

void hp_color_model_set_color(HpColorModel *self, HpValue color)
{
  change(self, with_color(self->state, color), (HpStep){0});
  g_signal_emit(self, arrived_signal, 0);
}

void hp_color_model_use_most_chroma(HpColorModel *self)
{
  State state = self->state;

  state.coords = hp_coords_with_most_chroma(state.coords);
  change(self, state, (HpStep){0});
}

HpValue hp_color_model_get_background(HpColorModel *self)
{
  return self->state.background;
}

void hp_color_model_set_background(HpColorModel *self, HpValue background)
{
  State state = self->state;

  state.background = background;
  change(self, state, (HpStep){.label = _("Change Background")});
}

void hp_color_model_swap(HpColorModel *self)
{
  State state = with_color(self->state, self->state.background);

  state.background = self->state.coords.value;
  change(self, state, (HpStep){.label = _("Swap Colour and Background")});
}
