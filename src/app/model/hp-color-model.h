/* The current colour, as it was given, and the background that its contrast is measured on.
 * Every change is an undo step.
 *
 * It emits "changed" for either, "background-changed", and "arrived" when a whole colour has been
 * set or selected, even the one that it had. */
#pragma once

#include "hp-coords.h"
#include "hp-undo.h"

/* Each coordinate is a property, of this name. */
extern const char *const hp_coord_names[HP_N_COORDS];

#define HP_TYPE_COLOR_MODEL (hp_color_model_get_type())
G_DECLARE_FINAL_TYPE(HpColorModel, hp_color_model, HP, COLOR_MODEL, GObject)

/* `hue` is the HSV hue, in turns, for a colour that does not tell it. */
HpColorModel *hp_color_model_new(HpUndo *undo, HpValue color, double hue, HpValue background);

HpValue hp_color_model_get_color(HpColorModel *self);

/* As the screen shows it. */
HpColor hp_color_model_get_srgb(HpColorModel *self);
HpHsv hp_color_model_get_hsv(HpColorModel *self);
double hp_color_model_get(HpColorModel *self, HpCoord coord);

/* The colour that hp_color_model_set() would give, as the screen shows it. */
HpColor hp_color_model_preview(HpColorModel *self, HpCoord coord, double value);

/* The same, for showing the way along a slider. Near black, white and grey, where all hues look
 * alike, it gives a hue in the nearest colour that tells it. */
HpColor hp_color_model_get_guide(HpColorModel *self, HpCoord coord, double value);

/* Within a gesture, changes of the same coordinate are one step. */
void hp_color_model_set(HpColorModel *self, HpCoord coord, double value);

/* Two coordinates as one change. */
void hp_color_model_set_pair(HpColorModel *self, HpCoord first, double first_value, HpCoord second,
                             double second_value);

/* The frames of one animation, which has a number of its own above 0, are one step. */
void hp_color_model_animate(HpColorModel *self, HpCoord coord, double value, guint animation);

/* From a list, which a held key runs through in one step. */
void hp_color_model_select(HpColorModel *self, HpValue color);

/* These always make a step of their own. */
void hp_color_model_set_color(HpColorModel *self, HpValue color);
void hp_color_model_use_most_chroma(HpColorModel *self);

HpValue hp_color_model_get_background(HpColorModel *self);
void hp_color_model_set_background(HpColorModel *self, HpValue background);

/* Exchanges the colour and the background. */
void hp_color_model_swap(HpColorModel *self);
