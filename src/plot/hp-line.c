/* Cairo turns a stroke into polygons and scans those. On an image it is several times quicker to
 * shade each pixel by its distance from the line, and to paint through that as a mask. */
#include "hp-line.h"

#include "hp-canvas.h"

#include <math.h>

#define TOLERANCE 0.08
#define ENDLESS 1e5

/* The pixels of a column that are shaded at once, in a loop that is written to be vectorised. */
#define LANES 4

/* Lengths are in pixels, and points count from the middle of the mask's first pixel. */
typedef struct {
  guchar *pixels;
  int width;
  int height;
  gsize stride;

  float reach; /* from the line's middle to where a pixel gets none of it */
  float length;
  float dash; /* a solid line is one long dash */
  float period;
  float frequency; /* of the dashes */
} Mask;

/* The last point that a straight line from the first can reach, staying near all those between. */
static int find_next_corner(const HpLinePoint *points, int first, int n_points)
{
  HpLinePoint heading = {points[first + 1].x - points[first].x,
                         points[first + 1].y - points[first].y};
  double slack = TOLERANCE * hypot(heading.x, heading.y);
  /* Slopes are reckoned from the heading. These pass near every point so far. */
  double least = -G_MAXDOUBLE;
  double most = G_MAXDOUBLE;
  double reached = 0;

  for (int i = first + 1; i < n_points; i++) {
    HpLinePoint to = {points[i].x - points[first].x, points[i].y - points[first].y};
    double along = to.x * heading.x + to.y * heading.y;
    double across = to.y * heading.x - to.x * heading.y;

    if (along <= reached || across < least * along || across > most * along)
      return MAX(i - 1, first + 1);
    least = MAX(least, (across - slack) / along);
    most = MIN(most, (across + slack) / along);
    reached = along;
  }
  return n_points - 1;
}

int hp_line_simplify(HpLinePoint *points, int n_points)
{
  int n_corners = 1;

  for (int i = 0; i < n_points - 1;) {
    i = find_next_corner(points, i, n_points);
    points[n_corners++] = points[i];
  }
  return n_corners;
}

static float saturate(float share)
{
  return fminf(fmaxf(share, 0), 1);
}

/* The share of a pixel that is drawn, at a distance along the line. */
static float cover_along(const Mask *mask, float along)
{
  float from_middle = along - mask->dash / 2;
  int nearest = (int)(from_middle * mask->frequency + 1.5f) - 1;
  float in_dash = mask->dash / 2 - fabsf(from_middle - (float)nearest * mask->period);

  return saturate(fminf(in_dash, fminf(along, mask->length - along)) + 0.5f);
}

/* `start` is how far along the line the segment begins. Returns its length. */
static float shade_segment(Mask mask, HpLinePoint from, HpLinePoint to, float start)
{
  float length = (float)hypot(to.x - from.x, to.y - from.y);

  if (length == 0)
    return 0;

  float ux = (float)(to.x - from.x) / length;
  float uy = (float)(to.y - from.y) / length;
  /* A column meets the line within `spread` of its middle. For an upright one, that is anywhere. */
  float slope = fabsf(ux) > 1e-3f ? uy / ux : 0;
  float spread = fabsf(ux) > 1e-3f ? mask.reach / fabsf(ux) : length + mask.reach;
  float top = MAX((float)MIN(from.y, to.y) - mask.reach, 0.0f);
  float bottom = MIN((float)MAX(from.y, to.y) + mask.reach, (float)(mask.height - LANES));
  int right = MIN((int)(MAX(from.x, to.x) + mask.reach), mask.width - 1);

  for (int x = MAX((int)(MIN(from.x, to.x) - mask.reach) + 1, 0); x <= right; x++) {
    float dx = (float)(x - from.x);
    float middle = (float)from.y + slope * dx;
    int last = (int)MIN(middle + spread, bottom);

    for (int y = (int)MAX(middle - spread, top) + 1; y <= last; y += LANES) {
      float first_dy = (float)y - (float)from.y;
      int shades[LANES];

      for (int i = 0; i < LANES; i++) {
        float dy = first_dy + (float)i;
        float along = dx * ux + dy * uy;
        float across = dx * uy - dy * ux;
        float beyond = fmaxf(fmaxf(-along, along - length), 0);
        float distance = sqrtf(across * across + beyond * beyond);

        shades[i] =
            (int)(255 * saturate(mask.reach - distance) * cover_along(&mask, start + along) + 0.5f);
      }
      for (int i = 0; i < LANES; i++) {
        guchar *pixel = &mask.pixels[(y + i) * mask.stride + x];

        *pixel = (guchar)MAX(*pixel, shades[i]);
      }
    }
  }
  return length;
}

/* Whole pixels, with `margin` to spare all round. */
static cairo_rectangle_int_t find_bounds(const HpLinePoint *points, int n_points, double margin)
{
  HpLinePoint least = points[0];
  HpLinePoint most = points[0];

  for (int i = 1; i < n_points; i++) {
    least = (HpLinePoint){MIN(least.x, points[i].x), MIN(least.y, points[i].y)};
    most = (HpLinePoint){MAX(most.x, points[i].x), MAX(most.y, points[i].y)};
  }

  int x = (int)floor(least.x - margin);
  int y = (int)floor(least.y - margin);
  return (cairo_rectangle_int_t){x, y, (int)ceil(most.x + margin) - x,
                                 (int)ceil(most.y + margin) - y};
}

static Mask read_pen(cairo_t *cr, double scale)
{
  double dash[2] = {ENDLESS, 0};

  if (cairo_get_dash_count(cr) == 2)
    cairo_get_dash(cr, dash, NULL);

  float period = (float)((dash[0] + dash[1]) * scale);
  return (Mask){.reach = (float)(cairo_get_line_width(cr) * scale + 1) / 2,
                .dash = (float)(dash[0] * scale),
                .period = period,
                .frequency = 1 / period};
}

static void paint_through(cairo_t *cr, cairo_surface_t *mask, int x, int y, double device_scale)
{
  cairo_surface_mark_dirty(mask);
  cairo_save(cr);
  cairo_identity_matrix(cr);
  cairo_scale(cr, 1 / device_scale, 1 / device_scale);
  cairo_mask_surface(cr, mask, x, y);
  cairo_restore(cr);
}

/* `points` are in pixels, of which there are `scale` to a unit of the pen. */
static void stroke_pixels(cairo_t *cr, HpLinePoint *points, int n_points, double scale,
                          double device_scale)
{
  Mask mask = read_pen(cr, scale);
  cairo_rectangle_int_t bounds = find_bounds(points, n_points, mask.reach + 1);
  bounds.height += LANES - 1; /* for the last lanes */

  g_autoptr(cairo_surface_t) image =
      cairo_image_surface_create(CAIRO_FORMAT_A8, bounds.width, bounds.height);
  float start = 0;

  mask.pixels = cairo_image_surface_get_data(image);
  mask.stride = cairo_image_surface_get_stride(image);
  mask.width = bounds.width;
  mask.height = bounds.height;
  for (int i = 0; i < n_points; i++) {
    points[i].x -= bounds.x + 0.5;
    points[i].y -= bounds.y + 0.5;
    if (i > 0)
      mask.length += (float)hypot(points[i].x - points[i - 1].x, points[i].y - points[i - 1].y);
  }
  for (int i = 1; mask.pixels && i < n_points; i++)
    start += shade_segment(mask, points[i - 1], points[i], start);
  paint_through(cr, image, bounds.x, bounds.y, device_scale);
}

void hp_line_stroke(cairo_t *cr, const HpLinePoint *points, int n_points)
{
  cairo_surface_t *target = cairo_get_target(cr);
  cairo_matrix_t matrix;
  double device_scale = 1;

  if (cairo_surface_get_type(target) != CAIRO_SURFACE_TYPE_IMAGE) {
    hp_line_stroke_exactly(cr, points, n_points);
    return;
  }

  g_autofree HpLinePoint *pixels = g_new0(HpLinePoint, n_points);
  cairo_get_matrix(cr, &matrix);
  cairo_surface_get_device_scale(target, &device_scale, NULL);
  for (int i = 0; i < n_points; i++)
    pixels[i] = (HpLinePoint){(matrix.xx * points[i].x + matrix.x0) * device_scale,
                              (matrix.yy * points[i].y + matrix.y0) * device_scale};
  stroke_pixels(cr, pixels, n_points, matrix.xx * device_scale, device_scale);
}

void hp_line_stroke_exactly(cairo_t *cr, const HpLinePoint *points, int n_points)
{
  cairo_save(cr);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  for (int i = 0; i < n_points; i++)
    cairo_line_to(cr, points[i].x, points[i].y);
  cairo_stroke(cr);
  cairo_restore(cr);
}
