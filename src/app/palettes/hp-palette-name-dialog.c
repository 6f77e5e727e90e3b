#include "hp-palette-name-dialog.h"

#include "hp-accessible.h"
#include "hp-alert.h"
#include "hp-i18n.h"
#include "hp-palette-names.h"

typedef struct {
  GtkWidget *dialog;
  GtkEditable *entry;
  GtkWidget *message;
  HpLibrary *library;
  gboolean renames;
} Question;

static void free_question(gpointer self)
{
  g_object_unref(((Question *)self)->library);
  g_free(self);
}

static char *get_name(const Question *self)
{
  return g_strstrip(g_strdup(gtk_editable_get_text(self->entry)));
}

/* The message keeps its room, so that the buttons stay where they are. */
static void check_cb(const Question *self)
{
  g_autofree char *name = get_name(self);
  gboolean taken =
      hp_palettes_count_named(hp_library_get_all(self->library), name,
                              self->renames ? hp_library_get_open(self->library) : NULL) > 0;

  gtk_widget_set_child_visible(self->message, taken);
  hp_widget_set_invalid(GTK_WIDGET(self->entry), taken);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->entry), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 taken ? gtk_label_get_text(GTK_LABEL(self->message)) : "", -1);
  hp_alert_set_response_enabled(self->dialog, "accept", *name && !taken);
}

static void accept_cb(const Question *self)
{
  g_autofree char *name = get_name(self);
  const HpPalette *open = hp_library_get_open(self->library);

  if (!self->renames) {
    g_autoptr(HpPalette) palette = hp_palette_new(name);
    hp_library_add_palette(self->library, palette, NULL);
  } else if (open) {
    g_autoptr(HpPalette) edited = hp_palette_copy(open);
    hp_palette_set_name(edited, name);
    hp_library_replace(self->library, edited, _("Rename Palette"));
  }
}

static void ask(GtkWidget *parent, HpLibrary *library, gboolean renames, const char *name)
{
  Question *self = g_new(Question, 1);
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 4));

  *self = (Question){
      .dialog = hp_alert_new(GTK_WINDOW(gtk_widget_get_root(parent)),
                             renames ? _("Rename Palette") : _("New Palette")),
      .entry = g_object_new(GTK_TYPE_ENTRY, "text", name, "activates-default", TRUE, NULL),
      .message = g_object_new(GTK_TYPE_LABEL, "label", _("Another palette has this name"), "xalign",
                              0.0, "css-classes", (const char *[]){"caption", "error", NULL}, NULL),
      .library = g_object_ref(library),
      .renames = renames,
  };
  g_object_set_data_full(G_OBJECT(self->dialog), "hp-question", self, free_question);
  hp_widget_set_name(GTK_WIDGET(self->entry), _("Name"));
  gtk_box_append(box, GTK_WIDGET(self->entry));
  gtk_box_append(box, self->message);
  hp_alert_add_response(self->dialog, "accept", renames ? _("Rename") : _("Create"),
                        ADW_RESPONSE_SUGGESTED);
  g_object_set(self->dialog, "extra-child", box, "default-response", "accept", NULL);
  g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(check_cb), self);
  g_signal_connect_swapped(self->dialog, "response::accept", G_CALLBACK(accept_cb), self);
  check_cb(self);
  hp_alert_present(self->dialog);
  gtk_widget_grab_focus(GTK_WIDGET(self->entry));
}

void hp_palette_name_dialog_create(GtkWidget *parent, HpLibrary *library)
{
  g_autofree char *name = hp_library_suggest_name(library);

  ask(parent, library, FALSE, name);
}

void hp_palette_name_dialog_rename(GtkWidget *parent, HpLibrary *library)
{
  ask(parent, library, TRUE, hp_palette_get_name(hp_library_get_open(library)));
}
