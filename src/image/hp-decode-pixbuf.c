/* Every format that has a GdkPixbuf loader. */
#include "hp-decoder.h"

#include "hp-container.h"

#include <gdk-pixbuf/gdk-pixbuf.h>

typedef struct {
  HpDecoder *decoder;
  int rows_seen;
} Watch;

static void size_prepared_cb(GdkPixbufLoader *loader, int width, int height, Watch *watch)
{
  /* Asking for no pixels makes a loader stop before it allocates them. */
  if (watch->decoder->error || !hp_decoder_check_size(watch->decoder, width, height))
    gdk_pixbuf_loader_set_size(loader, 0, 0);
}

static void area_updated_cb(GdkPixbufLoader *loader, int x, int y, int width, int height,
                            Watch *watch)
{
  watch->rows_seen = MAX(watch->rows_seen, y + height);
}

/* Gives the loader the whole file, keeps a copy in `contents`, and closes the loader. */
static gboolean feed(HpDecoder *decoder, GdkPixbufLoader *loader, GString *contents)
{
  g_autoptr(GError) error = NULL;

  while (decoder->chunk_size > 0 &&
         gdk_pixbuf_loader_write(loader, decoder->chunk, decoder->chunk_size, &error)) {
    g_string_append_len(contents, (const char *)decoder->chunk, (gssize)decoder->chunk_size);
    if (decoder->error || !hp_decoder_read(decoder))
      break;
  }
  gdk_pixbuf_loader_close(loader, error ? NULL : &error);
  return error ? hp_decoder_fail_damaged(decoder, error->message) : !decoder->error;
}

static int get_number(GdkPixbuf *pixbuf, const char *key, int fallback)
{
  const char *text = gdk_pixbuf_get_option(pixbuf, key);

  return text ? (int)g_ascii_strtoll(text, NULL, 10) : fallback;
}

static void read_metadata(HpDecoder *decoder, GdkPixbuf *pixbuf, const HpContainer *container)
{
  const char *base64 = gdk_pixbuf_get_option(pixbuf, "icc-profile");

  decoder->orientation = get_number(pixbuf, "orientation", container->orientation);
  decoder->depth = MAX(get_number(pixbuf, "bits-per-sample", container->depth), 8);
  if (base64) {
    gsize size = 0;
    guchar *profile = g_base64_decode(base64, &size);

    decoder->profile = g_bytes_new_take(profile, size);
  } else if (container->profile) {
    decoder->profile = g_bytes_new(container->profile, container->profile_size);
  }
}

/* Loaders give RGB for grey, and some add alpha to everything. This finds what is really there. */
static HpLayout find_layout(const HpPixels *pixels)
{
  HpLayout layout = {HP_MODEL_GREY};

  for (int y = 0; y < pixels->height; y++) {
    for (int x = 0; x < pixels->width; x++) {
      const guint8 *pixel = hp_pixels_at(pixels, x, y);

      if (pixel[0] != pixel[1] || pixel[0] != pixel[2])
        layout.model = HP_MODEL_RGB;
      layout.has_alpha |= pixels->n_channels == 4 && pixel[3] != 255;
    }
  }
  return layout;
}

/* Rewrites each row, from its start, in that layout. */
static void repack(const HpPixels *pixels, HpLayout layout, gboolean premultiplied)
{
  int n_colors = layout.model == HP_MODEL_GREY ? 1 : 3;

  for (int y = 0; y < pixels->height; y++) {
    guint8 *dst = hp_pixels_at(pixels, 0, y);

    for (int x = 0; x < pixels->width; x++) {
      const guint8 *src = hp_pixels_at(pixels, x, y);
      int alpha = layout.has_alpha ? src[3] : 255;
      gboolean divide = premultiplied && alpha > 0 && alpha < 255;

      for (int c = 0; c < n_colors; c++)
        *dst++ = divide ? MIN((src[c] * 255 + alpha / 2) / alpha, 255) : src[c];
      if (layout.has_alpha)
        *dst++ = alpha;
    }
  }
}

static gboolean put_pixbuf(HpDecoder *decoder, GdkPixbuf *pixbuf, gboolean premultiplied)
{
  HpPixels pixels = {gdk_pixbuf_get_pixels(pixbuf), gdk_pixbuf_get_rowstride(pixbuf),
                     gdk_pixbuf_get_width(pixbuf), gdk_pixbuf_get_height(pixbuf),
                     gdk_pixbuf_get_n_channels(pixbuf)};
  HpLayout layout = find_layout(&pixels);

  repack(&pixels, layout, premultiplied);
  return hp_decoder_begin(decoder, pixels.width, pixels.height, layout) &&
         hp_decoder_put_rows(decoder, pixels.data, pixels.stride, pixels.height);
}

gboolean hp_decode_pixbuf(HpDecoder *decoder, const char *format)
{
  /* The PNM and Targa loaders log a warning when stopped, so they are not started in vain. */
  HpContainer head = hp_container_inspect(format, decoder->chunk, decoder->chunk_size);
  if (!hp_decoder_check_size(decoder, head.width, head.height))
    return FALSE;

  g_autoptr(GdkPixbufLoader) loader = gdk_pixbuf_loader_new_with_type(format, &decoder->error);
  g_autoptr(GString) contents = g_string_new(NULL);
  Watch watch = {decoder};

  if (!loader)
    return FALSE;
  g_signal_connect(loader, "size-prepared", G_CALLBACK(size_prepared_cb), &watch);
  g_signal_connect(loader, "area-updated", G_CALLBACK(area_updated_cb), &watch);
  if (!feed(decoder, loader, contents))
    return FALSE;

  /* Several loaders report success however early the file ends. PNM states no length, but its
   * loader announces every row. */
  HpContainer container = hp_container_inspect(format, (guint8 *)contents->str, contents->len);
  GdkPixbuf *pixbuf = gdk_pixbuf_loader_get_pixbuf(loader);
  if (!pixbuf || contents->len < container.promised_size ||
      (g_str_equal(format, "pnm") && watch.rows_seen < gdk_pixbuf_get_height(pixbuf)))
    return hp_decoder_fail_cut_short(decoder);

  read_metadata(decoder, pixbuf, &container);
  return put_pixbuf(decoder, pixbuf, container.premultiplied);
}
