/* Cairo's own stroker judges the quick one. */
#include "hp-canvas.h"
#include "hp-line.h"

#include <math.h>

#define SIDE 120
#define MAX_POINTS 40

typedef void (*StrokeFunc)(cairo_t *cr, const HpLinePoint *points, int n_points);

typedef struct {
  HpLinePoint points[MAX_POINTS];
  int n_points;
  double width;
  double dash[2];
  int device_scale;
  double zoom;
} Case;

static cairo_surface_t *draw(const Case *line, StrokeFunc stroke)
{
  int side = SIDE * line->device_scale;
  cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_A8, side, side);

  cairo_surface_set_device_scale(image, line->device_scale, line->device_scale);

  g_autoptr(cairo_t) cr = cairo_create(image);
  cairo_translate(cr, 3.25, 2.5);
  cairo_scale(cr, line->zoom, line->zoom);
  cairo_set_line_width(cr, line->width);
  cairo_set_dash(cr, line->dash, line->dash[0] > 0 ? 2 : 0, 0);
  stroke(cr, line->points, line->n_points);
  return image;
}

static void assert_alike(const Case *line)
{
  g_autoptr(cairo_surface_t) quick = draw(line, hp_line_stroke);
  g_autoptr(cairo_surface_t) exact = draw(line, hp_line_stroke_exactly);
  const guchar *ours = cairo_image_surface_get_data(quick);
  const guchar *cairos = cairo_image_surface_get_data(exact);
  double ink = 0;
  double misplaced = 0;

  for (int i = 0; i < cairo_image_surface_get_stride(exact) * SIDE * line->device_scale; i++) {
    ink += cairos[i];
    misplaced += abs(ours[i] - cairos[i]);
  }
  g_assert_cmpfloat(misplaced, <, 0.1 * ink);
}

static Case choose_pen(GRand *rand)
{
  Case line = {.width = g_rand_double_range(rand, 1.3, 3),
               .device_scale = g_rand_int_range(rand, 1, 3),
               .zoom = g_rand_boolean(rand) ? 1 : 1.5};

  if (g_rand_boolean(rand)) {
    line.dash[0] = g_rand_double_range(rand, 1.5, 14);
    line.dash[1] = g_rand_double_range(rand, 2, 6);
  }
  return line;
}

static void test_waves(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(1);

  for (int round = 0; round < 100; round++) {
    Case line = choose_pen(rand);
    double height = g_rand_double_range(rand, 0, 45);

    line.n_points = MAX_POINTS;
    for (int i = 0; i < MAX_POINTS; i++)
      line.points[i] = (HpLinePoint){2.5 * i, 40 + height * sin(i / 5.0)};
    assert_alike(&line);
  }
}

/* Upright, level, backward and repeated points, some of them off the image. */
static void test_corners(void)
{
  g_autoptr(GRand) rand = g_rand_new_with_seed(2);

  for (int round = 0; round < 200; round++) {
    Case line = choose_pen(rand);
    HpLinePoint at = {40, 40};

    line.points[line.n_points++] = (HpLinePoint){5, 20};
    while (line.n_points < 6) {
      line.points[line.n_points++] = at;
      if (g_rand_boolean(rand))
        at.x = g_rand_double_range(rand, -10, SIDE);
      if (g_rand_boolean(rand))
        at.y = g_rand_double_range(rand, -10, SIDE);
    }
    assert_alike(&line);
  }
}

static double find_distance(HpLinePoint point, HpLinePoint from, HpLinePoint to)
{
  HpLinePoint way = {to.x - from.x, to.y - from.y};
  double share =
      ((point.x - from.x) * way.x + (point.y - from.y) * way.y) / (way.x * way.x + way.y * way.y);

  share = CLAMP(share, 0, 1);
  return hypot(from.x + share * way.x - point.x, from.y + share * way.y - point.y);
}

static void test_simplifying(void)
{
  HpLinePoint spiral[1000];
  HpLinePoint corners[G_N_ELEMENTS(spiral)];
  HpLinePoint there_and_back[] = {{0, 0}, {0, 1}, {0, 2}, {0, 3}, {0, 2}, {0, 1}};

  for (gsize i = 0; i < G_N_ELEMENTS(spiral); i++) {
    double turn = (double)i / 100;

    corners[i] = spiral[i] = (HpLinePoint){10 * turn * cos(turn), 10 * turn * sin(turn)};
  }

  int n_corners = hp_line_simplify(corners, G_N_ELEMENTS(corners));
  g_assert_cmpint(n_corners, <, G_N_ELEMENTS(spiral) / 5);
  for (gsize i = 0; i < G_N_ELEMENTS(spiral); i++) {
    double nearest = INFINITY;

    for (int k = 1; k < n_corners; k++)
      nearest = MIN(nearest, find_distance(spiral[i], corners[k - 1], corners[k]));
    g_assert_cmpfloat(nearest, <, 0.1);
  }
  g_assert_cmpint(hp_line_simplify(there_and_back, G_N_ELEMENTS(there_and_back)), ==, 3);
  g_assert_cmpfloat(there_and_back[1].y, ==, 3);
}

int main(int argc, char **argv)
{
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/line/waves", test_waves);
  g_test_add_func("/line/corners", test_corners);
  g_test_add_func("/line/simplifying", test_simplifying);
  return g_test_run();
}
