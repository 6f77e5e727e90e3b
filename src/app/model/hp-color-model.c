#include "hp-color-model.h"

#include "hp-i18n.h"
#include "hp-signal.h"

typedef struct {
  HpCoords coords;
  HpColor background;
} State;

/* What made a change, for HpStep. A coordinate's own control follows these. */
enum { CONTROL_SELECTION = 1, CONTROL_FIRST_COORD };

const char *const hp_coord_names[HP_N_COORDS] = {
    "red", "green", "blue", "hue", "saturation", "value", "hsl-saturation", "lightness", "opacity",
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

static State with_coord(State state, HpCoord coord, double value)
{
  state.coords = hp_coords_with(state.coords, coord, value);
  return state;
}

static State with_parsed(State state, const HpParsed *parsed)
{
  if (parsed->has_hue)
    state.coords.values[HP_COORD_HUE] = parsed->hue;
  state.coords = hp_coords_with_color(state.coords, parsed->color);
  return state;
}

static gboolean have_same_background(const State *a, const State *b)
{
  return hp_color_pack(a->background) == hp_color_pack(b->background);
}

static void apply(HpColorModel *self, State state)
{
  State before = self->state;

  self->state = state;
  for (int i = 0; i < HP_N_COORDS; i++)
    if (state.coords.values[i] != before.coords.values[i])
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
    props[1 + i] = g_param_spec_double(hp_coord_names[i], NULL, NULL, 0, 1, 0,
                                       G_PARAM_READWRITE | G_PARAM_EXPLICIT_NOTIFY);
  g_object_class_install_properties(object_class, G_N_ELEMENTS(props), props);
  changed_signal = hp_signal_new(klass, "changed", 0);
  background_changed_signal = hp_signal_new(klass, "background-changed", 0);
}

static void hp_color_model_init(HpColorModel *self)
{
}

HpColorModel *hp_color_model_new(HpUndo *undo, const HpParsed *initial, HpColor background)
{
  HpColorModel *self = g_object_new(HP_TYPE_COLOR_MODEL, NULL);

  self->undo = g_object_ref(undo);
  self->state = with_parsed((State){.background = background}, initial);
  return self;
}

HpColor hp_color_model_get_color(HpColorModel *self)
{
  return hp_coords_get_color(&self->state.coords);
}

HpHsv hp_color_model_get_hsv(HpColorModel *self)
{
  return hp_coords_get_hsv(&self->state.coords);
}

double hp_color_model_get(HpColorModel *self, HpCoord coord)
{
  return self->state.coords.values[coord];
}

HpColor hp_color_model_preview(HpColorModel *self, HpCoord coord, double value)
{
  State state = with_coord(self->state, coord, value);

  return hp_coords_get_color(&state.coords);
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

void hp_color_model_select(HpColorModel *self, HpColor color)
{
  change(self, with_parsed(self->state, &(HpParsed){.color = color}),
         (HpStep){.control = CONTROL_SELECTION});
}

void hp_color_model_set_color(HpColorModel *self, HpColor color)
{
  hp_color_model_set_parsed(self, &(HpParsed){.color = color});
}

void hp_color_model_set_parsed(HpColorModel *self, const HpParsed *parsed)
{
  change(self, with_parsed(self->state, parsed), (HpStep){0});
}

HpColor hp_color_model_get_background(HpColorModel *self)
{
  return hp_color_unpack(hp_color_pack(self->state.background));
}

void hp_color_model_set_background(HpColorModel *self, HpColor background)
{
  State state = self->state;

  state.background = background;
  change(self, state, (HpStep){.label = _("Change Background")});
}

void hp_color_model_swap(HpColorModel *self)
{
  State state = with_parsed(self->state, &(HpParsed){.color = hp_color_model_get_background(self)});

  state.background = hp_coords_get_color(&self->state.coords);
  change(self, state, (HpStep){.label = _("Swap Colour and Background")});
}
