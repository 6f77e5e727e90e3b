#include "hp-color-model.h"

#include "hp-i18n.h"
#include "hp-signal.h"

#include <math.h>

/* Differences below this are rounding error, from which no hue or saturation is derived. */
#define NOISE 1e-9

typedef struct {
  double coords[HP_N_COORDS];
  HpColor background;
} State;

/* What made a change, for HpStep. A coordinate's own control follows these. */
enum { CONTROL_NONE, CONTROL_SELECTION, CONTROL_FIRST_COORD };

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

static HpColor get_color(const State *state)
{
  const double *c = state->coords;

  return (HpColor){{c[HP_COORD_RED], c[HP_COORD_GREEN], c[HP_COORD_BLUE]}, c[HP_COORD_OPACITY]};
}

static HpHsv get_hsv(const State *state)
{
  const double *c = state->coords;

  return (HpHsv){c[HP_COORD_HUE], c[HP_COORD_SATURATION], c[HP_COORD_VALUE]};
}

static HpHsl get_hsl(const State *state)
{
  const double *c = state->coords;

  return (HpHsl){c[HP_COORD_HUE], c[HP_COORD_HSL_SATURATION], c[HP_COORD_LIGHTNESS]};
}

static void store_rgb(State *state, HpRgb rgb)
{
  state->coords[HP_COORD_RED] = hp_clamp_unit(rgb.r);
  state->coords[HP_COORD_GREEN] = hp_clamp_unit(rgb.g);
  state->coords[HP_COORD_BLUE] = hp_clamp_unit(rgb.b);
}

static void derive_hue(State *state)
{
  HpHsv hsv = hp_rgb_to_hsv(get_color(state).rgb);
  double moved = fabs(remainder(hsv.h - state->coords[HP_COORD_HUE], 1));

  if (hsv.s * hsv.v > NOISE && moved > NOISE)
    state->coords[HP_COORD_HUE] = hsv.h;
}

static void derive_hsv(State *state)
{
  HpHsv hsv = hp_rgb_to_hsv(get_color(state).rgb);

  state->coords[HP_COORD_VALUE] = hsv.v;
  if (hsv.v > NOISE)
    state->coords[HP_COORD_SATURATION] = hsv.s;
}

static void derive_hsl(State *state)
{
  HpHsl hsl = hp_rgb_to_hsl(get_color(state).rgb);

  state->coords[HP_COORD_LIGHTNESS] = hsl.l;
  if (hsl.l > NOISE && hsl.l < 1 - NOISE)
    state->coords[HP_COORD_HSL_SATURATION] = hsl.s;
}

static void derive_all(State *state)
{
  derive_hue(state);
  derive_hsv(state);
  derive_hsl(state);
}

static State with_coord(State state, HpCoord coord, double value)
{
  value = hp_clamp_unit(value);
  if (value == state.coords[coord])
    return state;
  state.coords[coord] = value;

  switch (coord) {
  case HP_COORD_RED:
  case HP_COORD_GREEN:
  case HP_COORD_BLUE:
    derive_all(&state);
    break;
  case HP_COORD_HUE:
    store_rgb(&state, hp_hsv_to_rgb(get_hsv(&state)));
    break;
  case HP_COORD_SATURATION:
  case HP_COORD_VALUE:
    store_rgb(&state, hp_hsv_to_rgb(get_hsv(&state)));
    derive_hsl(&state);
    break;
  case HP_COORD_HSL_SATURATION:
  case HP_COORD_LIGHTNESS:
    store_rgb(&state, hp_hsl_to_rgb(get_hsl(&state)));
    derive_hsv(&state);
    break;
  default:
    break;
  }
  return state;
}

static State with_parsed(State state, const HpParsed *parsed)
{
  if (parsed->has_hue)
    state.coords[HP_COORD_HUE] = parsed->hue;
  store_rgb(&state, parsed->color.rgb);
  state.coords[HP_COORD_OPACITY] = hp_clamp_unit(parsed->color.alpha);
  derive_all(&state);
  return state;
}

static gboolean are_alike(const State *a, const State *b)
{
  for (int i = 0; i < HP_N_COORDS; i++)
    if (fabs(a->coords[i] - b->coords[i]) > NOISE)
      return FALSE;
  return TRUE;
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
    if (state.coords[i] != before.coords[i])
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

static void change(HpColorModel *self, State state, const char *label, int control)
{
  HpParts parts = (are_alike(&state, &self->state) ? 0 : HP_PART_COLOR) |
                  (have_same_background(&state, &self->state) ? 0 : HP_PART_BACKGROUND);

  if (!parts)
    return;
  hp_undo_record(self->undo, &(HpStep){.parts = parts,
                                       .label = label,
                                       .control = control,
                                       .model = G_OBJECT(self),
                                       .state = g_memdup2(&self->state, sizeof state),
                                       .free_state = g_free,
                                       .exchange = exchange});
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
  return get_color(&self->state);
}

HpHsv hp_color_model_get_hsv(HpColorModel *self)
{
  return get_hsv(&self->state);
}

double hp_color_model_get(HpColorModel *self, HpCoord coord)
{
  return self->state.coords[coord];
}

HpColor hp_color_model_preview(HpColorModel *self, HpCoord coord, double value)
{
  State state = with_coord(self->state, coord, value);

  return get_color(&state);
}

void hp_color_model_set(HpColorModel *self, HpCoord coord, double value)
{
  change(self, with_coord(self->state, coord, value), _("Change Colour"),
         CONTROL_FIRST_COORD + coord);
}

void hp_color_model_set_pair(HpColorModel *self, HpCoord first, double first_value, HpCoord second,
                             double second_value)
{
  State halfway = with_coord(self->state, first, first_value);

  change(self, with_coord(halfway, second, second_value), _("Change Colour"),
         CONTROL_FIRST_COORD + first);
}

void hp_color_model_select(HpColorModel *self, HpColor color)
{
  change(self, with_parsed(self->state, &(HpParsed){.color = color}), _("Change Colour"),
         CONTROL_SELECTION);
}

void hp_color_model_set_color(HpColorModel *self, HpColor color)
{
  hp_color_model_set_parsed(self, &(HpParsed){.color = color});
}

void hp_color_model_set_parsed(HpColorModel *self, const HpParsed *parsed)
{
  change(self, with_parsed(self->state, parsed), _("Change Colour"), CONTROL_NONE);
}

HpColor hp_color_model_get_background(HpColorModel *self)
{
  return hp_color_unpack(hp_color_pack(self->state.background));
}

void hp_color_model_set_background(HpColorModel *self, HpColor background)
{
  State state = self->state;

  state.background = background;
  change(self, state, _("Change Background"), CONTROL_NONE);
}

void hp_color_model_swap(HpColorModel *self)
{
  State state = with_parsed(self->state, &(HpParsed){.color = hp_color_model_get_background(self)});

  state.background = get_color(&self->state);
  change(self, state, _("Swap Colour and Background"), CONTROL_NONE);
}
