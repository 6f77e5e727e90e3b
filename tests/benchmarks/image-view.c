/* A frame of the window must cost the same for a picture of 120 megapixels as for one of 12. */
#include "hp-fixture.h"
#include "hp-pyramid.h"

#include <stdio.h>

#define VIEW_WIDTH 1920
#define VIEW_HEIGHT 1080
#define MAX_RATIO 1.5

/* At each of these, both pictures fill the view. */
static const double zooms[] = {8, 1, 0.7, 0.51, 0.46};

typedef struct {
  HpPyramid *pyramid;
  HpView view;
  HpPixels shown;
  HpPixels adjusted;
} Frame;

static void render(gpointer data)
{
  const Frame *frame = data;

  hp_pyramid_render(frame->pyramid, frame->view, &frame->shown);
}

static void adjust(gpointer data)
{
  const Frame *frame = data;

  hp_pixels_adjust(&frame->shown, &frame->adjusted, (HpAdjustment){0.125, 1.1, 1.4});
}

/* Returns the seconds for a frame at each zoom, added up. */
static double time_frames(int width, int height)
{
  g_autoptr(HpImage) image = hp_fixture_noise_image(width, height, 3);
  gint64 start = g_get_monotonic_time();
  g_autoptr(HpPyramid) pyramid = hp_pyramid_new(image, NULL);
  double total = 0;

  printf("%d × %d: pyramid %.0f ms\n", width, height,
         (double)(g_get_monotonic_time() - start) / 1e3);

  Frame frame = {pyramid, .shown = hp_fixture_noise(VIEW_WIDTH, VIEW_HEIGHT, 4, 0),
                 .adjusted = hp_fixture_noise(VIEW_WIDTH, VIEW_HEIGHT, 4, 0)};
  for (gsize i = 0; i < G_N_ELEMENTS(zooms); i++) {
    frame.view.zoom = zooms[i];
    double rendering = hp_fixture_time(render, &frame);
    double adjusting = hp_fixture_time(adjust, &frame);

    printf("  zoom %g: render %.1f ms, adjust %.1f ms\n", zooms[i], rendering * 1e3,
           adjusting * 1e3);
    total += rendering + adjusting;
  }
  g_free(frame.shown.data);
  g_free(frame.adjusted.data);
  return total;
}

int main(void)
{
  double small = time_frames(4243, 2828);
  double ratio = time_frames(13416, 8944) / small;

  printf("frame time, 120 over 12 megapixels: %.2f (target: at most %g)\n", ratio, MAX_RATIO);
  return ratio > MAX_RATIO;
}
