#include "hp-incoming.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-image-load.h"
#include "hp-image-page.h"
#include "hp-palette-format.h"
#include "hp-palettes-page.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

#include <stdio.h>

#define CHUNK_SIZE 65536

static gboolean is_open(HpWindow *window)
{
  return gtk_window_get_application(GTK_WINDOW(window)) != NULL;
}

/* A file with a picture's name that is nothing known still gets the Image page's message. */
static gboolean is_picture(const char *path)
{
  guchar head[HP_IMAGE_SNIFF_SIZE];
  /* A pipe can be read only once. */
  FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? fopen(path, "rbe") : NULL;
  gsize size = file ? fread(head, 1, sizeof head, file) : 0;

  if (file)
    (void)fclose(file);
  if (hp_image_sniff(head, size))
    return TRUE;

  g_autofree char *type = g_content_type_guess(path, NULL, 0, NULL);
  return g_str_has_prefix(type, "image/") && !hp_palette_format_for_path(path);
}

static void sniff_in_thread(GTask *task, gpointer source, gpointer path, GCancellable *cancellable)
{
  g_task_return_boolean(task, is_picture(path));
}

static void sniffed_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr(HpWindow) window = data;
  const char *path = g_task_get_task_data(G_TASK(result));

  if (!is_open(window))
    return;
  if (g_task_propagate_boolean(G_TASK(result), NULL))
    hp_image_page_open(HP_IMAGE_PAGE(hp_window_show_page(window, "image")), path);
  else
    hp_palettes_page_import(HP_PALETTES_PAGE(hp_window_show_page(window, "palettes")), path);
}

void hp_incoming_open_file(HpWindow *window, const char *path)
{
  g_autoptr(GTask) task = g_task_new(NULL, NULL, sniffed_cb, g_object_ref(window));

  g_task_set_task_data(task, g_strdup(path), g_free);
  g_task_run_in_thread(task, sniff_in_thread);
}

static void take_parsed(HpWindow *window, const HpParsed *parsed)
{
  HpColor current = hp_workspace_get_color(hp_window_get_workspace(window));

  /* The swatch dropped back on its own window must not round the colour. */
  if (parsed->has_hue || parsed->mapped || hp_color_pack(parsed->color) != hp_color_pack(current))
    hp_window_set_parsed(window, parsed);
}

/* Four 16-bit channels, in this machine's byte order. */
static gboolean take_x_color(HpWindow *window, GBytes *bytes, GError **error)
{
  guint16 channels[4] = {0, 0, 0, G_MAXUINT16};
  gsize size = g_bytes_get_size(bytes);

  if (size != sizeof channels && size != 3 * sizeof *channels)
    return FALSE;
  memcpy(channels, g_bytes_get_data(bytes, NULL), size);

  double top = G_MAXUINT16;
  HpColor color = {{channels[0] / top, channels[1] / top, channels[2] / top}, channels[3] / top};
  take_parsed(window, &(HpParsed){.color = color});
  return TRUE;
}

static gboolean take_files(HpWindow *window, GBytes *bytes, GError **error)
{
  g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
  g_auto(GStrv) uris = g_uri_list_extract_uris(text);
  gboolean any = FALSE;

  for (char **uri = uris; *uri; uri++) {
    g_autofree char *path = g_filename_from_uri(*uri, NULL, NULL);
    if (path)
      hp_incoming_open_file(window, path);
    any |= path != NULL;
  }
  return any || hp_fail(error, _("Only files on this computer can be used"));
}

static gboolean take_text(HpWindow *window, GBytes *bytes, GError **error)
{
  gsize size = 0;
  const char *text = g_bytes_get_data(bytes, &size);
  HpParsed parsed;

  /* Some programs send the terminator too. */
  size -= text[size - 1] == '\0';
  if (!hp_workspace_parse(hp_window_get_workspace(window), text, (gssize)size, &parsed, error))
    return FALSE;
  take_parsed(window, &parsed);
  return TRUE;
}

static gboolean take_picture(HpWindow *window, GBytes *bytes, GError **error)
{
  hp_image_page_open_bytes(HP_IMAGE_PAGE(hp_window_show_page(window, "image")), bytes);
  return TRUE;
}

/* Tried in this order, until one is taken. Bytes are read rather than GTK's own values, which
 * would lose a picture's profile and read text of any length. */
static const struct {
  const char *mime_types[8];
  gsize enough; /* reading stops beyond this */
  gboolean (*take)(HpWindow *window, GBytes *bytes, GError **error);
} kinds[] = {
    {{"application/x-color"}, 8, take_x_color},
    {{"text/uri-list"}, 1 << 20, take_files},
    {{"text/plain;charset=utf-8", "text/plain"}, HP_PARSE_MAX_BYTES + 1, take_text},
    {{"image/png", "image/tiff", "image/jpeg", "image/webp", "image/bmp", "image/gif"},
     1 << 30,
     take_picture},
};

typedef struct {
  HpWindow *window;
  GdkDrop *drop; /* NULL for the clipboard */
  gsize kind;
  GByteArray *received;
  GError *error; /* the first, which is about the likeliest form */
} Transfer;

static void try_kinds(Transfer *self);

static void finish(Transfer *self, gboolean taken)
{
  if (!taken && is_open(self->window))
    hp_widget_toast(self->window, "%s",
                    self->error ? self->error->message
                                : _("There is no colour, image or file here"));
  if (self->drop)
    gdk_drop_finish(self->drop, taken ? GDK_ACTION_COPY : 0);
  g_clear_object(&self->drop);
  g_clear_error(&self->error);
  g_object_unref(self->window);
  g_free(self);
}

static void take_received(Transfer *self, gboolean whole)
{
  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(g_steal_pointer(&self->received));

  if (whole && is_open(self->window) && g_bytes_get_size(bytes) > 0 &&
      kinds[self->kind].take(self->window, bytes, self->error ? NULL : &self->error)) {
    finish(self, TRUE);
    return;
  }
  self->kind++;
  try_kinds(self);
}

static void chunk_read_cb(GObject *stream, GAsyncResult *result, gpointer data)
{
  Transfer *self = data;
  g_autoptr(GBytes) chunk = g_input_stream_read_bytes_finish(G_INPUT_STREAM(stream), result, NULL);
  gsize size = chunk ? g_bytes_get_size(chunk) : 0;

  if (size > 0)
    g_byte_array_append(self->received, g_bytes_get_data(chunk, NULL), size);
  if (size > 0 && self->received->len <= kinds[self->kind].enough)
    g_input_stream_read_bytes_async(G_INPUT_STREAM(stream), CHUNK_SIZE, G_PRIORITY_DEFAULT, NULL,
                                    chunk_read_cb, self);
  else
    take_received(self, chunk != NULL);
}

static void opened_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  Transfer *self = data;
  const char *mime_type = NULL;
  g_autoptr(GInputStream) stream =
      self->drop ? gdk_drop_read_finish(self->drop, result, &mime_type, NULL)
                 : gdk_clipboard_read_finish(GDK_CLIPBOARD(source), result, &mime_type, NULL);

  self->received = g_byte_array_new();
  if (stream)
    g_input_stream_read_bytes_async(stream, CHUNK_SIZE, G_PRIORITY_DEFAULT, NULL, chunk_read_cb,
                                    self);
  else
    take_received(self, FALSE);
}

static const char *find_offered(GdkContentFormats *formats, gsize kind)
{
  for (const char *const *type = kinds[kind].mime_types; *type; type++)
    if (gdk_content_formats_contain_mime_type(formats, *type))
      return *type;
  return NULL;
}

static void try_kinds(Transfer *self)
{
  GdkClipboard *clipboard = gtk_widget_get_clipboard(GTK_WIDGET(self->window));
  GdkContentFormats *formats =
      self->drop ? gdk_drop_get_formats(self->drop) : gdk_clipboard_get_formats(clipboard);

  while (self->kind < G_N_ELEMENTS(kinds) && !find_offered(formats, self->kind))
    self->kind++;
  if (self->kind == G_N_ELEMENTS(kinds)) {
    finish(self, FALSE);
    return;
  }

  const char *types[] = {find_offered(formats, self->kind), NULL};
  if (self->drop)
    gdk_drop_read_async(self->drop, types, G_PRIORITY_DEFAULT, NULL, opened_cb, self);
  else
    gdk_clipboard_read_async(clipboard, types, G_PRIORITY_DEFAULT, NULL, opened_cb, self);
}

static void begin(HpWindow *window, GdkDrop *drop)
{
  Transfer *self = g_new0(Transfer, 1);

  self->window = g_object_ref(window);
  g_set_object(&self->drop, drop);
  try_kinds(self);
}

void hp_incoming_paste(HpWindow *window)
{
  begin(window, NULL);
}

static gboolean accept_cb(HpWindow *window, GdkDrop *drop)
{
  for (gsize kind = 0; kind < G_N_ELEMENTS(kinds); kind++)
    if (find_offered(gdk_drop_get_formats(drop), kind))
      return TRUE;
  return FALSE;
}

static gboolean drop_cb(HpWindow *window, GdkDrop *drop)
{
  begin(window, drop);
  return TRUE;
}

void hp_incoming_accept_drops(HpWindow *window)
{
  GtkEventController *target = hp_widget_listen(
      window, gtk_drop_target_async_new(NULL, GDK_ACTION_COPY), "accept", G_CALLBACK(accept_cb));

  g_signal_connect_swapped(target, "drop", G_CALLBACK(drop_cb), window);
}
