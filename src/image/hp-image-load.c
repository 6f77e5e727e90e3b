#include "hp-image-load.h"

#include "hp-decoder.h"
#include "hp-error.h"
#include "hp-i18n.h"

#include <gdk-pixbuf/gdk-pixbuf.h>
#include <string.h>

static gboolean starts_with(const guint8 *head, gsize size, const char *signature)
{
  return size >= strlen(signature) && memcmp(head, signature, strlen(signature)) == 0;
}

static char *find_loader(const char *content_type)
{
  g_autoptr(GSList) formats = gdk_pixbuf_get_formats();

  for (const GSList *link = formats; link; link = link->next) {
    g_auto(GStrv) types = gdk_pixbuf_format_get_mime_types(link->data);

    for (char **type = types; *type; type++)
      if (g_content_type_equals(*type, content_type))
        return gdk_pixbuf_format_get_name(link->data);
  }
  return NULL;
}

/* GdkPixbuf's name for the format, or NULL. The contents decide; `name` may be NULL. */
static char *find_format(const guint8 *head, gsize size, const char *name)
{
  if (starts_with(head, size, "\xff\xd8\xff"))
    return g_strdup("jpeg");
  if (starts_with(head, size, "\x89PNG"))
    return g_strdup("png");

  /* Targa has no signature, and is easily taken for a Windows cursor. */
  g_autofree char *lower = g_ascii_strdown(name ? name : "", -1);
  if (g_str_has_suffix(lower, ".tga"))
    return find_loader("image/x-tga");

  g_autofree char *type = g_content_type_guess(NULL, head, MIN(size, HP_IMAGE_SNIFF_SIZE), NULL);
  return find_loader(type);
}

gboolean hp_image_sniff(const void *head, gsize size)
{
  g_autofree char *format = find_format(head, size, NULL);

  return format != NULL;
}

static gboolean decode(HpDecoder *decoder, const char *name)
{
  if (!hp_decoder_read(decoder))
    return FALSE;

  g_autofree char *format = find_format(decoder->chunk, decoder->chunk_size, name);
  if (!format)
    return hp_fail(&decoder->error, _("This is not an image in a known format"));
  if (g_str_equal(format, "jpeg"))
    return hp_decode_jpeg(decoder);
  if (g_str_equal(format, "png"))
    return hp_decode_png(decoder);
  return hp_decode_pixbuf(decoder, format);
}

static HpImage *load_stream(GInputStream *stream, goffset size, const char *name,
                            const HpProgress *progress, GError **error)
{
  g_autoptr(HpDecoder) decoder = hp_decoder_new(stream, size, progress);
  HpImage *image = decode(decoder, name) ? hp_decoder_finish(decoder) : NULL;

  if (!image)
    g_propagate_error(error, g_steal_pointer(&decoder->error));
  return image;
}

HpImage *hp_image_load_file(GFile *file, const HpProgress *progress, GError **error)
{
  GCancellable *cancellable = hp_progress_get_cancellable(progress);
  g_autoptr(GFileInputStream) stream = g_file_read(file, cancellable, error);
  if (!stream)
    return NULL;

  g_autoptr(GFileInfo) info =
      g_file_input_stream_query_info(stream, G_FILE_ATTRIBUTE_STANDARD_SIZE, cancellable, NULL);
  guint64 size = info ? g_file_info_get_attribute_uint64(info, G_FILE_ATTRIBUTE_STANDARD_SIZE) : 0;
  g_autofree char *base = g_file_get_basename(file);
  g_autofree char *name = g_filename_display_name(base ? base : "");
  HpImage *image = load_stream(G_INPUT_STREAM(stream), (goffset)size, name, progress, error);
  if (!image)
    g_prefix_error(error, "%s: ", name);
  return image;
}

HpImage *hp_image_load_path(const char *path, const HpProgress *progress, GError **error)
{
  /* g_file_new_for_path() would load GVfs and connect to the session bus. */
  g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), path);

  return hp_image_load_file(file, progress, error);
}

HpImage *hp_image_load_bytes(GBytes *bytes, const HpProgress *progress, GError **error)
{
  g_autoptr(GInputStream) stream = g_memory_input_stream_new_from_bytes(bytes);

  return load_stream(stream, (goffset)g_bytes_get_size(bytes), NULL, progress, error);
}
