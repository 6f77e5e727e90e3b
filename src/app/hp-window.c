#include "hp-window.h"

#include "hp-accessible.h"
#include "hp-compare-page.h"
#include "hp-details-page.h"
#include "hp-fit.h"
#include "hp-heap.h"
#include "hp-help.h"
#include "hp-image-page.h"
#include "hp-palettes-page.h"
#include "hp-picker-layout.h"
#include "hp-picker-panel.h"
#include "hp-signal.h"
#include "hp-stills.h"
#include "hp-toast.h"
#include "hp-widget-util.h"

/* From this size up, some pages have larger text. Both grow with the user's own text size. */
#define SPACIOUS_WIDTH 1750
#define SPACIOUS_HEIGHT 920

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
  HpLayout *layout; /* the workspace's */
  HpStills *stills;
  guint adapt_source;
};

G_DEFINE_FINAL_TYPE(HpWindow, hp_window, ADW_TYPE_APPLICATION_WINDOW)

static GtkWidget *create_page(HpWindow *self, const char *name)
{
  if (g_str_equal(name, "compare"))
    return hp_compare_page_new(self->workspace);
  if (g_str_equal(name, "details"))
    return hp_details_page_new(self->workspace);
  if (g_str_equal(name, "image"))
    return hp_image_page_new(self->workspace);
  return hp_palettes_page_new(self->workspace);
}

static GtkWidget *ensure_page(HpWindow *self, AdwBin *holder)
{
  if (!adw_bin_get_child(holder)) {
    AdwViewStackPage *page = adw_view_stack_get_page(self->stack, GTK_WIDGET(holder));
    adw_bin_set_child(holder, create_page(self, adw_view_stack_page_get_name(page)));
  }
  gtk_widget_set_visible(adw_bin_get_child(holder), TRUE);
  return adw_bin_get_child(holder);
}

/* GTK goes through the styles of all that is visible, shown or not, whenever the hover changes. It
 * moves the focus out of a page a frame later, and leaks one that is hidden before that. */
static void hide_other_pages(AdwViewStack *stack)
{
  for (GtkWidget *holder = gtk_widget_get_first_child(GTK_WIDGET(stack)); holder;
       holder = gtk_widget_get_next_sibling(holder)) {
    GtkWidget *page = adw_bin_get_child(ADW_BIN(holder));

    if (page && holder != adw_view_stack_get_visible_child(stack) &&
        !hp_widget_contains_focus(holder))
      gtk_widget_set_visible(page, FALSE);
  }
}

/* The leaflet gives a child that does not expand its least width, and not its natural one. */
static void fit_picker(HpWindow *self)
{
  GtkWidget *widget = GTK_WIDGET(self);
  int width = hp_picker_choose_width(gtk_widget_get_width(widget), gtk_widget_get_height(widget));
  int restored_width = 0;
  int restored_height = 0;

  /* A maximised window must be able to go back to a narrow size. */
  gtk_window_get_default_size(GTK_WINDOW(self), &restored_width, &restored_height);
  width = MAX(MIN(width, restored_width), HP_PICKER_WIDTH);
  gtk_widget_set_size_request(
      self->picker_side, gtk_widget_get_visible(self->pages_side) ? width : HP_PICKER_WIDTH, -1);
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

static gboolean is_spacious(HpWindow *self)
{
  GtkWidget *widget = GTK_WIDGET(self);

  return gtk_widget_get_width(widget) >= hp_fit_to_text(widget, SPACIOUS_WIDTH) &&
         gtk_widget_get_height(widget) >= hp_fit_to_text(widget, SPACIOUS_HEIGHT);
}

static void adapt_cb(HpWindow *self)
{
  gboolean narrow = adw_view_switcher_title_get_title_visible(self->switcher);

  self->adapt_source = 0;
  /* The bar makes its buttons when it gets the stack, and most windows never show it. */
  if (narrow)
    adw_view_switcher_bar_set_stack(self->switcher_bar, self->stack);
  adw_view_switcher_bar_set_reveal(self->switcher_bar, narrow);
  hp_widget_set_css_class(GTK_WIDGET(self->stack), "spacious", is_spacious(self));
  hide_other_pages(self->stack);
}

/* A new size is known in the middle of a layout, when no other can be asked for. */
static void queue_adapt(HpWindow *self)
{
  if (!self->adapt_source)
    self->adapt_source = g_idle_add_once((GSourceOnceFunc)adapt_cb, self);
}

static void set_pages_visible(HpWindow *self, gboolean visible)
{
  int width = 0;
  int height = 0;

  gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
  if (!visible)
    self->layout->wide_width = width;
  gtk_widget_set_visible(self->pages_side, visible);
  fit_picker(self);
  if (!gtk_window_is_maximized(GTK_WINDOW(self)))
    gtk_window_set_default_size(GTK_WINDOW(self),
                                visible ? self->layout->wide_width : HP_PICKER_WIDTH, height);
  update_layout(self);
}

static void show_page(HpWindow *self, const char *name)
{
  GtkWidget *holder = adw_view_stack_get_child_by_name(self->stack, name);

  if (!holder)
    return;

  GtkWidget *page = ensure_page(self, ADW_BIN(holder));
  gboolean was_shown = gtk_widget_get_mapped(page);
  adw_view_stack_set_visible_child(self->stack, holder);
  if (!gtk_widget_get_visible(self->pages_side))
    set_pages_visible(self, TRUE);
  if (hp_toplevel_get_width(GTK_WINDOW(self)) < 2 * HP_PICKER_WIDTH ||
      adw_leaflet_get_folded(self->leaflet))
    adw_leaflet_set_visible_child(self->leaflet, self->pages_side);
  /* The stack may have put the focus back where it last was on that page. */
  if (!was_shown && !hp_widget_contains_focus(page))
    gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD);
}

static void toggle_pages_action(GSimpleAction *action, GVariant *unused, gpointer data)
{
  HpWindow *self = data;

  if (!gtk_widget_get_mapped(self->pages_side))
    show_page(self, adw_view_stack_get_visible_child_name(self->stack));
  else if (adw_leaflet_get_folded(self->leaflet))
    adw_leaflet_set_visible_child(self->leaflet, self->picker_side);
  else
    set_pages_visible(self, FALSE);
}

static void show_page_action(GSimpleAction *action, GVariant *name, gpointer self)
{
  show_page(self, g_variant_get_string(name, NULL));
}

/* Not GTK's help overlay, which would be built at every start. */
static void show_shortcuts_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_resource(HP_RESOURCE("hp-shortcuts.ui"));
  GtkWindow *shortcuts = GTK_WINDOW(gtk_builder_get_object(builder, "shortcuts"));

  gtk_window_set_transient_for(shortcuts, self);
  gtk_window_present(shortcuts);
}

static void show_help_action(GSimpleAction *action, GVariant *unused, gpointer self)
{
  hp_help_present(self);
}

static void store_layout(HpWindow *self)
{
  HpLayout *layout = self->layout;
  const char *page = adw_view_stack_get_visible_child_name(self->stack);

  gtk_window_get_default_size(GTK_WINDOW(self), &layout->width, &layout->height);
  layout->maximized = gtk_window_is_maximized(GTK_WINDOW(self));
  layout->pages_shown = gtk_widget_get_visible(self->pages_side);
  g_strlcpy(layout->page, page, sizeof layout->page);
}

static void restore_layout(HpWindow *self)
{
  const HpLayout *layout = self->layout;

  gtk_window_set_default_size(GTK_WINDOW(self), layout->width, layout->height);
  gtk_widget_set_visible(self->pages_side, layout->pages_shown);
  if (adw_view_stack_get_child_by_name(self->stack, layout->page))
    adw_view_stack_set_visible_child_name(self->stack, layout->page);
  if (layout->maximized)
    gtk_window_maximize(GTK_WINDOW(self));
  update_layout(self);
}

static void report_cb(GtkWidget *self, const char *text)
{
  hp_widget_toast(self, "%s", text);
}

static void library_report_cb(GtkWidget *self, const char *text, gboolean undoable)
{
  if (undoable)
    hp_toast_offer_undo(self, text);
  else
    report_cb(self, text);
}

/* Reached only if no widget has shown the effect. */
static gboolean travelled_cb(GtkWidget *self, HpParts parts, const char *text)
{
  report_cb(self, text);
  return TRUE;
}

static void hp_window_realize(GtkWidget *widget)
{
  g_autoptr(GdkTexture) icon = gdk_texture_new_from_resource(HP_RESOURCE("window-icon.png"));

  GTK_WIDGET_CLASS(hp_window_parent_class)->realize(widget);
  hp_heap_trim_at_rest(gtk_widget_get_frame_clock(widget));
  hp_connect(gtk_widget_get_frame_clock(widget), "layout", fit_picker, widget);
  /* For X11 desktops that do not look at the desktop file. By name, it would load the SVG. */
  gdk_toplevel_set_icon_list(GDK_TOPLEVEL(gtk_native_get_surface(GTK_NATIVE(widget))),
                             &(GList){icon});
}

static void hp_window_size_allocate(GtkWidget *widget, int width, int height, int baseline)
{
  HpWindow *self = HP_WINDOW(widget);

  GTK_WIDGET_CLASS(hp_window_parent_class)->size_allocate(widget, width, height, baseline);
  if (is_spacious(self) != gtk_widget_has_css_class(GTK_WIDGET(self->stack), "spacious"))
    queue_adapt(self);
}

static void hp_window_snapshot(GtkWidget *widget, GtkSnapshot *snapshot)
{
  GtkWidgetClass *parent_class = GTK_WIDGET_CLASS(hp_window_parent_class);

  if (!GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(GTK_NATIVE(widget)))) {
    parent_class->snapshot(widget, snapshot);
    return;
  }

  GtkSnapshot *contents = gtk_snapshot_new();
  parent_class->snapshot(widget, contents);

  g_autoptr(GskRenderNode) frame = gtk_snapshot_free_to_node(contents);
  if (frame) {
    g_autoptr(GskRenderNode) quick =
        hp_stills_substitute(HP_WINDOW(widget)->stills, frame, gtk_widget_get_scale_factor(widget));

    gtk_snapshot_append_node(snapshot, quick);
  }
}

static void hp_window_finalize(GObject *object)
{
  hp_stills_free(HP_WINDOW(object)->stills);
  g_object_unref(HP_WINDOW(object)->workspace);
  G_OBJECT_CLASS(hp_window_parent_class)->finalize(object);
}

static void hp_window_dispose(GObject *object)
{
  G_OBJECT_CLASS(hp_window_parent_class)->dispose(object);
  g_clear_handle_id(&HP_WINDOW(object)->adapt_source, g_source_remove);
}

static void hp_window_class_init(HpWindowClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  G_OBJECT_CLASS(klass)->dispose = hp_window_dispose;
  G_OBJECT_CLASS(klass)->finalize = hp_window_finalize;
  widget_class->realize = hp_window_realize;
  widget_class->snapshot = hp_window_snapshot;
  widget_class->size_allocate = hp_window_size_allocate;
  gtk_widget_class_set_template_from_resource(widget_class, HP_RESOURCE("hp-window.ui"));
  gtk_widget_class_bind_template_child(widget_class, HpWindow, leaflet);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, picker_side);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, picker_header);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, picker_viewport);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, pages_side);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, switcher);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, switcher_bar);
  gtk_widget_class_bind_template_child(widget_class, HpWindow, stack);
  gtk_widget_class_bind_template_callback(widget_class, queue_adapt);
  gtk_widget_class_bind_template_callback(widget_class, ensure_page);
  gtk_widget_class_bind_template_callback(widget_class, update_layout);
  gtk_widget_class_bind_template_callback(widget_class, gtk_widget_queue_allocate);
}

static void hp_window_init(HpWindow *self)
{
  static const GActionEntry entries[] = {
      {"show-page", show_page_action, "s"},
      {"toggle-pages", toggle_pages_action},
      {"show-shortcuts", show_shortcuts_action},
      {"show-help", show_help_action},
  };

  self->stills = hp_stills_new();
  gtk_widget_init_template(GTK_WIDGET(self));
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
}

HpWindow *hp_window_new(GtkApplication *application, HpWorkspace *workspace)
{
  HpWindow *self = g_object_new(HP_TYPE_WINDOW, "application", application, NULL);
  HpLibrary *library = hp_workspace_get_library(workspace);

  self->workspace = g_object_ref(workspace);
  self->layout = hp_workspace_get_layout(workspace);
  gtk_viewport_set_child(self->picker_viewport, GTK_WIDGET(hp_picker_panel_new(workspace)));
  hp_widget_name_controls(GTK_WIDGET(self));
  restore_layout(self);
  /* The window is measured before a page is mapped, so this one cannot wait for that. */
  if (self->layout->pages_shown)
    ensure_page(self, ADW_BIN(adw_view_stack_get_visible_child(self->stack)));
  gtk_widget_grab_focus(gtk_viewport_get_child(self->picker_viewport));

  hp_connect(workspace, "saving-layout", store_layout, self);
  hp_connect(workspace, "page-wanted", show_page, self);
  hp_connect(workspace, "report", report_cb, self);
  hp_connect(workspace, "offer", hp_widget_show_offer, self);
  hp_connect(library, "report", library_report_cb, self);
  hp_connect(library, "edited", hp_toast_withdraw_undo, self);
  g_signal_connect_object(hp_workspace_get_undo(workspace), "travelled", G_CALLBACK(travelled_cb),
                          self, G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  return self;
}

HpWorkspace *hp_window_get_workspace(HpWindow *self)
{
  return self->workspace;
}
