#include "hp-help.h"

#include "hp-accessible.h"
#include "hp-fit.h"
#include "hp-i18n.h"
#include "hp-widget-util.h"

#define WIDTH 600
#define HEIGHT 640

typedef struct {
  const char *title; /* N_() */
  const char *text;  /* N_() */
  gboolean is_heading;
} Entry;

static const Entry entries[] = {
    {N_("The Picker"), N_("There is one current colour, and every page follows it."),
     .is_heading = TRUE},
    {N_("Choose a colour"),
     N_("Drag in the plane, move a slider, or type or paste a colour in any notation. The "
        "mouse wheel steps a slider or a number, by ten with Shift. Ctrl+Z takes back any "
        "change.")},
    {N_("Copy it"),
     N_("Copy uses the default notation, and its arrow offers the others. Preferences has the "
        "default, and templates for notations of your own.")},
    {N_("Pick from the screen"),
     N_("Press the eyedropper, or Ctrl+P. Pick Several Colours, behind its arrow, goes on "
        "until Esc. Where Hue Picker shows its own magnifier, the wheel zooms it, and it "
        "lists its keys.")},

    {N_("Compare"), N_("How hue wheels turn a hue into light, for LEDs and stage lighting."),
     .is_heading = TRUE},
    {N_("Choose a wheel"),
     N_("Each plot shows one wheel’s levels at every hue. The chart below them shows which "
        "keeps the steadiest brightness. Click a plot to enlarge it, and to make your own "
        "wheel from it.")},
    {N_("Make an even rainbow for a strip"),
     N_("Choose your light in the menu beside Wheels, raise the sliders under Even Out, and "
        "save the Lookup Table as C, CSV, JSON or a WLED palette.")},

    {N_("Details"), N_("Every notation, contrast, and colours that go with this one."),
     .is_heading = TRUE},
    {N_("Check contrast"),
     N_("Type, pick or drop a background. Fix goes to the nearest colour that passes.")},
    {N_("Find related colours"),
     N_("Click a shade or a harmony to select it, or the button beside it to add its whole "
        "row to a palette.")},

    {N_("Image"), N_("Open, drop or paste an image."), .is_heading = TRUE},
    {N_("Take colours from it"),
     N_("Point to see a colour, and click to take it. The image’s main colours are listed "
        "too, as many as you ask for.")},
    {N_("Adjust it"),
     N_("The sliders change its hue, saturation and value, and Channels shows each of them. "
        "Save the result to keep it.")},

    {N_("Palettes"), N_("The colours that you keep. Every change is saved at once."),
     .is_heading = TRUE},
    {N_("Build a palette"),
     N_("Ctrl+D adds the current colour. Drag colours to reorder them. A colour’s menu "
        "renames it, or replaces it with the current colour. Ctrl+click selects several, to "
        "copy, move or delete them.")},
    {N_("Find the nearest colour"),
     N_("Import a chart, such as RAL’s, and sort it by nearness to the current colour.")},
    {N_("Use it elsewhere"),
     N_("Copy the selected colours as a list or as CSS variables, or export the palette to a "
        "file.")},

    {N_("More"), .is_heading = TRUE},
    {N_("Keys"),
     N_("Ctrl+? in the main window lists them all. F9 hides the pages, which leaves a small "
        "picker.")},
    {N_("In a terminal"),
     N_("hue-picker-cli converts colours, palettes and images, and writes tables. See “man "
        "hue-picker-cli” and “man hue-picker”, or give either program --help.")},
};

struct _HpHelp {
  AdwWindow parent_instance;
};

G_DEFINE_FINAL_TYPE(HpHelp, hp_help, ADW_TYPE_WINDOW)

static GtkWidget *create_label(const char *text, const char *css_class)
{
  return g_object_new(GTK_TYPE_LABEL, "label", _(text), "xalign", 0.0, "wrap", TRUE, "wrap-mode",
                      PANGO_WRAP_WORD_CHAR, "css-classes", (const char *[]){css_class, NULL}, NULL);
}

/* Returns the box for its topics. */
static GtkBox *add_section(GtkBox *guide, const Entry *entry)
{
  GtkBox *topics = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL,
                                "css-classes", (const char *[]){"panel", NULL}, NULL);

  gtk_box_append(guide, create_label(entry->title, "title-3"));
  if (entry->text)
    gtk_box_append(guide, create_label(entry->text, "dim"));
  gtk_box_append(guide, GTK_WIDGET(topics));
  return topics;
}

static GtkWidget *create_guide(void)
{
  GtkBox *guide = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "css-classes",
                               (const char *[]){"guide", NULL}, NULL);
  GtkBox *topics = NULL;

  for (const Entry *entry = entries; entry < entries + G_N_ELEMENTS(entries); entry++) {
    if (entry->is_heading) {
      topics = add_section(guide, entry);
    } else {
      gtk_box_append(topics, create_label(entry->title, "heading"));
      gtk_box_append(topics, create_label(entry->text, "body"));
    }
  }
  return g_object_new(ADW_TYPE_CLAMP, "child", guide, "maximum-size", 2 * WIDTH,
                      "tightening-threshold", 2 * WIDTH, NULL);
}

static void hp_help_class_init(HpHelpClass *klass)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);

  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
}

static void hp_help_init(HpHelp *self)
{
  GtkBox *box = GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, 0));
  GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", create_guide(), "vexpand",
                                     TRUE, "hscrollbar-policy", GTK_POLICY_NEVER, "accessible-role",
                                     GTK_ACCESSIBLE_ROLE_GROUP, NULL);

  hp_widget_set_name(scroller, _("Help"));
  gtk_box_append(box, adw_header_bar_new());
  gtk_box_append(box, scroller);
  g_object_set(self, "title", _("Help"), "content", box, "destroy-with-parent", TRUE,
               "focus-widget", scroller, NULL);
}

void hp_help_present(GtkWindow *parent)
{
  g_autoptr(GList) windows = gtk_window_list_toplevels();

  for (GList *link = windows; link; link = link->next)
    if (HP_IS_HELP(link->data)) {
      gtk_window_present(link->data);
      return;
    }

  GtkWindow *self = g_object_new(HP_TYPE_HELP, "transient-for", parent, NULL);
  int width = hp_fit_to_text(GTK_WIDGET(parent), WIDTH);

  gtk_window_set_default_size(self, MIN(width, hp_toplevel_get_width(parent)), HEIGHT);
  gtk_window_present(self);
}
