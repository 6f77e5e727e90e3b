#include "hp-toast.h"

#include "hp-accessible.h"
#include "hp-announce.h"
#include "hp-i18n.h"
#include "hp-signal.h"
#include "hp-toast-layout.h"

#define TOAST_SECONDS 2
#define OFFER_SECONDS 10 /* to weigh it up, after reading it */
#define CHARACTERS_READ_A_SECOND 15
#define MAX_COLUMNS 56

static GtkWidget *find_toast_overlay(GtkWidget *widget)
{
  GtkWidget *overlay = gtk_widget_get_ancestor(widget, ADW_TYPE_TOAST_OVERLAY);
  GtkRoot *root = gtk_widget_get_root(widget);

  if (overlay || !root)
    return overlay;

  GtkWidget *content = NULL;
  if (ADW_IS_APPLICATION_WINDOW(root))
    content = adw_application_window_get_content(ADW_APPLICATION_WINDOW(root));
  else if (ADW_IS_WINDOW(root))
    content = adw_window_get_content(ADW_WINDOW(root));
  return ADW_IS_TOAST_OVERLAY(content) ? content : NULL;
}

static void toast_dismissed_cb(GObject *overlay, AdwToast *toast)
{
  if (g_object_get_data(overlay, "hp-toast") == toast)
    g_object_set_data(overlay, "hp-toast", NULL);
}

/* libadwaita 1.2 leaves the buttons without names. */
static void name_buttons(AdwToast *toast)
{
  GtkWidget *label = adw_toast_get_custom_title(toast);
  GtkWidget *bin = gtk_widget_get_parent(label);

  if (!bin)
    return;

  GtkWidget *shown = gtk_widget_get_parent(bin);
  if (GTK_IS_BUTTON(gtk_widget_get_last_child(shown)))
    hp_widget_set_name(gtk_widget_get_last_child(shown), _("Dismiss"));
  if (GTK_IS_BUTTON(gtk_widget_get_next_sibling(bin)) && adw_toast_get_button_label(toast))
    hp_widget_set_name(gtk_widget_get_next_sibling(bin), adw_toast_get_button_label(toast));
}

static void announce(GtkWidget *overlay, const char *text, const char *button_label)
{
  /* Translators: A screen reader says this after the text of a message that has a button. */
  g_autofree char *button = button_label ? g_strdup_printf(_("Button: %s"), button_label) : NULL;
  g_autofree char *message = g_strjoin("\n", text, button, NULL);

  hp_widget_announce(overlay, message);
}

/* From version 1.6, libadwaita announces every toast that is added, with the title and button that
 * it has then. It cannot read a custom title. */
static void add_and_announce(GtkWidget *overlay, AdwToast *toast, const char *text)
{
  if (adw_get_minor_version() >= 6)
    g_object_set(toast, "use-markup", FALSE, "title", text, NULL);
  else
    announce(overlay, text, adw_toast_get_button_label(toast));
  adw_toast_overlay_add_toast(ADW_TOAST_OVERLAY(overlay), toast);
}

static AdwToast *show_toast(GtkWidget *widget, const char *text, const char *button_label)
{
  GtkWidget *overlay = find_toast_overlay(widget);

  if (!overlay)
    return NULL;

  AdwToast *last = g_object_get_data(G_OBJECT(overlay), "hp-toast");
  if (last)
    adw_toast_dismiss(last);

  /* A toast's own title is markup, and is cut short instead of wrapping. */
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode", PANGO_WRAP_WORD_CHAR,
                   "max-width-chars", MAX_COLUMNS, "xalign", 0.0, "margin-top", 4, "margin-bottom",
                   4, "natural-wrap-mode", GTK_NATURAL_WRAP_NONE, NULL);
  AdwToast *toast = g_object_new(ADW_TYPE_TOAST, "button-label", button_label, NULL);
  adw_toast_set_timeout(toast, TOAST_SECONDS + g_utf8_strlen(text, -1) / CHARACTERS_READ_A_SECOND);
  hp_connect(toast, "dismissed", toast_dismissed_cb, overlay);
  g_object_set_data(G_OBJECT(overlay), "hp-toast", toast);
  add_and_announce(overlay, toast, text);
  adw_toast_set_custom_title(toast, label);
  hp_toast_layout_place_anew(ADW_TOAST_OVERLAY(overlay));
  name_buttons(toast);
  /* G_MESSAGES_DEBUG=hue-picker-toast keeps what a toast said, for bug reports and tests. */
  g_log("hue-picker-toast", G_LOG_LEVEL_DEBUG, "%s", gtk_label_get_text(GTK_LABEL(label)));
  return toast;
}

AdwToast *hp_widget_toast(GtkWidget *widget, const char *format, ...)
{
  va_list arguments;

  va_start(arguments, format);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  return show_toast(widget, text, NULL);
}

static void offer_taken_cb(GObject *taker, GObject *toast)
{
  /* Taking it may show another toast in this one's place. */
  g_autoptr(HpOffer) offer = hp_offer_ref(g_object_get_data(toast, "hp-offer"));

  offer->take(taker, offer->data);
}

void hp_widget_show_offer(GtkWidget *widget, HpOffer *offer)
{
  AdwToast *toast = show_toast(widget, offer->text, offer->label);

  if (!toast)
    return;
  g_object_set_data_full(G_OBJECT(toast), "hp-offer", hp_offer_ref(offer),
                         (GDestroyNotify)hp_offer_unref);
  adw_toast_set_timeout(toast, adw_toast_get_timeout(toast) + OFFER_SECONDS);
  hp_connect(toast, "button-clicked", offer_taken_cb, offer->taker);
}

void hp_toast_offer_undo(GtkWidget *widget, const char *text)
{
  AdwToast *toast = show_toast(widget, text, _("Undo"));

  if (!toast)
    return;
  adw_toast_set_action_name(toast, "win.undo-palettes");
  adw_toast_set_timeout(toast, adw_toast_get_timeout(toast) + TOAST_SECONDS);
}

void hp_toast_withdraw_undo(GtkWidget *widget)
{
  GtkWidget *overlay = find_toast_overlay(widget);
  AdwToast *last = overlay ? g_object_get_data(G_OBJECT(overlay), "hp-toast") : NULL;

  if (last && adw_toast_get_action_name(last))
    adw_toast_dismiss(last);
}
