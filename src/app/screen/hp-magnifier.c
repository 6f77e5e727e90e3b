#include "hp-magnifier.h"

#include "hp-canvas.h"

#define BORDER 2
#define VIEW 156
#define WIDTH (VIEW + 2 * BORDER)
#define ROW 26
#define PADDING 7
#define SWATCH 16
#define N_TAKEN_SHOWN 6

#define USUAL_ZOOM 2
static const int cell_sizes[] = {4, 8, 12, 20, 28};

void hp_magnifier_zoom(HpMagnifier *self, int steps)
{
  int most = (int)G_N_ELEMENTS(cell_sizes) - 1 - USUAL_ZOOM;

  self->zoom = CLAMP(self->zoom + steps, -USUAL_ZOOM, most);
}

static guint32 sample(const HpMagnifier *self, int x, int y, int size)
{
  return hp_rgb_pack(hp_image_sample(self->screen, x, y, size, HP_ADJUSTMENT_NONE).rgb);
}

guint32 hp_magnifier_get_color(const HpMagnifier *self)
{
  return sample(self, self->x, self->y, self->average);
}

static void use_color(cairo_t *cr, guint32 packed)
{
  HpRgb rgb = hp_rgb_unpack(packed);

  cairo_set_source_rgb(cr, rgb.r, rgb.g, rgb.b);
}

static void fill(cairo_t *cr, guint32 packed, HpBox box)
{
  use_color(cr, packed);
  cairo_rectangle(cr, box.x, box.y, box.width, box.height);
  cairo_fill(cr);
}

/* A line one pixel wide, `distance` pixels outside the box. */
static void outline(cairo_t *cr, guint32 packed, HpBox box, int distance)
{
  double out = distance + 0.5;

  use_color(cr, packed);
  cairo_set_line_width(cr, 1);
  cairo_rectangle(cr, box.x - out, box.y - out, box.width + 2 * out, box.height + 2 * out);
  cairo_stroke(cr);
}

/* The pixels of the screen that are within `reach` of the pointer. */
static cairo_rectangle_int_t get_around(const HpMagnifier *self, int reach)
{
  const HpPixels *pixels = hp_image_get_pixels(self->screen);
  int left = MAX(self->x - reach, 0);
  int top = MAX(self->y - reach, 0);

  return (cairo_rectangle_int_t){left, top, MIN(self->x + reach + 1, pixels->width) - left,
                                 MIN(self->y + reach + 1, pixels->height) - top};
}

static HpBox enlarge(const HpMagnifier *self, cairo_rectangle_int_t area)
{
  double cell = cell_sizes[USUAL_ZOOM + self->zoom];
  double middle = BORDER + (VIEW - cell) / 2;

  return (HpBox){middle + (area.x - self->x) * cell, middle + (area.y - self->y) * cell,
                 area.width * cell, area.height * cell};
}

static void draw_view(const HpMagnifier *self, cairo_t *cr)
{
  cairo_rectangle_int_t shown =
      get_around(self, VIEW / 2 / cell_sizes[USUAL_ZOOM + self->zoom] + 1);
  HpBox averaged = enlarge(self, get_around(self, self->average / 2));

  cairo_save(cr);
  cairo_rectangle(cr, BORDER, BORDER, VIEW, VIEW);
  cairo_clip(cr);
  for (int y = shown.y; y < shown.y + shown.height; y++)
    for (int x = shown.x; x < shown.x + shown.width; x++)
      fill(cr, sample(self, x, y, 1), enlarge(self, (cairo_rectangle_int_t){x, y, 1, 1}));

  /* A white and a black ring show on any colour. */
  outline(cr, 0xffffff, averaged, 0);
  outline(cr, 0x000000, averaged, 1);
  cairo_restore(cr);
}

static void draw_swatch(cairo_t *cr, guint32 packed, double x, double middle)
{
  HpBox box = {x, middle - SWATCH / 2.0, SWATCH, SWATCH};

  fill(cr, packed, box);
  outline(cr, 0x909090, box, 0);
}

static void draw_reading(const HpMagnifier *self, const HpCanvas *canvas, double middle)
{
  guint32 packed = hp_magnifier_get_color(self);
  g_autofree char *size = g_strdup_printf("%d×%d", self->average, self->average);
  char hex[HP_HEX_SIZE];

  draw_swatch(canvas->cr, packed, PADDING, middle);
  hp_canvas_draw_text(canvas, HP_TEXT_BOLD,
                      hp_color_to_hex(hp_color_unpack(packed << 8 | 0xff), hex),
                      2 * PADDING + SWATCH, middle, 0);
  if (self->average > 1)
    hp_canvas_draw_text(canvas, HP_TEXT_BOLD, size, WIDTH - PADDING, middle, 1);
}

/* The newest of them, and how many there are. */
static void draw_taken(const HpCanvas *canvas, const guint32 *taken, guint n_taken, double middle)
{
  g_autofree char *count = g_strdup_printf("%u", n_taken);
  guint n_shown = MIN(n_taken, N_TAKEN_SHOWN);

  for (guint i = 0; i < n_shown; i++)
    draw_swatch(canvas->cr, taken[n_taken - n_shown + i], PADDING + i * (SWATCH + 4), middle);
  hp_canvas_draw_text(canvas, HP_TEXT_PLAIN, count, WIDTH - PADDING, middle, 1);
}

cairo_surface_t *hp_magnifier_create_panel(int width, int height, int scale)
{
  cairo_surface_t *panel =
      cairo_image_surface_create(CAIRO_FORMAT_RGB24, width * scale, height * scale);

  cairo_surface_set_device_scale(panel, scale, scale);

  g_autoptr(cairo_t) cr = cairo_create(panel);
  fill(cr, 0xffffff, (HpBox){0, 0, width, height});
  fill(cr, 0x242424, (HpBox){1, 1, width - 2, height - 2});
  return panel;
}

cairo_surface_t *hp_magnifier_draw(const HpMagnifier *self, const guint32 *taken, guint n_taken,
                                   int scale)
{
  cairo_surface_t *panel =
      hp_magnifier_create_panel(WIDTH, WIDTH + (n_taken > 0 ? 2 : 1) * ROW, scale);
  g_autoptr(cairo_t) cr = cairo_create(panel);
  g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
  g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Monospace 14px");
  HpCanvas canvas = {.cr = cr, .layout = layout, .ink = {1, 1, 1}};
  double middle = BORDER + VIEW + 1 + ROW / 2.0;

  pango_layout_set_font_description(layout, font);
  draw_view(self, cr);
  draw_reading(self, &canvas, middle);
  if (n_taken > 0) {
    fill(cr, 0x484848, (HpBox){1, middle + ROW / 2.0 - 1, WIDTH - 2, 1});
    draw_taken(&canvas, taken, n_taken, middle + ROW);
  }
  return panel;
}
