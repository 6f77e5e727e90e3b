#include "hp-details-parts.h"

#include "hp-fit.h"

#define GAP 8

/* With text of the usual size. */
#define NOTATIONS_SLACK 70 /* beyond their least width, so that most values keep to one line */
#define WIDE_THIRD 420

enum { NOTATIONS, CONTRAST, COLORS, N_PARTS };

typedef struct {
  GtkWidget *widget;
  int least_width;
  GtkAllocation box;
} Part;

struct _HpDetailsParts {
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE(HpDetailsParts, hp_details_parts, GTK_TYPE_BOX)

static void find_parts(GtkWidget *page, Part *parts)
{
  GtkWidget *child = gtk_widget_get_first_child(page);

  for (int i = 0; i < N_PARTS; i++, child = gtk_widget_get_next_sibling(child)) {
    parts[i] = (Part){child};
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &parts[i].least_width, NULL, NULL,
                       NULL);
  }
}

/* Gives it its least height, and returns its bottom edge. */
static int place(Part *part, int x, int y, int width)
{
  part->box = (GtkAllocation){x, y, width};
  gtk_widget_measure(part->widget, GTK_ORIENTATION_VERTICAL, width, &part->box.height, NULL, NULL,
                     NULL);
  return y + part->box.height;
}

static int arrange_narrow(Part *parts, int width, int height)
{
  int bottom = place(&parts[CONTRAST], 0, 0, width);

  bottom = place(&parts[NOTATIONS], 0, bottom + GAP, width);
  bottom = place(&parts[COLORS], 0, bottom + GAP, width);
  return MAX(bottom, height);
}

static int arrange_usual(Part *parts, int left, int right, int height)
{
  int notations = place(&parts[NOTATIONS], 0, 0, left);
  int contrast = place(&parts[CONTRAST], left + GAP, 0, right);
  int colors = place(&parts[COLORS], left + GAP, contrast + GAP, right);
  int needed = MAX(notations, colors);

  parts[NOTATIONS].box.height = MAX(needed, height);
  return parts[NOTATIONS].box.height;
}

static int arrange_wide(Part *parts, int left, int right, int height)
{
  int notations = place(&parts[NOTATIONS], 0, 0, left);
  int contrast = place(&parts[CONTRAST], left + GAP, 0, right);
  int top = MAX(notations, contrast);
  int bottom = place(&parts[COLORS], 0, top + GAP, left + GAP + right);

  parts[NOTATIONS].box.height = parts[CONTRAST].box.height = top;
  return MAX(bottom, height);
}

/* Fills at least `height`, and returns how much. */
static int arrange(GtkWidget *page, Part *parts, int width, int height)
{
  gboolean wide = width >= 3 * hp_fit_to_text(page, WIDE_THIRD);
  int narrowest = parts[NOTATIONS].least_width + hp_fit_to_text(page, NOTATIONS_SLACK);
  int least_right = MAX(parts[CONTRAST].least_width, parts[COLORS].least_width);
  int right = MAX(least_right, (width - GAP) / (wide ? 3 : 2));
  int left = width - GAP - right;

  if (left < narrowest)
    height = arrange_narrow(parts, width, height);
  else
    height = (wide ? arrange_wide : arrange_usual)(parts, left, right, height);
  parts[COLORS].box.height = height - parts[COLORS].box.y;
  return height;
}

static GtkSizeRequestMode get_request_mode(GtkWidget *page)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *page, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  Part parts[N_PARTS];

  find_parts(page, parts);
  *minimum = 0;
  if (orientation == GTK_ORIENTATION_VERTICAL)
    *minimum = arrange(page, parts, for_size < 0 ? G_MAXSHORT : for_size, 0);
  else
    for (int i = 0; i < N_PARTS; i++)
      *minimum = MAX(*minimum, parts[i].least_width);
  *natural = *minimum;
}

static void allocate(GtkWidget *page, int width, int height, int baseline)
{
  Part parts[N_PARTS];

  find_parts(page, parts);
  arrange(page, parts, width, height);
  for (Part *part = parts; part < parts + N_PARTS; part++) {
    if (gtk_widget_get_direction(page) == GTK_TEXT_DIR_RTL)
      part->box.x = width - part->box.x - part->box.width;
    gtk_widget_size_allocate(part->widget, &part->box, -1);
  }
}

/* Tab takes them in one order at any size. By position it would begin in the contrast's entry,
 * which would then take Ctrl+C and Ctrl+V from the colour whenever the page is shown. */
static gboolean hp_details_parts_focus(GtkWidget *page, GtkDirectionType direction)
{
  gboolean forward = direction == GTK_DIR_TAB_FORWARD;
  GtkWidget *part = gtk_widget_get_focus_child(page);

  if (!forward && direction != GTK_DIR_TAB_BACKWARD)
    return GTK_WIDGET_CLASS(hp_details_parts_parent_class)->focus(page, direction);
  if (!part)
    part = forward ? gtk_widget_get_first_child(page) : gtk_widget_get_last_child(page);
  while (part && !gtk_widget_child_focus(part, direction))
    part = forward ? gtk_widget_get_next_sibling(part) : gtk_widget_get_prev_sibling(part);
  return part != NULL;
}

static void hp_details_parts_class_init(HpDetailsPartsClass *klass)
{
  GTK_WIDGET_CLASS(klass)->focus = hp_details_parts_focus;
}

static void hp_details_parts_init(HpDetailsParts *self)
{
  gtk_widget_set_layout_manager(GTK_WIDGET(self),
                                gtk_custom_layout_new(get_request_mode, measure, allocate));
}
