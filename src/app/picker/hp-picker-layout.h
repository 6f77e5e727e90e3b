/* Where the picker's swatch, plane and controls go, so that the plane keeps a good shape. */
#pragma once

#include <gtk/gtk.h>

#define HP_PICKER_WIDTH 360

typedef struct {
  GdkRectangle swatch;
  GdkRectangle plane;
  GdkRectangle controls;
} HpPickerPlaces;

/* The picker's width beside the pages, in a window of that size. */
int hp_picker_choose_width(int window_width, int window_height);

/* For controls whose least size is `controls`, from left to right. */
int hp_picker_get_least_height(int width, GtkRequisition controls);
HpPickerPlaces hp_picker_place(int width, int height, GtkRequisition controls);

/* For a widget whose children are those three, in that order. */
GtkLayoutManager *hp_picker_layout_new(void);
