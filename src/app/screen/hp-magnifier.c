#include "hp-magnifier.h"

#include "hp-canvas.h"

#define BORDER 2
#define CELL 12
#define REACH 5 /* pixels shown on each side of the middle one */
#define VIEW ((2 * REACH + 1) * CELL)

G_STATIC_ASSERT(VIEW + 2 * BORDER == HP_MAGNIFIER_WIDTH);

guint32 hp_magnifier_get_pixel(cairo_surface_t *shot, int x, int y)
{
  const guchar *row =
      cairo_image_surface_get_data(shot) + (gsize)y * cairo_image_surface_get_stride(shot);

  return ((const guint32 *)row)[x] & 0xffffff;
}

static void fill(cairo_t *cr, guint32 packed, double x, double y, double width, double height)
{
  HpRgb rgb = hp_rgb_unpack(packed);

  cairo_set_source_rgb(cr, rgb.r, rgb.g, rgb.b);
  cairo_rectangle(cr, x, y, width, height);
  cairo_fill(cr);
}

static void draw_cells(cairo_t *cr, cairo_surface_t *shot, int x, int y)
{
  int right = MIN(x + REACH, cairo_image_surface_get_width(shot) - 1);
  int bottom = MIN(y + REACH, cairo_image_surface_get_height(shot) - 1);

  for (int row = MAX(y - REACH, 0); row <= bottom; row++)
    for (int column = MAX(x - REACH, 0); column <= right; column++)
      fill(cr, hp_magnifier_get_pixel(shot, column, row), BORDER + (column - x + REACH) * CELL,
           BORDER + (row - y + REACH) * CELL, CELL, CELL);
}

void hp_magnifier_draw(cairo_t *cr, cairo_surface_t *shot, int x, int y)
{
  guint32 packed = hp_magnifier_get_pixel(shot, x, y);
  const int middle = BORDER + REACH * CELL;
  g_autoptr(PangoLayout) layout = pango_cairo_create_layout(cr);
  g_autoptr(PangoFontDescription) font = pango_font_description_from_string("Monospace 14px");
  HpCanvas canvas = {.cr = cr, .layout = layout, .ink = {1, 1, 1}};
  char hex[HP_HEX_SIZE];

  fill(cr, 0xffffff, 0, 0, HP_MAGNIFIER_WIDTH, HP_MAGNIFIER_HEIGHT);
  fill(cr, 0x242424, 1, 1, HP_MAGNIFIER_WIDTH - 2, HP_MAGNIFIER_HEIGHT - 2);
  draw_cells(cr, shot, x, y);

  /* A black and a white ring show on any colour. */
  fill(cr, 0x000000, middle - 2, middle - 2, CELL + 4, CELL + 4);
  fill(cr, 0xffffff, middle - 1, middle - 1, CELL + 2, CELL + 2);
  fill(cr, packed, middle, middle, CELL, CELL);

  pango_layout_set_font_description(layout, font);
  hp_canvas_draw_text(&canvas, HP_TEXT_BOLD,
                      hp_color_to_hex(hp_color_unpack(packed << 8 | 0xff), hex),
                      HP_MAGNIFIER_WIDTH / 2.0, (BORDER + VIEW + HP_MAGNIFIER_HEIGHT) / 2.0, 0.5);
}
