#include "hp-wrap-row.h"

#define GAP 2

struct _HpWrapRow {
  GtkBox parent_instance;
};

G_DEFINE_FINAL_TYPE(HpWrapRow, hp_wrap_row, GTK_TYPE_BOX)

typedef struct {
  GtkWidget *child;
  int least_width;
  GtkAllocation box;
} Cell;

/* The children that are shown, at their natural widths. */
static GArray *list_cells(GtkWidget *widget)
{
  GArray *cells = g_array_new(FALSE, FALSE, sizeof(Cell));

  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child)) {
    Cell cell = {child};

    if (!gtk_widget_should_layout(child))
      continue;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &cell.least_width, &cell.box.width,
                       NULL, NULL);
    g_array_append_val(cells, cell);
  }
  return cells;
}

/* Places as many cells as fit on a line at `y`, and at least one. Returns how many. */
static guint fill_line(Cell *cells, guint n_cells, int width, int y)
{
  int used = 0;
  int height = 0;
  guint count = 0;

  for (; count < n_cells; count++) {
    Cell *cell = &cells[count];
    gboolean last = count + 1 == n_cells;
    int least_height = 0;

    if (count > 0 && used + (last ? cell->least_width : cell->box.width) > width)
      break;
    cell->box = (GtkAllocation){used, y, last ? width - used : MIN(cell->box.width, width)};
    gtk_widget_measure(cell->child, GTK_ORIENTATION_VERTICAL, cell->box.width, &least_height, NULL,
                       NULL, NULL);
    height = MAX(height, least_height);
    used += cell->box.width + GAP;
  }
  for (guint i = 0; i < count; i++)
    cells[i].box.height = height;
  return count;
}

/* Returns the height. */
static int place_cells(GArray *cells, int width)
{
  int bottom = 0;

  for (guint i = 0; i < cells->len;) {
    Cell *first = &g_array_index(cells, Cell, i);

    i += fill_line(first, cells->len - i, width, i > 0 ? bottom + GAP : 0);
    bottom = first->box.y + first->box.height;
  }
  return bottom;
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  g_autoptr(GArray) cells = list_cells(widget);

  if (orientation == GTK_ORIENTATION_VERTICAL) {
    *minimum = *natural = place_cells(cells, for_size < 0 ? G_MAXSHORT : for_size);
    return;
  }
  *minimum = *natural = 0;
  for (guint i = 0; i < cells->len; i++) {
    const Cell *cell = &g_array_index(cells, Cell, i);

    *minimum = MAX(*minimum, cell->least_width);
    *natural += cell->box.width + (i > 0 ? GAP : 0);
  }
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
  g_autoptr(GArray) cells = list_cells(widget);

  place_cells(cells, width);
  for (guint i = 0; i < cells->len; i++) {
    Cell *cell = &g_array_index(cells, Cell, i);

    if (gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL)
      cell->box.x = width - cell->box.x - cell->box.width;
    gtk_widget_size_allocate(cell->child, &cell->box, -1);
  }
}

static void hp_wrap_row_class_init(HpWrapRowClass *klass)
{
}

static void hp_wrap_row_init(HpWrapRow *self)
{
  gtk_widget_set_layout_manager(GTK_WIDGET(self),
                                gtk_custom_layout_new(get_request_mode, measure, allocate));
}
