#include "hp-plane.h"

#include "hp-gamut.h"
#include "hp-line.h"

#include <math.h>

/* OKLCh has no straight gradients, so it is sampled, and Cairo fills in between. */
#define ROWS 101
#define COLUMNS 81
#define EDGE_POINTS (3 * (ROWS - 1) + 1)

/* An edge runs straight for most of its way. It is found at least every so many points, and more
 * closely where it strays by this chroma from a line. */
#define EDGE_STRIDE 20
#define EDGE_TOLERANCE 5e-5

G_STATIC_ASSERT((EDGE_POINTS - 1) % EDGE_STRIDE == 0);

/* A gamut's most chroma, at lightnesses from black to white. */
typedef struct {
  HpGamut gamut;
  double hue;
  double chroma[EDGE_POINTS];
} Edge;

/* In these two planes each column runs in a straight line from its top colour to one shared grey.
 */
static void fade_to_grey(cairo_t *cr, HpBox box, double grey)
{
  g_autoptr(cairo_pattern_t) fade = cairo_pattern_create_linear(0, box.y, 0, box.y + box.height);

  cairo_pattern_add_color_stop_rgba(fade, 0, grey, grey, grey, 0);
  cairo_pattern_add_color_stop_rgba(fade, 1, grey, grey, grey, 1);
  cairo_set_source(cr, fade);
  cairo_rectangle(cr, box.x, box.y, box.width, box.height);
  cairo_fill(cr);
}

void hp_plane_draw_sv(cairo_t *cr, HpBox box, double hue)
{
  hp_fill_gradient(cr, box, (HpRgb[]){{1, 1, 1}, hp_hsv_to_rgb((HpHsv){hue, 1, 1})}, 2);
  fade_to_grey(cr, box, 0);
}

void hp_plane_draw_hs(cairo_t *cr, HpBox box, double lightness)
{
  HpRgb corners[7];

  for (int i = 0; i < (int)G_N_ELEMENTS(corners); i++)
    corners[i] = hp_hsl_to_rgb((HpHsl){i / 6.0, 1, lightness});
  hp_fill_gradient(cr, box, corners, G_N_ELEMENTS(corners));
  fade_to_grey(cr, box, lightness);
}

static void find_point(Edge *edge, int index)
{
  edge->chroma[index] =
      hp_gamut_find_most_chroma(edge->gamut, (double)index / (EDGE_POINTS - 1), edge->hue);
}

static double interpolate(const Edge *edge, int from, int to, int index)
{
  return edge->chroma[from] +
         (edge->chroma[to] - edge->chroma[from]) * (index - from) / (to - from);
}

static void fill_between(Edge *edge, int from, int to)
{
  int middle = (from + to) / 2;

  if (middle == from)
    return;
  find_point(edge, middle);
  if (fabs(edge->chroma[middle] - interpolate(edge, from, to, middle)) > EDGE_TOLERANCE) {
    fill_between(edge, from, middle);
    fill_between(edge, middle, to);
    return;
  }
  for (int i = from + 1; i < to; i++)
    edge->chroma[i] = interpolate(edge, from, to, i);
}

static Edge find_edge(HpGamut gamut, double hue)
{
  Edge edge = {gamut, hue};

  for (int i = EDGE_STRIDE; i < EDGE_POINTS; i += EDGE_STRIDE) {
    find_point(&edge, i);
    fill_between(&edge, i - EDGE_STRIDE, i);
  }
  return edge;
}

/* Beyond the edge, a row goes on in its last colour. */
static cairo_surface_t *sample_lc(const Edge *edge)
{
  cairo_surface_t *image = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, COLUMNS, ROWS);
  guchar *data = cairo_image_surface_get_data(image);
  HpLab unit = hp_lch_to_lab((HpLch){0, 1, edge->hue});

  for (gsize y = 0; data && y < ROWS; y++) {
    guint32 *row = (guint32 *)(data + y * cairo_image_surface_get_stride(image));
    double lightness = 1 - (double)y / (ROWS - 1);
    double most = edge->chroma[(ROWS - 1 - y) * (EDGE_POINTS - 1) / (ROWS - 1)];
    double chroma = -1;

    for (int x = 0; x < COLUMNS; x++) {
      if (chroma == most) {
        row[x] = row[x - 1];
        continue;
      }
      chroma = MIN(HP_FULL_CHROMA * x / (COLUMNS - 1), most);
      HpRgb linear = hp_oklab_to_linear((HpLab){lightness, chroma * unit.a, chroma * unit.b});
      row[x] = 0xff000000 | hp_linear_pack(linear);
    }
  }
  cairo_surface_mark_dirty(image);
  return image;
}

/* Returns the number of corners. */
static int place_edge(const Edge *edge, HpBox box, HpLinePoint corners[EDGE_POINTS])
{
  for (int i = 0; i < EDGE_POINTS; i++)
    corners[i] = (HpLinePoint){box.x + box.width * edge->chroma[i] / HP_FULL_CHROMA,
                               box.y + box.height * (1 - (double)i / (EDGE_POINTS - 1))};
  return hp_line_simplify(corners, EDGE_POINTS);
}

/* White in a dark rim shows on any colour. */
static void stroke_edge(cairo_t *cr, const HpLinePoint *corners, int n_corners)
{
  cairo_set_source_rgba(cr, 0, 0, 0, 0.55);
  cairo_set_line_width(cr, 3);
  hp_line_stroke(cr, corners, n_corners);
  cairo_set_source_rgb(cr, 1, 1, 1);
  cairo_set_line_width(cr, 1.5);
  hp_line_stroke(cr, corners, n_corners);
}

/* Cairo has a quick way to stretch an image only while it does nothing else with it. */
static cairo_pattern_t *stretch_samples(cairo_t *cr, HpBox box, const Edge *edge)
{
  g_autoptr(cairo_surface_t) image = sample_lc(edge);
  g_autoptr(cairo_pattern_t) colors = cairo_pattern_create_for_surface(image);
  cairo_matrix_t to_image;

  cairo_matrix_init(&to_image, (COLUMNS - 1) / box.width, 0, 0, (ROWS - 1) / box.height, 0.5, 0.5);
  cairo_matrix_translate(&to_image, -box.x, -box.y);
  cairo_pattern_set_matrix(colors, &to_image);
  cairo_pattern_set_filter(colors, CAIRO_FILTER_BILINEAR);
  cairo_pattern_set_extend(colors, CAIRO_EXTEND_PAD);
  cairo_push_group(cr);
  cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
  cairo_set_source(cr, colors);
  cairo_paint(cr);
  return cairo_pop_group(cr);
}

void hp_plane_draw_lc(cairo_t *cr, HpBox box, double hue)
{
  Edge p3 = find_edge(HP_GAMUT_P3, hue);
  Edge srgb = find_edge(HP_GAMUT_SRGB, hue);
  HpLinePoint corners[EDGE_POINTS];
  int n_corners = place_edge(&p3, box, corners);

  cairo_save(cr);
  cairo_rectangle(cr, box.x, box.y, box.width, box.height);
  cairo_clip(cr);

  g_autoptr(cairo_pattern_t) colors = stretch_samples(cr, box, &p3);
  cairo_set_source(cr, colors);
  cairo_paint_with_alpha(cr, HP_BEYOND_P3_STRENGTH);
  for (int i = 0; i < n_corners; i++)
    cairo_line_to(cr, corners[i].x, corners[i].y);
  cairo_fill(cr);
  cairo_set_dash(cr, (double[]){4, 3}, 2, 0);
  stroke_edge(cr, corners, n_corners);
  cairo_set_dash(cr, NULL, 0, 0);
  stroke_edge(cr, corners, place_edge(&srgb, box, corners));
  cairo_restore(cr);
}
