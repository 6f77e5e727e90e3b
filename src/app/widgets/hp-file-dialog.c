#include "hp-file-dialog.h"

#include "hp-i18n.h"
#include "hp-palette-format.h"
#include "hp-toast.h"

#include <glib/gstdio.h>

#define WORKSPACE_KEY "hp-file-dialog-workspace"

typedef struct {
  GtkWidget *widget;
  HpWorkspace *workspace;
  GtkFileChooserNative *dialog;
  HpFileChosenFunc chosen;
  gpointer data;
  GDestroyNotify free_data;
  char *extension; /* with its dot, or NULL */
} Request;

static void free_request(gpointer data)
{
  Request *request = data;

  g_signal_handlers_disconnect_by_data(request->dialog, request);
  gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(request->dialog));
  g_object_unref(request->dialog);
  if (request->free_data)
    request->free_data(request->data);
  g_free(request->extension);
  g_free(request);
}

static void deliver(const Request *request, GFile *file)
{
  g_autofree char *path = g_file_get_path(file);
  g_autofree char *name = g_file_get_basename(file);

  if (!path) {
    hp_widget_toast(request->widget, "%s", _("Only files on this computer can be used"));
    return;
  }

  g_autofree char *folder = g_path_get_dirname(path);
  g_settings_set_value(hp_workspace_get_settings(request->workspace), "last-folder",
                       g_variant_new_bytestring(folder));
  if (!request->extension || strchr(name, '.')) {
    request->chosen(request->data, path);
    return;
  }

  /* The dialog has not asked about replacing this one. */
  g_autofree char *completed = g_strconcat(path, request->extension, NULL);
  g_autofree char *shown = g_filename_display_basename(completed);
  if (g_file_test(completed, G_FILE_TEST_EXISTS))
    hp_widget_toast(request->widget, _("“%s” exists already; type its whole name to replace it"),
                    shown);
  else
    request->chosen(request->data, completed);
}

static void response_cb(Request *request, int response)
{
  g_object_steal_data(G_OBJECT(request->widget), "hp-file-request");
  if (response == GTK_RESPONSE_ACCEPT) {
    g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(request->dialog));
    if (file)
      deliver(request, file);
  }
  free_request(request);
}

static HpWorkspace *find_workspace(GtkWindow *window)
{
  while (gtk_window_get_transient_for(window))
    window = gtk_window_get_transient_for(window);
  return g_object_get_data(G_OBJECT(window), WORKSPACE_KEY);
}

/* Given a folder that it cannot list, GTK's dialog complains or goes to one further up. */
static gboolean try_folder(const Request *request, const char *path)
{
  if (!path || !g_file_test(path, G_FILE_TEST_IS_DIR) || g_access(path, R_OK | X_OK) != 0)
    return FALSE;

  g_autoptr(GFile) folder = g_file_new_for_path(path);
  return gtk_file_chooser_set_current_folder(GTK_FILE_CHOOSER(request->dialog), folder, NULL);
}

static void choose_folder(const Request *request, HpFiles files)
{
  const char *picture = hp_picture_get_contents(hp_workspace_get_picture(request->workspace))->path;
  g_autofree char *beside = picture ? g_path_get_dirname(picture) : NULL;
  g_autoptr(GVariant) stored =
      g_settings_get_value(hp_workspace_get_settings(request->workspace), "last-folder");
  const char *last = g_variant_get_bytestring(stored);

  if (!try_folder(request, files & HP_FILES_IMAGES ? beside : last))
    try_folder(request, files & HP_FILES_IMAGES ? last : beside);
}

static Request *create_request(GtkWidget *widget, const char *title, GtkFileChooserAction action,
                               HpFiles files, HpFileChosenFunc chosen, gpointer data)
{
  GtkWindow *window = GTK_WINDOW(gtk_widget_get_root(widget));
  Request *request = g_new0(Request, 1);

  request->widget = widget;
  request->workspace = find_workspace(window);
  request->chosen = chosen;
  request->data = data;
  request->dialog = gtk_file_chooser_native_new(title, window, action, NULL, NULL);
  choose_folder(request, files);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(request->dialog), TRUE);
  g_signal_connect_swapped(request->dialog, "response", G_CALLBACK(response_cb), request);
  g_object_set_data_full(G_OBJECT(widget), "hp-file-request", request, free_request);
  return request;
}

static GtkFileFilter *create_filter(HpFiles files)
{
  GtkFileFilter *filter = gtk_file_filter_new();

  gtk_file_filter_set_name(filter, files == HP_FILES_IMAGES     ? _("Images")
                                   : files == HP_FILES_PALETTES ? _("Palettes")
                                   : files == HP_FILES_GEAR     ? _("Wheels and Lights")
                                                                : _("Images and Palettes"));
  if (files & HP_FILES_GEAR)
    gtk_file_filter_add_suffix(filter, "json");
  if (files & HP_FILES_IMAGES)
    gtk_file_filter_add_pixbuf_formats(filter);
  if (files & HP_FILES_PALETTES) {
    g_auto(GStrv) extensions = hp_palette_format_list_extensions(FALSE);

    for (gsize i = 0; extensions[i]; i++)
      gtk_file_filter_add_suffix(filter, extensions[i]);
  }
  return filter;
}

void hp_file_dialog_set_up(GtkWindow *window, HpWorkspace *workspace)
{
  g_object_set_data(G_OBJECT(window), WORKSPACE_KEY, workspace);
}

void hp_file_dialog_open(GtkWidget *widget, const char *title, HpFiles files,
                         HpFileChosenFunc chosen, gpointer data)
{
  Request *request =
      create_request(widget, title, GTK_FILE_CHOOSER_ACTION_OPEN, files, chosen, data);
  g_autoptr(GtkFileFilter) filter = create_filter(files);
  g_autoptr(GtkFileFilter) all = gtk_file_filter_new();

  gtk_file_filter_set_name(all, _("All Files"));
  gtk_file_filter_add_pattern(all, "*");
  gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(request->dialog), filter);
  gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(request->dialog), all);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(request->dialog));
}

void hp_file_dialog_save(GtkWidget *widget, const char *title, HpFiles files,
                         const char *suggested_name, HpFileChosenFunc chosen, gpointer data,
                         GDestroyNotify free_data)
{
  Request *request =
      create_request(widget, title, GTK_FILE_CHOOSER_ACTION_SAVE, files, chosen, data);

  request->free_data = free_data;
  request->extension = g_strdup(strrchr(suggested_name, '.'));
  gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(request->dialog), suggested_name);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(request->dialog));
}
