#include "hp-picker-layout.h"

#define GAP 8
#define COLUMN_GAP 18
#define MOST_WIDTH 600 /* of the controls, beyond which a slider is only longer to travel */
#define MOST_COLUMN_HEIGHT 800

int hp_picker_choose_width(int window_width, int window_height)
{
  return CLAMP(MIN(window_width / 4, window_height / 2), HP_PICKER_WIDTH, MOST_WIDTH);
}

static gboolean has_two_columns(int width, GtkRequisition controls)
{
  return width >= 2 * MAX(controls.width, HP_PICKER_WIDTH);
}

/* Of the area that the swatch and the plane share. */
static int get_least_area_height(int width)
{
  return width / 3;
}

static int get_most_area_height(int width)
{
  return width * 7 / 4;
}

int hp_picker_get_least_height(int width, GtkRequisition controls)
{
  return controls.height +
         (has_two_columns(width, controls) ? 0 : get_least_area_height(width) + GAP);
}

/* The swatch is beside the plane, or above it where that would leave the plane too tall. */
static void share_area(HpPickerPlaces *places, GdkRectangle area)
{
  places->swatch = places->plane = area;
  if (area.height <= area.width * 9 / 10) {
    places->swatch.width = area.width * 31 / 100;
    places->plane.x += places->swatch.width + GAP;
    places->plane.width -= places->swatch.width + GAP;
  } else {
    places->swatch.height = MAX(area.height * 22 / 100, area.height - area.width * 5 / 4);
    places->plane.y += places->swatch.height + GAP;
    places->plane.height -= places->swatch.height + GAP;
  }
}

HpPickerPlaces hp_picker_place(int width, int height, GtkRequisition controls)
{
  HpPickerPlaces places = {.controls = {0, 0, width, controls.height}};
  GdkRectangle area = {0, 0, width, 0};

  if (has_two_columns(width, controls)) {
    places.controls.width = MAX(controls.width, MIN(width * 2 / 5, MOST_WIDTH));
    area.height = MIN(height, MOST_COLUMN_HEIGHT);
    area.width = MIN(width - places.controls.width - COLUMN_GAP, area.height * 3 / 2);
    area.height = MIN(area.height, get_most_area_height(area.width));
    area.x = (width - area.width - COLUMN_GAP - places.controls.width) / 2;
    area.y = (height - area.height) / 2;
    places.controls.x = area.x + area.width + COLUMN_GAP;
    places.controls.y = (height - controls.height) / 2;
  } else {
    area.height = MIN(height - controls.height - GAP, get_most_area_height(width));
    places.controls.y = area.height + GAP;
  }
  share_area(&places, area);
  return places;
}

static GtkRequisition measure_controls(GtkWidget *widget)
{
  GtkRequisition least;

  gtk_widget_get_preferred_size(gtk_widget_get_last_child(widget), &least, NULL);
  return least;
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  GtkRequisition controls = measure_controls(widget);

  if (orientation == GTK_ORIENTATION_HORIZONTAL)
    *minimum = *natural = controls.width;
  else
    *minimum = *natural =
        for_size < 0 ? controls.height : hp_picker_get_least_height(for_size, controls);
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
  HpPickerPlaces places = hp_picker_place(width, height, measure_controls(widget));
  GdkRectangle boxes[] = {places.swatch, places.plane, places.controls};
  GtkWidget *child = gtk_widget_get_first_child(widget);

  for (gsize i = 0; i < G_N_ELEMENTS(boxes); i++, child = gtk_widget_get_next_sibling(child)) {
    if (gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL)
      boxes[i].x = width - boxes[i].x - boxes[i].width;
    /* GTK wants every widget measured before it is placed. */
    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, boxes[i].width, NULL, NULL, NULL, NULL);
    gtk_widget_size_allocate(child, &boxes[i], -1);
  }
}

GtkLayoutManager *hp_picker_layout_new(void)
{
  return gtk_custom_layout_new(get_request_mode, measure, allocate);
}
