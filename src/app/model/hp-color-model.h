/* The current colour, in full precision, with undo. Widgets read and write it; none updates
 * another. It emits "changed".
 *
 * Hue and the two saturations are kept beside the channels, so that they survive the colours
 * that do not determine them: greys, black and white. */
#pragma once

#include "hp-parse.h"

#include <glib-object.h>

/* Each runs from 0 to 1. A hue of 1 stays 1. */
typedef enum {
  HP_COORD_RED,
  HP_COORD_GREEN,
  HP_COORD_BLUE,
  HP_COORD_HUE,
  HP_COORD_SATURATION,
  HP_COORD_VALUE,
  HP_COORD_HSL_SATURATION,
  HP_COORD_LIGHTNESS,
  HP_COORD_OPACITY,
  HP_N_COORDS,
} HpCoord;

#define HP_TYPE_COLOR_MODEL (hp_color_model_get_type())
G_DECLARE_FINAL_TYPE(HpColorModel, hp_color_model, HP, COLOR_MODEL, GObject)

HpColorModel *hp_color_model_new(const HpParsed *initial);

HpColor hp_color_model_get_color(HpColorModel *self);
HpHsv hp_color_model_get_hsv(HpColorModel *self);
double hp_color_model_get(HpColorModel *self, HpCoord coord);

/* The colour that hp_color_model_set() would give. */
HpColor hp_color_model_preview(HpColorModel *self, HpCoord coord, double value);

void hp_color_model_set(HpColorModel *self, HpCoord coord, double value);

/* Two coordinates as one change. */
void hp_color_model_set_pair(HpColorModel *self, HpCoord first, double first_value, HpCoord second,
                             double second_value);

/* These always make a step of their own. */
void hp_color_model_set_color(HpColorModel *self, HpColor color);
void hp_color_model_set_parsed(HpColorModel *self, const HpParsed *parsed);

/* Between begin and end, successive changes of the same coordinate are one undo step. Calls need
 * not pair up. Resuming carries on the last step, which an animation does at every frame. */
void hp_color_model_begin_gesture(HpColorModel *self);
void hp_color_model_resume_gesture(HpColorModel *self);
void hp_color_model_end_gesture(HpColorModel *self);

gboolean hp_color_model_can_undo(HpColorModel *self);
gboolean hp_color_model_can_redo(HpColorModel *self);
void hp_color_model_undo(HpColorModel *self);
void hp_color_model_redo(HpColorModel *self);
