#include "hp-file-dialog.h"

#include "hp-i18n.h"
#include "hp-saves.h"
#include "hp-toast.h"

typedef struct {
  GtkWidget *widget;
  GtkFileChooserNative *dialog;
  HpFileChosenFunc chosen;
  char *extension; /* with its dot, or NULL */
} Request;

static void free_request(gpointer data)
{
  Request *request = data;

  g_signal_handlers_disconnect_by_data(request->dialog, request);
  gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(request->dialog));
  g_object_unref(request->dialog);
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
  if (!request->extension || strchr(name, '.')) {
    request->chosen(request->widget, path);
    return;
  }

  /* The dialog has not asked about replacing this one. */
  g_autofree char *completed = g_strconcat(path, request->extension, NULL);
  g_autofree char *shown = g_filename_display_basename(completed);
  if (g_file_test(completed, G_FILE_TEST_EXISTS))
    hp_widget_toast(request->widget, _("“%s” exists already; type its whole name to replace it"),
                    shown);
  else
    request->chosen(request->widget, completed);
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

static Request *create_request(GtkWidget *widget, const char *title, GtkFileChooserAction action,
                               HpFileChosenFunc chosen)
{
  Request *request = g_new0(Request, 1);

  request->widget = widget;
  request->chosen = chosen;
  request->dialog = gtk_file_chooser_native_new(title, GTK_WINDOW(gtk_widget_get_root(widget)),
                                                action, NULL, NULL);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(request->dialog), TRUE);
  g_signal_connect_swapped(request->dialog, "response", G_CALLBACK(response_cb), request);
  g_object_set_data_full(G_OBJECT(widget), "hp-file-request", request, free_request);
  return request;
}

void hp_file_dialog_open(gpointer widget, const char *title, GtkFileFilter *filter,
                         HpFileChosenFunc chosen)
{
  Request *request = create_request(widget, title, GTK_FILE_CHOOSER_ACTION_OPEN, chosen);
  g_autoptr(GtkFileFilter) all = gtk_file_filter_new();

  gtk_file_filter_set_name(all, _("All Files"));
  gtk_file_filter_add_pattern(all, "*");
  gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(request->dialog), filter);
  gtk_file_chooser_add_filter(GTK_FILE_CHOOSER(request->dialog), all);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(request->dialog));
}

void hp_file_dialog_save(gpointer widget, const char *title, const char *suggested_name,
                         HpFileChosenFunc chosen)
{
  Request *request = create_request(widget, title, GTK_FILE_CHOOSER_ACTION_SAVE, chosen);

  request->extension = g_strdup(strrchr(suggested_name, '.'));
  gtk_file_chooser_set_current_name(GTK_FILE_CHOOSER(request->dialog), suggested_name);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(request->dialog));
}

char *hp_join_notices(const char *headline, char **notices)
{
  GString *text = g_string_new(headline);

  for (char **notice = notices; notice && *notice; notice++)
    g_string_append_printf(text, "\n%s", *notice);
  return g_string_free(text, FALSE);
}

void hp_file_report_saved(gpointer widget, const char *path, char **notices)
{
  g_autofree char *name = g_filename_display_basename(path);
  g_autofree char *headline = g_strdup_printf(_("Saved “%s”"), name);

  g_autofree char *report = hp_join_notices(headline, notices);

  hp_widget_toast(widget, "%s", report);
}

typedef struct {
  char *path;
  HpSaveFunc save;
  gpointer data;
  GDestroyNotify free_data;
  GStrv notices;
} Job;

static void save_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable)
{
  Job *job = data;
  GError *error = NULL;

  if (job->save(job->data, job->path, &job->notices, &error))
    g_task_return_boolean(task, TRUE);
  else
    g_task_return_error(task, error);
}

static void saved_cb(GObject *source, GAsyncResult *result, gpointer data)
{
  g_autoptr(GtkWidget) widget = data;
  g_autoptr(GError) error = NULL;
  Job *job = g_task_get_task_data(G_TASK(result));
  GApplication *application = g_application_get_default();
  /* A dialog may have closed meanwhile, and a failure must still be seen. */
  gpointer shown = gtk_widget_get_mapped(widget)
                       ? (gpointer)widget
                       : gtk_application_get_active_window(GTK_APPLICATION(application));

  if (g_task_propagate_boolean(G_TASK(result), &error) && shown)
    hp_file_report_saved(shown, job->path, job->notices);
  else if (error && shown)
    hp_widget_toast(shown, "%s", error->message);
  else if (error)
    g_printerr("hue-picker: %s\n", error->message);

  job->free_data(job->data);
  g_strfreev(job->notices);
  g_free(job->path);
  hp_saves_end(error != NULL);
}

void hp_file_save_in_background(gpointer widget, const char *path, HpSaveFunc save, gpointer data,
                                GDestroyNotify free_data)
{
  g_autoptr(GTask) task = g_task_new(NULL, NULL, saved_cb, g_object_ref(widget));
  Job job = {g_strdup(path), save, data, free_data};

  hp_saves_begin();
  g_task_set_task_data(task, g_memdup2(&job, sizeof job), g_free);
  g_task_run_in_thread(task, save_in_thread);
}
