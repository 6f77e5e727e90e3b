#include "hp-save-dialog.h"

#include "hp-file-dialog.h"
#include "hp-i18n.h"
#include "hp-image-save.h"
#include "hp-toast.h"

static const struct {
  const char *name;
  HpChannel channel;
} channels[] = {
    {"hue", HP_CHANNEL_HUE}, {"saturation", HP_CHANNEL_SATURATION}, {"value", HP_CHANNEL_VALUE}};

typedef struct {
  GtkWidget *widget; /* weak */
  HpPicture *picture;
  HpImage *image;
  const HpChannel *channel;
  HpSaveDialogFunc closed;
  gboolean started;
} Request;

static void chosen_cb(gpointer data, const char *path)
{
  Request *request = data;

  /* A second launch can open a picture behind the dialog. */
  request->started = request->image == hp_picture_get_contents(request->picture)->image;
  if (request->started)
    hp_picture_save(request->picture, path, request->channel);
  else
    hp_widget_toast(request->widget, "%s", _("Not saved, as another image has been opened"));
}

static void end_request(gpointer data)
{
  Request *request = data;

  if (request->widget && request->closed)
    request->closed(request->widget, request->started);
  g_clear_weak_pointer(&request->widget);
  hp_image_unref(request->image);
  g_object_unref(request->picture);
  g_free(request);
}

static char *suggest_name(const char *name, const char *aspect_name, gboolean is_channel)
{
  const char *dot = strrchr(name, '.');
  g_autofree char *stem = g_strndup(name, dot ? (gsize)(dot - name) : strlen(name));
  /* Channels are data, which JPEG would blur. */
  gboolean same_format = !is_channel && hp_image_check_save_path(name, NULL);

  return g_strconcat(stem, "-", aspect_name, same_format ? dot : ".png", NULL);
}

void hp_save_dialog_show(GtkWidget *widget, HpPicture *picture, const char *aspect_name,
                         HpSaveDialogFunc closed)
{
  const HpPictureContents *contents = hp_picture_get_contents(picture);
  Request *request = g_new(Request, 1);

  *request = (Request){
      .picture = g_object_ref(picture), .image = hp_image_ref(contents->image), .closed = closed};
  g_set_weak_pointer(&request->widget, widget);
  for (gsize i = 0; i < G_N_ELEMENTS(channels); i++)
    if (g_str_equal(channels[i].name, aspect_name))
      request->channel = &channels[i].channel;

  g_autofree char *name = suggest_name(contents->name, aspect_name, request->channel != NULL);
  hp_file_dialog_save(widget, _("Save as PNG or JPEG"), HP_FILES_IMAGES, name, chosen_cb, request,
                      end_request);
}
