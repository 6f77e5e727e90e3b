#include "hp-play-button.h"

#include "hp-signal.h"

/* After a stall the animation carries on rather than jumps. */
#define LONGEST_FRAME 0.1

struct _HpPlayButton {
  GtkToggleButton parent_instance;

  guint tick;
  gint64 last_frame;
  gulong state_handler;
};

G_DEFINE_FINAL_TYPE(HpPlayButton, hp_play_button, GTK_TYPE_TOGGLE_BUTTON)

static guint advance_signal;

static gboolean tick_cb(GtkWidget *widget, GdkFrameClock *clock, gpointer unused)
{
  HpPlayButton *self = HP_PLAY_BUTTON(widget);
  gint64 now = gdk_frame_clock_get_frame_time(clock);
  double seconds = self->last_frame ? (double)(now - self->last_frame) / G_USEC_PER_SEC : 0;

  self->last_frame = now;
  g_signal_emit(self, advance_signal, 0, MIN(seconds, LONGEST_FRAME));
  return G_SOURCE_CONTINUE;
}

static void toggled_cb(HpPlayButton *self)
{
  gboolean playing = gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self));

  gtk_button_set_icon_name(GTK_BUTTON(self), playing ? "media-playback-pause-symbolic"
                                                     : "media-playback-start-symbolic");
  if (self->tick)
    gtk_widget_remove_tick_callback(GTK_WIDGET(self), self->tick);
  self->tick = playing ? gtk_widget_add_tick_callback(GTK_WIDGET(self), tick_cb, NULL, NULL) : 0;
  self->last_frame = 0;
}

static GdkSurface *get_surface(GtkWidget *widget)
{
  return gtk_native_get_surface(gtk_widget_get_native(widget));
}

static void window_state_cb(GdkToplevel *toplevel, GParamSpec *pspec, GtkToggleButton *self)
{
  if (gdk_toplevel_get_state(toplevel) & GDK_TOPLEVEL_STATE_MINIMIZED)
    gtk_toggle_button_set_active(self, FALSE);
}

static void hp_play_button_map(GtkWidget *widget)
{
  GTK_WIDGET_CLASS(hp_play_button_parent_class)->map(widget);
  HP_PLAY_BUTTON(widget)->state_handler =
      g_signal_connect(get_surface(widget), "notify::state", G_CALLBACK(window_state_cb), widget);
}

static void hp_play_button_unmap(GtkWidget *widget)
{
  g_clear_signal_handler(&HP_PLAY_BUTTON(widget)->state_handler, get_surface(widget));
  gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(widget), FALSE);
  GTK_WIDGET_CLASS(hp_play_button_parent_class)->unmap(widget);
}

static void hp_play_button_class_init(HpPlayButtonClass *klass)
{
  GTK_WIDGET_CLASS(klass)->map = hp_play_button_map;
  GTK_WIDGET_CLASS(klass)->unmap = hp_play_button_unmap;
  advance_signal = hp_signal_new(klass, "advance", 1, G_TYPE_DOUBLE);
}

static void hp_play_button_init(HpPlayButton *self)
{
  g_signal_connect(self, "toggled", G_CALLBACK(toggled_cb), NULL);
  toggled_cb(self);
}
