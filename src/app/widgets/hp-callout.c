#include "hp-callout.h"

#include "hp-accessible.h"
#include "hp-widget-util.h"

#define GAP 3
#define NOTICE_SECONDS 8

struct _HpCallout {
  GtkBox parent_instance;

  GtkWidget *row;
  GtkWidget *entry;
  GtkWidget *bubble;
  GtkLabel *label;

  guint hide_source;
};

G_DEFINE_FINAL_TYPE(HpCallout, hp_callout, GTK_TYPE_BOX)

static void measure(GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  gtk_widget_measure(HP_CALLOUT(widget)->row, orientation, -1, minimum, natural, NULL, NULL);
}

static GtkAllocation place_bubble(HpCallout *self, int room)
{
  int least = 0;
  int width = 0;
  int height = 0;

  gtk_widget_measure(self->bubble, GTK_ORIENTATION_HORIZONTAL, -1, &least, &width, NULL, NULL);
  width = MAX(least, MIN(width, room));
  gtk_widget_measure(self->bubble, GTK_ORIENTATION_VERTICAL, width, &height, NULL, NULL, NULL);

  gboolean mirrored = gtk_widget_get_direction(self->row) == GTK_TEXT_DIR_RTL;
  return (GtkAllocation){mirrored ? room - width : 0, -GAP - height, width, height};
}

static void allocate(GtkWidget *widget, int width, int height, int baseline)
{
  HpCallout *self = HP_CALLOUT(widget);

  gtk_widget_size_allocate(self->row, &(GtkAllocation){0, 0, width, height}, -1);
  if (gtk_widget_get_visible(self->bubble)) {
    GtkAllocation place = place_bubble(self, width);

    gtk_widget_size_allocate(self->bubble, &place, -1);
  }
}

static void hide_cb(HpCallout *self)
{
  self->hide_source = 0;
  gtk_widget_set_visible(self->bubble, FALSE);
}

static void hp_callout_dispose(GObject *object)
{
  g_clear_handle_id(&HP_CALLOUT(object)->hide_source, g_source_remove);
  G_OBJECT_CLASS(hp_callout_parent_class)->dispose(object);
}

static void hp_callout_class_init(HpCalloutClass *klass)
{
  G_OBJECT_CLASS(klass)->dispose = hp_callout_dispose;
}

static void hp_callout_init(HpCallout *self)
{
  self->label = g_object_new(GTK_TYPE_LABEL, "visible", FALSE, "wrap", TRUE, "wrap-mode",
                             PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);
  self->bubble = g_object_new(ADW_TYPE_BIN, "child", self->label, "visible", FALSE, "can-target",
                              FALSE, "accessible-role", GTK_ACCESSIBLE_ROLE_ALERT, NULL);
  gtk_widget_add_css_class(self->bubble, "callout");
  gtk_box_append(GTK_BOX(self), self->bubble);
  gtk_widget_set_layout_manager(GTK_WIDGET(self), gtk_custom_layout_new(NULL, measure, allocate));
}

HpCallout *hp_callout_new(GtkWidget *row, GtkWidget *entry)
{
  HpCallout *self = g_object_new(HP_TYPE_CALLOUT, NULL);

  self->row = row;
  self->entry = entry;
  gtk_box_prepend(GTK_BOX(self), row);
  return self;
}

void hp_callout_show(HpCallout *self, const char *message, gboolean is_error)
{
  g_clear_handle_id(&self->hide_source, g_source_remove);
  hp_entry_explain(self->entry, self->label, message, is_error);
  gtk_widget_set_visible(self->bubble, message != NULL);
  if (!message)
    return;

  hp_widget_set_name(self->bubble, message);
  /* A page that is scrolled to just this row would cut the message off. */
  hp_widget_scroll_into_view(self->row, -place_bubble(self, gtk_widget_get_width(self->row)).y);
  if (!is_error)
    self->hide_source = g_timeout_add_once(NOTICE_SECONDS * 1000, (GSourceOnceFunc)hide_cb, self);
}
