#include "hp-color-model.h"

#include <math.h>

#define MAX_UNDO_STEPS 200
#define NO_COORD HP_N_COORDS

/* Differences below this are rounding error, from which no hue or saturation is derived. */
#define NOISE 1e-9

typedef struct {
  double coords[HP_N_COORDS];
} State;

struct _HpColorModel {
  GObject parent_instance;

  State state;
  GArray *past;
  GArray *future;
  gboolean in_gesture;
  HpCoord step_coord; /* whose further changes may join the last step */
};

G_DEFINE_FINAL_TYPE(HpColorModel, hp_color_model, G_TYPE_OBJECT)

static guint changed_signal;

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

static void change(HpColorModel *self, State state, HpCoord coord)
{
  if (are_alike(&state, &self->state))
    return;

  if (!self->in_gesture || coord == NO_COORD || coord != self->step_coord) {
    if (self->past->len == MAX_UNDO_STEPS)
      g_array_remove_index(self->past, 0);
    g_array_append_val(self->past, self->state);
  }
  g_array_set_size(self->future, 0);
  self->step_coord = coord;
  self->state = state;
  g_signal_emit(self, changed_signal, 0);
}

static void travel(HpColorModel *self, GArray *from, GArray *to)
{
  if (from->len == 0)
    return;

  g_array_append_val(to, self->state);
  self->state = g_array_index(from, State, from->len - 1);
  g_array_set_size(from, from->len - 1);
  self->step_coord = NO_COORD;
  g_signal_emit(self, changed_signal, 0);
}

static void hp_color_model_finalize(GObject *object)
{
  HpColorModel *self = HP_COLOR_MODEL(object);

  g_array_unref(self->past);
  g_array_unref(self->future);
  G_OBJECT_CLASS(hp_color_model_parent_class)->finalize(object);
}

static void hp_color_model_class_init(HpColorModelClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_color_model_finalize;
  changed_signal = g_signal_new("changed", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0, NULL,
                                NULL, NULL, G_TYPE_NONE, 0);
}

static void hp_color_model_init(HpColorModel *self)
{
  self->past = g_array_new(FALSE, FALSE, sizeof(State));
  self->future = g_array_new(FALSE, FALSE, sizeof(State));
  self->step_coord = NO_COORD;
}

HpColorModel *hp_color_model_new(const HpParsed *initial)
{
  HpColorModel *self = g_object_new(HP_TYPE_COLOR_MODEL, NULL);

  self->state = with_parsed(self->state, initial);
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
  change(self, with_coord(self->state, coord, value), coord);
}

void hp_color_model_set_pair(HpColorModel *self, HpCoord first, double first_value, HpCoord second,
                             double second_value)
{
  State halfway = with_coord(self->state, first, first_value);

  change(self, with_coord(halfway, second, second_value), first);
}

void hp_color_model_set_color(HpColorModel *self, HpColor color)
{
  hp_color_model_set_parsed(self, &(HpParsed){.color = color});
}

void hp_color_model_set_parsed(HpColorModel *self, const HpParsed *parsed)
{
  change(self, with_parsed(self->state, parsed), NO_COORD);
}

void hp_color_model_begin_gesture(HpColorModel *self)
{
  self->in_gesture = TRUE;
  self->step_coord = NO_COORD;
}

void hp_color_model_resume_gesture(HpColorModel *self)
{
  self->in_gesture = TRUE;
}

void hp_color_model_end_gesture(HpColorModel *self)
{
  self->in_gesture = FALSE;
}

gboolean hp_color_model_can_undo(HpColorModel *self)
{
  return self->past->len > 0;
}

gboolean hp_color_model_can_redo(HpColorModel *self)
{
  return self->future->len > 0;
}

void hp_color_model_undo(HpColorModel *self)
{
  travel(self, self->past, self->future);
}

void hp_color_model_redo(HpColorModel *self)
{
  travel(self, self->future, self->past);
}
