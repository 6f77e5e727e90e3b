#include "hp-incoming.h"

#include "hp-drop-target.h"
#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-open.h"
#include "hp-paste.h"
#include "hp-patch.h"
#include "hp-signal.h"

#define CHUNK_SIZE 65536

typedef struct {
  HpWorkspace *workspace;
  HpOfferFunc take_color;
  GObject *taker;
  GdkClipboard *clipboard; /* or else */
  GdkDrop *drop;
  gsize kind;
  GByteArray *received;
  GBytes *text;  /* that is not one colour, but may be several */
  GError *error; /* the first, which is about the likeliest form */
} Transfer;

static void take_reading(const Transfer *self, HpReading *reading)
{
  self->take_color(self->taker, &reading->color);
  if (reading->guess == HP_GUESS_NONE)
    return;

  g_autoptr(HpOffer) offer = hp_offer_new_for_reading(reading, self->take_color, self->taker);
  hp_workspace_offer(self->workspace, offer);
}

static gboolean take_value(const Transfer *self, GBytes *bytes, GError **error)
{
  HpReading reading = {0};

  if (!hp_parse_color(g_bytes_get_data(bytes, NULL), (gssize)g_bytes_get_size(bytes), NULL,
                      &reading.color, error))
    return FALSE;
  take_reading(self, &reading);
  return TRUE;
}

/* Four 16-bit channels, in this machine's byte order. */
static gboolean take_x_color(const Transfer *self, GBytes *bytes, GError **error)
{
  guint16 channels[4] = {0, 0, 0, G_MAXUINT16};
  gsize size = g_bytes_get_size(bytes);

  if (size != sizeof channels && size != 3 * sizeof *channels)
    return FALSE;
  memcpy(channels, g_bytes_get_data(bytes, NULL), size);

  double top = G_MAXUINT16;
  HpColor color = {{channels[0] / top, channels[1] / top, channels[2] / top}, channels[3] / top};
  take_reading(self, &(HpReading){.color = hp_value_plain(color)});
  return TRUE;
}

static gboolean take_files(const Transfer *self, GBytes *bytes, GError **error)
{
  g_autofree char *text = g_strndup(g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes));
  g_auto(GStrv) uris = g_uri_list_extract_uris(text);
  gboolean any = FALSE;

  for (char **uri = uris; *uri; uri++) {
    g_autofree char *path = g_filename_from_uri(*uri, NULL, NULL);
    if (path)
      hp_open_file(self->workspace, path);
    any |= path != NULL;
  }
  return any || hp_fail(error, _("Only files on this computer can be used"));
}

static gboolean take_text(const Transfer *self, GBytes *bytes, GError **error)
{
  gsize size = 0;
  const char *text = g_bytes_get_data(bytes, &size);
  HpReading reading;

  /* Some programs send the terminator too. */
  size -= text[size - 1] == '\0';
  if (!hp_workspace_parse(self->workspace, text, (gssize)size, &reading, error))
    return FALSE;
  take_reading(self, &reading);
  return TRUE;
}

static gboolean take_picture(const Transfer *self, GBytes *bytes, GError **error)
{
  hp_workspace_ask_for_page(self->workspace, "image");
  hp_picture_open(hp_workspace_get_picture(self->workspace), NULL, bytes);
  return TRUE;
}

/* Tried in this order, until one is taken. Bytes are read rather than GTK's own values, which
 * would lose a picture's profile and read text of any length. */
static const struct {
  const char *mime_types[8];
  gsize enough; /* reading stops beyond this */
  gboolean (*take)(const Transfer *self, GBytes *bytes, GError **error);
} kinds[] = {
    {{HP_VALUE_MIME_TYPE}, HP_PARSE_MAX_BYTES + 1, take_value},
    {{"application/x-color"}, 8, take_x_color},
    {{"text/uri-list"}, 1 << 20, take_files},
    {{"text/plain;charset=utf-8", "text/plain"}, HP_PASTE_MAX_BYTES + 1, take_text},
    {{"image/png", "image/tiff", "image/jpeg", "image/webp", "image/bmp", "image/gif"},
     1 << 30,
     take_picture},
};

static void try_kinds(Transfer *self);

static void finish(Transfer *self, gboolean taken)
{
  if (!taken && self->text)
    hp_open_text(self->workspace, self->text, self->error->message);
  else if (!taken)
    hp_workspace_report(self->workspace, self->error ? self->error->message
                                                     : _("There is no colour, image or file here"));
  if (self->drop)
    gdk_drop_finish(self->drop, taken ? GDK_ACTION_COPY : 0);
  g_clear_object(&self->drop);
  g_clear_pointer(&self->text, g_bytes_unref);
  g_clear_error(&self->error);
  g_object_unref(self->taker);
  g_object_unref(self->workspace);
  g_free(self);
}

static void take_received(Transfer *self, gboolean whole)
{
  g_autoptr(GBytes) bytes = g_byte_array_free_to_bytes(g_steal_pointer(&self->received));

  if (whole && g_bytes_get_size(bytes) > 0 &&
      kinds[self->kind].take(self, bytes, self->error ? NULL : &self->error)) {
    finish(self, TRUE);
    return;
  }
  if (whole && self->error && kinds[self->kind].take == take_text)
    self->text = g_bytes_ref(bytes);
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
  GdkContentFormats *formats =
      self->drop ? gdk_drop_get_formats(self->drop) : gdk_clipboard_get_formats(self->clipboard);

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
    gdk_clipboard_read_async(self->clipboard, types, G_PRIORITY_DEFAULT, NULL, opened_cb, self);
}

static gsize find_first_kind(GdkDrop *drop)
{
  gsize kind = 0;

  while (kind < G_N_ELEMENTS(kinds) && !find_offered(gdk_drop_get_formats(drop), kind))
    kind++;
  return kind;
}

static Transfer *create_transfer(HpWorkspace *workspace, HpOfferFunc take_color, GObject *taker)
{
  Transfer *self = g_new0(Transfer, 1);

  self->workspace = g_object_ref(workspace);
  self->take_color = take_color;
  self->taker = g_object_ref(taker);
  return self;
}

/* The swatch dropped back on its own window must not round the colour. */
static void make_current_cb(gpointer workspace, gpointer color)
{
  HpValue current = hp_workspace_get_color(workspace);

  hp_color_model_set_color(hp_workspace_get_model(workspace),
                           hp_value_equal(color, &current) ? current : *(const HpValue *)color);
}

void hp_incoming_paste(GtkWidget *widget, HpWorkspace *workspace)
{
  Transfer *self = create_transfer(workspace, make_current_cb, G_OBJECT(workspace));

  self->clipboard = gtk_widget_get_clipboard(widget);
  try_kinds(self);
}

gboolean hp_incoming_has_color(GdkDrop *drop)
{
  gsize kind = find_first_kind(drop);

  return kind < G_N_ELEMENTS(kinds) && kinds[kind].take != take_files &&
         kinds[kind].take != take_picture;
}

void hp_incoming_read_drop(GdkDrop *drop, HpWorkspace *workspace, HpOfferFunc take_color,
                           GObject *taker)
{
  Transfer *self = create_transfer(workspace, take_color, taker);

  self->drop = g_object_ref(drop);
  try_kinds(self);
}

static gboolean accept_cb(HpWorkspace *workspace, GdkDrop *drop)
{
  return find_first_kind(drop) < G_N_ELEMENTS(kinds);
}

static gboolean drop_cb(HpWorkspace *workspace, GdkDrop *drop)
{
  hp_incoming_read_drop(drop, workspace, make_current_cb, G_OBJECT(workspace));
  return TRUE;
}

static void set_up_target(GtkDropTargetAsync *target, gpointer workspace)
{
  hp_connect(target, "accept", accept_cb, workspace);
  hp_connect(target, "drop", drop_cb, workspace);
}

void hp_incoming_accept_drops(GtkWidget *widget, HpWorkspace *workspace)
{
  hp_drop_target_add(widget, set_up_target, workspace);
}
