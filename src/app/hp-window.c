#include "hp-window.h"

#include "hp-clipboard.h"
#include "hp-compare-page.h"
#include "hp-details-page.h"
#include "hp-edits.h"
#include "hp-i18n.h"
#include "hp-image-page.h"
#include "hp-incoming.h"
#include "hp-palettes-page.h"
#include "hp-picker-panel.h"
#include "hp-saves.h"
#include "hp-session.h"
#include "hp-toast.h"
#include "hp-widget-util.h"
#include "hp-window-actions.h"

#define PICKER_WIDTH 360

/* The last colour is saved once it has rested this long, so that it survives a kill too. */
#define SAVE_DELAY_MS 700

struct _HpWindow {
  AdwApplicationWindow parent_instance;

  AdwLeaflet *leaflet;
  GtkWidget *picker_side;
  AdwHeaderBar *picker_header;
  GtkViewport *picker_viewport;
  GtkWidget *pages_side;
  AdwViewSwitcherTitle *switcher;
  AdwViewSwitcherBar *switcher_bar;
  AdwViewStack *stack;

  HpWorkspace *workspace;
  HpLibrary *library;
  guint first_palette; /* to open when the library is loaded */
  int wide_width;      /* to return to when the pages are shown again */
  gboolean copy_when_active;
  gboolean closing;
  guint save_source;
  guint switcher_source;
  gulong first_frame_handler;
};

G_DEFINE_FINAL_TYPE(HpWindow, hp_window, ADW_TYPE_APPLICATION_WINDOW)

static GtkWidget *create_page(HpWindow *self, const char *name)
{
  if (g_str_equal(name, "compare"))
    return hp_compare_page_new(self->workspace);
  if (g_str_equal(name, "details"))
    return hp_details_page_new(self->workspace);
  if (g_str_equal(name, "image"))
    return hp_image_page_new();
  return hp_palettes_page_new(hp_window_get_library(self));
}

static GtkWidget *ensure_page(HpWindow *self, AdwBin *holder)
{
  if (!adw_bin_get_child(holder)) {
    AdwViewStackPage *page = adw_view_stack_get_page(self->stack, GTK_WIDGET(holder));
    adw_bin_set_child(holder, create_page(self, adw_view_stack_page_get_name(page)));
  }
  return adw_bin_get_child(holder);
}

/* The picker is what people come for, so the first frame does not wait for a page. */
static void holder_mapped_cb(HpWindow *self, AdwBin *holder)
{
  if (!self->first_frame_handler)
    ensure_page(self, holder);
}

static void first_frame_cb(HpWindow *self, GdkFrameClock *clock)
{
  GtkWidget *holder = adw_view_stack_get_visible_child(self->stack);

  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  g_clear_signal_handler(&self->first_frame_handler, clock);
  gdk_display_flush(gtk_widget_get_display(holder));
  if (gtk_widget_get_mapped(holder))
    ensure_page(self, ADW_BIN(holder));
}

static void update_layout(HpWindow *self)
{
  gboolean beside =
      gtk_widget_get_visible(self->pages_side) && !adw_leaflet_get_folded(self->leaflet);

  adw_header_bar_set_show_end_title_buttons(self->picker_header, !beside);
  gtk_widget_set_hexpand(self->picker_side, !gtk_widget_get_visible(self->pages_side));
  /* A window that is made narrow keeps the picker in view. */
  if (beside)
    adw_leaflet_set_visible_child(self->leaflet, self->picker_side);
}

static void show_switcher_bar_cb(gpointer data)
{
  HpWindow *self = data;

  self->switcher_source = 0;
  adw_view_switcher_bar_set_reveal(self->switcher_bar,
                                   adw_view_switcher_title_get_title_visible(self->switcher));
}

/* This comes in the middle of a layout, when the bar has been given no room yet. */
static void switcher_changed_cb(HpWindow *self)
{
  if (!self->switcher_source)
    self->switcher_source = g_idle_add_once(show_switcher_bar_cb, self);
}

static void set_pages_visible(HpWindow *self, gboolean visible)
{
  int width = 0;
  int height = 0;

  gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
  if (!visible)
    self->wide_width = width;
  gtk_widget_set_visible(self->pages_side, visible);
  if (!gtk_window_is_maximized(GTK_WINDOW(self)))
    gtk_window_set_default_size(GTK_WINDOW(self), visible ? self->wide_width : PICKER_WIDTH,
                                height);
  update_layout(self);
}

static void save_session(HpWindow *self)
{
  HpSession session = {
      .color = hp_workspace_get_color(self->workspace),
      .hue = hp_color_model_get(hp_workspace_get_model(self->workspace), HP_COORD_HUE),
      .wide_width = self->wide_width,
      .maximized = gtk_window_is_maximized(GTK_WINDOW(self)),
      .pages_shown = gtk_widget_get_visible(self->pages_side),
      .palette = self->library ? hp_library_get_open_index(self->library) : self->first_palette,
  };

  g_clear_handle_id(&self->save_source, g_source_remove);
  gtk_window_get_default_size(GTK_WINDOW(self), &session.width, &session.height);
  g_strlcpy(session.page, adw_view_stack_get_visible_child_name(self->stack), sizeof session.page);
  hp_session_save(&session);
}

static gboolean save_session_cb(gpointer self)
{
  save_session(self);
  return G_SOURCE_REMOVE;
}

static void schedule_save(HpWindow *self)
{
  g_clear_handle_id(&self->save_source, g_source_remove);
  self->save_source = g_timeout_add(SAVE_DELAY_MS, save_session_cb, self);
}

static void restore_session(HpWindow *self, const HpSession *session)
{
  self->wide_width = session->wide_width;
  self->first_palette = session->palette;
  gtk_window_set_default_size(GTK_WINDOW(self), session->width, session->height);
  gtk_widget_set_visible(self->pages_side, session->pages_shown);
  if (adw_view_stack_get_child_by_name(self->stack, session->page))
    adw_view_stack_set_visible_child_name(self->stack, session->page);
  if (session->maximized)
    gtk_window_maximize(GTK_WINDOW(self));
  update_layout(self);
}

static void active_changed_cb(HpWindow *self)
{
  if (!gtk_window_is_active(GTK_WINDOW(self)))
    return;
  hp_history_reload(hp_workspace_get_history(self->workspace));
  if (self->copy_when_active)
    hp_window_copy(self, NULL);
  self->copy_when_active = FALSE;
}

static void report_cb(HpWindow *self, const char *text, gboolean undoable)
{
  AdwToast *toast = hp_widget_toast(self, "%s", text);

  if (undoable)
    hp_toast_offer_undo(toast);
}

static void library_changed_cb(HpWindow *self)
{
  if (self->closing && !hp_library_is_busy(self->library))
    gtk_window_close(GTK_WINDOW(self));
}

static void discard_cb(HpWindow *self, const char *response, GtkWindow *dialog)
{
  /* The dialog lives on a little, and must not point to this window by then. */
  gtk_window_set_transient_for(dialog, NULL);
  gtk_window_destroy(GTK_WINDOW(self));
}

static void ask_to_discard(HpWindow *self)
{
  AdwMessageDialog *dialog =
      ADW_MESSAGE_DIALOG(adw_message_dialog_new(GTK_WINDOW(self), _("Palettes Are Not Being Saved"),
                                                hp_library_get_problem(self->library)->message));

  adw_message_dialog_add_responses(dialog, "close", _("Cancel"), "discard", _("Discard Changes"),
                                   NULL);
  adw_message_dialog_set_response_appearance(dialog, "discard", ADW_RESPONSE_DESTRUCTIVE);
  adw_message_dialog_set_default_response(dialog, "close");
  g_signal_connect_object(dialog, "response::discard", G_CALLBACK(discard_cb), self,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  hp_window_show_page(self, "palettes");
  gtk_window_present(GTK_WINDOW(dialog));
}

static gboolean hp_window_close_request(GtkWindow *window)
{
  HpWindow *self = HP_WINDOW(window);

  hp_edits_commit(window);
  save_session(self);

  /* A save that fails has to be seen, so the window outlasts it. */
  if (hp_saves_are_under_way()) {
    hp_saves_close_afterwards(window);
    return GDK_EVENT_STOP;
  }
  if (self->library && !self->closing && hp_library_has_unsaved_changes(self->library))
    hp_library_retry(self->library);
  self->closing = self->library && hp_library_is_busy(self->library);
  if (self->closing)
    return GDK_EVENT_STOP;
  if (self->library && hp_library_has_unsaved_changes(self->library)) {
    ask_to_discard(self);
    return GDK_EVENT_STOP;
  }
  return GTK_WINDOW_CLASS(hp_window_parent_class)->close_request(window);
}

static void hp_window_realize(GtkWidget *widget)
{
  g_autoptr(GdkTexture) icon = gdk_texture_new_from_resource(HP_RESOURCE("window-icon.png"));

  GTK_WIDGET_CLASS(hp_window_parent_class)->realize(widget);
  HP_WINDOW(widget)->first_frame_handler =
      g_signal_connect_object(gtk_widget_get_frame_clock(widget), "after-paint",
                              G_CALLBACK(first_frame_cb), widget, G_CONNECT_SWAPPED);
  /* For X11 desktops that do not look at the desktop file. By name, it would load the SVG. */
  gdk_toplevel_set_icon_list(GDK_TOPLEVEL(gtk_native_get_surface(GTK_NATIVE(widget))),
                             &(GList){icon});
}

static void hp_window_finalize(GObject *object)
{
  HpWindow *self = HP_WINDOW(object);

  g_clear_object(&self->library);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_window_parent_class)->finalize(object);
}

static void hp_window_dispose(GObject *object)
{
  G_OBJECT_CLASS(hp_window_parent_class)->dispose(object);
  g_clear_handle_id(&HP_WINDOW(object)->save_source, g_source_remove);
  g_clear_handle_id(&HP_WINDOW(object)->switcher_source, g_source_remove);
}

static void hp_window_class_init(HpWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = hp_window_dispose;
  G_OBJECT_CLASS(klass)->finalize = hp_window_finalize;
  widget_class->realize = hp_window_realize;
  GTK_WINDOW_CLASS(klass)->close_request = hp_window_close_request;
  gtk_widget_class_set_template_from_resource(widget_class, HP_RESOURCE("hp-window.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpWindow, leaflet);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, picker_side);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, picker_header);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, picker_viewport);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, pages_side);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, switcher);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, switcher_bar);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, stack);
  gtk_widget_class_bind_template_callback(widget_class, switcher_changed_cb);
  gtk_widget_class_bind_template_callback(widget_class, holder_mapped_cb);
  gtk_widget_class_bind_template_callback(widget_class, update_layout);
}

static void hp_window_init(HpWindow *self)
{
  gtk_widget_init_template(GTK_WIDGET(self));
}

HpWindow *hp_window_new(GtkApplication *application, HpWorkspace *workspace,
                        const HpSession *session)
{
  HpWindow *self = g_object_new(HP_TYPE_WINDOW, "application", application, NULL);

  self->workspace = g_object_ref(workspace);
  gtk_viewport_set_child(self->picker_viewport, GTK_WIDGET(hp_picker_panel_new(workspace)));
  hp_window_actions_add(self);
  hp_incoming_accept_drops(self);
  hp_widget_name_controls(self);
  restore_session(self, session);
  gtk_widget_grab_focus(gtk_viewport_get_child(self->picker_viewport));

  g_signal_connect(self, "notify::is-active", G_CALLBACK(active_changed_cb), NULL);
  g_signal_connect_object(hp_workspace_get_model(workspace), "changed", G_CALLBACK(schedule_save),
                          self, G_CONNECT_SWAPPED);
  return self;
}

HpWorkspace *hp_window_get_workspace(HpWindow *self)
{
  return self->workspace;
}

HpLibrary *hp_window_get_library(HpWindow *self)
{
  if (!self->library) {
    self->library = hp_library_new(NULL);
    hp_library_open(self->library, self->first_palette);
    g_signal_connect_object(self->library, "edited", G_CALLBACK(hp_toast_withdraw_undo), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->library, "report", G_CALLBACK(report_cb), self,
                            G_CONNECT_SWAPPED);
    g_signal_connect_object(self->library, "changed", G_CALLBACK(library_changed_cb), self,
                            G_CONNECT_SWAPPED | G_CONNECT_AFTER);
    hp_window_actions_follow_library(self, self->library);
  }
  return self->library;
}

gboolean hp_window_is_saving(HpWindow *self)
{
  return hp_saves_are_under_way() || (self->library && hp_library_is_busy(self->library));
}

gboolean hp_window_shows_page(HpWindow *self, const char *name)
{
  return gtk_widget_get_mapped(adw_view_stack_get_child_by_name(self->stack, name));
}

GtkWidget *hp_window_show_page(HpWindow *self, const char *name)
{
  GtkWidget *holder = adw_view_stack_get_child_by_name(self->stack, name);

  if (!holder)
    return NULL;

  GtkWidget *page = ensure_page(self, ADW_BIN(holder));
  gboolean was_shown = gtk_widget_get_mapped(page);
  adw_view_stack_set_visible_child(self->stack, holder);
  if (!gtk_widget_get_visible(self->pages_side))
    set_pages_visible(self, TRUE);
  if (hp_toplevel_get_width(GTK_WINDOW(self)) < 2 * PICKER_WIDTH ||
      adw_leaflet_get_folded(self->leaflet))
    adw_leaflet_set_visible_child(self->leaflet, self->pages_side);
  /* The stack may have put the focus back where it last was on that page. */
  if (!was_shown && !hp_widget_contains_focus(page))
    gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD);
  return page;
}

void hp_window_toggle_pages(HpWindow *self)
{
  if (!gtk_widget_get_mapped(self->pages_side))
    hp_window_show_page(self, adw_view_stack_get_visible_child_name(self->stack));
  else if (adw_leaflet_get_folded(self->leaflet))
    adw_leaflet_set_visible_child(self->leaflet, self->picker_side);
  else
    set_pages_visible(self, FALSE);
}

void hp_window_set_parsed(HpWindow *self, const HpParsed *parsed)
{
  hp_color_model_set_parsed(hp_workspace_get_model(self->workspace), parsed);
  if (parsed->mapped)
    hp_widget_toast(self, "%s", hp_parse_get_mapped_notice());
}

void hp_window_take_color(HpWindow *self, HpColor color)
{
  hp_color_model_set_color(hp_workspace_get_model(self->workspace), color);
  hp_history_add(hp_workspace_get_history(self->workspace), color);
  if (!g_settings_get_boolean(hp_workspace_get_settings(self->workspace), "copy-on-pick"))
    return;

  /* Wayland lets only the focused window set the clipboard. */
  self->copy_when_active = !hp_display_is_x11() && !gtk_window_is_active(GTK_WINDOW(self));
  if (!self->copy_when_active)
    hp_window_copy(self, NULL);
}

void hp_window_copy(HpWindow *self, const char *notation)
{
  hp_edits_commit(GTK_WINDOW(self));
  hp_clipboard_copy_color(self, self->workspace, hp_workspace_get_color(self->workspace), notation);
}
