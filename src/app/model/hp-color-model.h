/* The current colour, in full precision, and the background that its contrast is measured on.
 * It emits "changed" for either, and "background-changed". Every change is an undo step. */
#pragma once

#include "hp-coords.h"
#include "hp-parse.h"
#include "hp-undo.h"

/* Each coordinate is a property, of this name. */
extern const char *const hp_coord_names[HP_N_COORDS];

#define HP_TYPE_COLOR_MODEL (hp_color_model_get_type())
G_DECLARE_FINAL_TYPE(HpColorModel, hp_color_model, HP, COLOR_MODEL, GObject)

HpColorModel *hp_color_model_new(HpUndo *undo, const HpParsed *initial, HpColor background);

HpColor hp_color_model_get_color(HpColorModel *self);
HpHsv hp_color_model_get_hsv(HpColorModel *self);
double hp_color_model_get(HpColorModel *self, HpCoord coord);

/* The colour that hp_color_model_set() would give. */
HpColor hp_color_model_preview(HpColorModel *self, HpCoord coord, double value);

/* Within a gesture, changes of the same coordinate are one step. */
void hp_color_model_set(HpColorModel *self, HpCoord coord, double value);

/* Two coordinates as one change. */
void hp_color_model_set_pair(HpColorModel *self, HpCoord first, double first_value, HpCoord second,
                             double second_value);

/* The frames of one animation, which has a number of its own above 0, are one step. */
void hp_color_model_animate(HpColorModel *self, HpCoord coord, double value, guint animation);

/* From a list, which a held key runs through in one step. */
void hp_color_model_select(HpColorModel *self, HpColor color);

/* These always make a step of their own. */
void hp_color_model_set_color(HpColorModel *self, HpColor color);
void hp_color_model_set_parsed(HpColorModel *self, const HpParsed *parsed);

/* Rounded to 8 bits, as it is stored. */
HpColor hp_color_model_get_background(HpColorModel *self);
void hp_color_model_set_background(HpColorModel *self, HpColor background);

/* Exchanges the colour and the background. */
void hp_color_model_swap(HpColorModel *self);
