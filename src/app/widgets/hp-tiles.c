#include "hp-tiles.h"

#include "hp-fit.h"

#define GAP 8

struct _HpTiles {
  GtkBox parent_instance;

  int max_columns;
  int min_width;
  int row_gap;
};

G_DEFINE_FINAL_TYPE(HpTiles, hp_tiles, GTK_TYPE_BOX)

typedef struct {
  GPtrArray *children;
  int widest; /* the largest minimum width */
  int columns;
  int rows;
  int column_width;
  int row_gap;
} Plan;

static void clear_plan(Plan *plan)
{
  g_ptr_array_unref(plan->children);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Plan, clear_plan)

/* `width` is -1 for the widest arrangement. */
static Plan make_plan(GtkWidget *widget, int width)
{
  HpTiles *self = HP_TILES(widget);
  Plan plan = {.children = g_ptr_array_new(), .row_gap = self->row_gap};

  for (GtkWidget *child = gtk_widget_get_first_child(widget); child;
       child = gtk_widget_get_next_sibling(child)) {
    int least = 0;

    if (!gtk_widget_should_layout(child))
      continue;
    gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, &least, NULL, NULL, NULL);
    plan.widest = MAX(plan.widest, least);
    g_ptr_array_add(plan.children, child);
  }

  int count = (int)plan.children->len;
  int wanted = hp_fit_to_text(widget, self->min_width);
  int pitch = MAX(plan.widest, wanted) + GAP;
  int most = MIN(self->max_columns, width < 0 ? count : (width + GAP) / pitch);
  most = MAX(most, 1);
  plan.rows = (count + most - 1) / most;
  /* Four tiles are better as two by two than as three and one. */
  plan.columns = count > 0 ? (count + plan.rows - 1) / plan.rows : 1;
  plan.column_width =
      width < 0 ? pitch - GAP : MAX(plan.widest, (width + GAP) / plan.columns - GAP);
  return plan;
}

static int measure_row(const Plan *plan, int row, gboolean *expands)
{
  int end = MIN((row + 1) * plan->columns, (int)plan->children->len);
  int height = 0;

  *expands = FALSE;
  for (int i = row * plan->columns; i < end; i++) {
    GtkWidget *child = plan->children->pdata[i];
    int least = 0;

    gtk_widget_measure(child, GTK_ORIENTATION_VERTICAL, plan->column_width, &least, NULL, NULL,
                       NULL);
    height = MAX(height, least);
    *expands |= gtk_widget_compute_expand(child, GTK_ORIENTATION_VERTICAL);
  }
  return height;
}

static int measure_rows(const Plan *plan, int *n_expanding)
{
  int height = 0;

  *n_expanding = 0;
  for (int row = 0; row < plan->rows; row++) {
    gboolean expands = FALSE;

    height += measure_row(plan, row, &expands) + (row > 0 ? plan->row_gap : 0);
    *n_expanding += expands;
  }
  return height;
}

static GtkSizeRequestMode get_request_mode(GtkWidget *widget)
{
  return GTK_SIZE_REQUEST_HEIGHT_FOR_WIDTH;
}

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  gboolean vertical = orientation == GTK_ORIENTATION_VERTICAL;
  g_auto(Plan) plan = make_plan(widget, vertical ? for_size : -1);
  int n_expanding = 0;

  *minimum = vertical ? measure_rows(&plan, &n_expanding) : plan.widest;
  *natural = vertical ? *minimum : plan.columns * (plan.column_width + GAP) - GAP;
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
  g_auto(Plan) plan = make_plan(widget, width);
  gboolean mirrored = gtk_widget_get_direction(widget) == GTK_TEXT_DIR_RTL;
  int n_expanding = 0;
  int spare = height - measure_rows(&plan, &n_expanding);
  GtkAllocation cell = {0, -plan.row_gap, plan.column_width, 0};

  for (int i = 0; i < (int)plan.children->len; i++) {
    int column = i % plan.columns;

    if (column == 0) {
      gboolean expands = FALSE;

      cell.y += cell.height + plan.row_gap;
      cell.height = measure_row(&plan, i / plan.columns, &expands);
      cell.height += expands && spare > 0 ? spare / MAX(n_expanding, 1) : 0;
    }
    cell.x = column * (width + GAP) / plan.columns;
    if (mirrored)
      cell.x = width - cell.x - cell.width;
    gtk_widget_size_allocate(plan.children->pdata[i], &cell, -1);
  }
}

static void hp_tiles_class_init(HpTilesClass *klass)
{
}

static void hp_tiles_init(HpTiles *self)
{
  self->max_columns = 2;
  self->min_width = 330;
  self->row_gap = GAP;
  gtk_widget_set_layout_manager(GTK_WIDGET(self),
                                gtk_custom_layout_new(get_request_mode, measure, allocate));
}

void hp_tiles_set_columns(HpTiles *self, int max_columns, int min_width)
{
  self->max_columns = max_columns;
  self->min_width = min_width;
  gtk_widget_queue_resize(GTK_WIDGET(self));
}

void hp_tiles_set_row_gap(HpTiles *self, int gap)
{
  self->row_gap = gap;
  gtk_widget_queue_resize(GTK_WIDGET(self));
}
