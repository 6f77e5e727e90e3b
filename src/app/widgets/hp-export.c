#include "hp-export.h"

#include "hp-atomic-file.h"
#include "hp-file-dialog.h"
#include "hp-gear-store.h"
#include "hp-i18n.h"
#include "hp-report.h"
#include "hp-toast.h"

/* Shared by the dialog and the job. */
typedef struct {
  GtkWidget *widget;
  HpJobs *jobs;
  HpSaveFunc save;
  gpointer data;
  GDestroyNotify free_data;
  char *path;
  GStrv notices;
} Export;

static void clear_export(gpointer data)
{
  Export *export = data;

  export->free_data(export->data);
  g_strfreev(export->notices);
  g_free(export->path);
}

static void release_export(gpointer export)
{
  g_rc_box_release_full(export, clear_export);
}

static gboolean save_in_thread(gpointer data, const HpProgress *progress, GError **error)
{
  Export *export = data;

  return export->save(export->data, export->path, &export->notices, error);
}

static void saved_cb(GObject *owner, gpointer data, const GError *error)
{
  const Export *export = data;
  g_autofree char *report = hp_report_new_for_save(export->path, export->notices, error);
  GtkWindow *window =
      gtk_application_get_active_window(GTK_APPLICATION(g_application_get_default()));
  /* A dialog may have closed meanwhile, and a failure must still be seen. */
  GtkWidget *shown = gtk_widget_get_mapped(export->widget) ? export->widget : GTK_WIDGET(window);

  if (shown)
    hp_widget_toast(shown, "%s", report);
  else if (error)
    g_printerr("hue-picker: %s\n", error->message);
}

static void chosen_cb(gpointer data, const char *path)
{
  static const HpJobClass class = {HP_JOB_EXPORT, save_in_thread, saved_cb, release_export};
  Export *export = data;

  export->path = g_strdup(path);
  hp_jobs_start(export->jobs, &class, G_OBJECT(export->widget), g_rc_box_acquire(export));
}

void hp_export(GtkWidget *widget, HpJobs *jobs, const char *title, const char *suggested_name,
               HpSaveFunc save, gpointer data, GDestroyNotify free_data)
{
  Export export = {widget, jobs, save, data, free_data};

  hp_file_dialog_save(widget, title, HP_FILES_OTHER, suggested_name, chosen_cb,
                      g_rc_box_dup(sizeof export, &export), release_export);
}

static gboolean save_gear(gpointer gear, const char *path, GStrv *notices, GError **error)
{
  g_autoptr(GString) text = hp_gear_write(*(HpGear *)gear);

  return hp_atomic_file_save(path, text->str, text->len, error);
}

void hp_export_gear(GtkWidget *widget, HpJobs *jobs, HpGear gear)
{
  g_autofree char *name = hp_gear_store_make_name(gear, 1);

  hp_export(widget, jobs, gear.wheel ? _("Export Wheel") : _("Export Light"), name, save_gear,
            hp_gear_box(gear), hp_gear_free_box);
}
