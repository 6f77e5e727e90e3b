#include "hp-swatch-tile.h"

#include "hp-accessible.h"
#include "hp-i18n.h"
#include "hp-notation.h"
#include "hp-number.h"
#include "hp-signal.h"
#include "hp-string.h"
#include "hp-widget-util.h"

#define MAX_NAME_CHARACTERS 200
#define ROW_NAME_CHARS 28
#define TILE_NAME_CHARS 15
#define HEX_CHARS 9
#define PRECISE_CHARS 27 /* as in oklch(0.623 0.214 259.815) */
#define DISTANCE_CHARS 7

struct _HpSwatchTile {
  GtkBox parent_instance;

  HpPatch *patch;
  GtkInscription *name;
  GtkInscription *code;
  GtkInscription *distance;

  HpSwatchList *list;
  guint position; /* HP_NO_POSITION while it is unbound */
};

G_DEFINE_FINAL_TYPE(HpSwatchTile, hp_swatch_tile, GTK_TYPE_BOX)

static char *get_code(const HpSwatch *swatch)
{
  HpValue color = hp_swatch_get_color(swatch);

  return hp_value_to_text(&color);
}

/* Empty unless the list is in the order of nearness. */
static char *get_distance(HpSwatchTile *self, const HpSwatch *swatch)
{
  const HpListing *listing = hp_swatch_list_get_listing(self->list);
  GString *text = g_string_new(NULL);

  if (listing->order == HP_ORDER_NEARNESS)
    hp_number_append_fixed(g_string_append(text, "ΔE "),
                           hp_swatch_get_distance(swatch, &listing->reference), 1);
  hp_number_localize(text, 0);
  return g_string_free(text, FALSE);
}

/* The codes of rows line up, and a tile gives long text a second line. A CSS name is one word, so
 * it is set smaller instead. */
static void make_room(HpSwatchTile *self, const HpSwatch *swatch)
{
  if (gtk_widget_has_css_class(GTK_WIDGET(self), "row")) {
    gtk_inscription_set_nat_chars(self->code, hp_swatch_list_has_precise(self->list) ? PRECISE_CHARS
                                                                                     : HEX_CHARS);
  } else {
    glong length = g_utf8_strlen(gtk_inscription_get_text(self->name), -1);

    gtk_inscription_set_min_lines(self->name, *swatch->name && length > TILE_NAME_CHARS ? 2 : 1);
    hp_widget_set_css_class(GTK_WIDGET(self->name), "long",
                            !*swatch->name && length >= TILE_NAME_CHARS);
    gtk_inscription_set_min_lines(self->code, swatch->precise ? 2 : 1);
  }
}

static void refresh(HpSwatchTile *self)
{
  const HpSwatch *swatch = hp_swatch_list_get_swatch(self->list, self->position);

  if (!swatch)
    return;

  GtkWidget *item = gtk_widget_get_parent(GTK_WIDGET(self));
  g_autofree char *name = hp_one_line(hp_swatch_get_shown_name(swatch), -1, MAX_NAME_CHARACTERS);
  g_autofree char *code = get_code(swatch);
  g_autofree char *distance = get_distance(self, swatch);
  g_autofree char *spoken = g_strjoin(" ", *swatch->name ? name : "", code, NULL);
  g_autofree char *more = g_strjoin(" ", *swatch->name ? "" : name, distance, NULL);

  hp_patch_set_color(self->patch, hp_swatch_get_color(swatch));
  gtk_inscription_set_text(self->name, name);
  hp_widget_set_css_class(GTK_WIDGET(self->name), "unnamed", !*swatch->name);
  gtk_inscription_set_text(self->code, code);
  make_room(self, swatch);
  gtk_inscription_set_text(self->distance, distance);
  gtk_widget_set_visible(GTK_WIDGET(self->distance), *distance != '\0');
  hp_widget_set_name(item, g_strchug(spoken));
  gtk_accessible_update_property(GTK_ACCESSIBLE(item), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 g_strstrip(more), -1);
}

/* A tile may have had to cut its name or its code short. */
static gboolean hp_swatch_tile_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                             GtkTooltip *tooltip)
{
  HpSwatchTile *self = HP_SWATCH_TILE(widget);
  const HpSwatch *swatch = hp_swatch_list_get_swatch(self->list, self->position);

  if (!swatch)
    return FALSE;

  const char *shown = gtk_inscription_get_text(self->name);
  g_autofree char *name =
      *swatch->name ? g_strdup(shown) : g_strdup_printf(_("Unnamed, and nearest to %s"), shown);
  g_autofree char *text = g_strjoin("\n", name, gtk_inscription_get_text(self->code), NULL);
  gtk_tooltip_set_text(tooltip, text);
  return TRUE;
}

static void hp_swatch_tile_finalize(GObject *object)
{
  g_object_unref(HP_SWATCH_TILE(object)->list);
  G_OBJECT_CLASS(hp_swatch_tile_parent_class)->finalize(object);
}

static void hp_swatch_tile_class_init(HpSwatchTileClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_swatch_tile_finalize;
  GTK_WIDGET_CLASS(klass)->query_tooltip = hp_swatch_tile_query_tooltip;
  gtk_widget_class_set_css_name(GTK_WIDGET_CLASS(klass), "swatch");
}

static GtkInscription *create_code(void)
{
  GtkInscription *code =
      g_object_new(GTK_TYPE_INSCRIPTION, "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END,
                   "wrap-mode", PANGO_WRAP_WORD_CHAR, "yalign", 0.0, "valign", GTK_ALIGN_CENTER,
                   "css-classes", (const char *[]){"monospace", "code", "dim", NULL}, NULL);

  hp_widget_mark_as_code(GTK_WIDGET(code));
  return code;
}

static void hp_swatch_tile_init(HpSwatchTile *self)
{
  self->position = HP_NO_POSITION;
  self->patch = hp_patch_new("saved");
  self->name = g_object_new(GTK_TYPE_INSCRIPTION, "valign", GTK_ALIGN_CENTER, "yalign", 0.0,
                            "text-overflow", GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_MIDDLE, NULL);
  self->code = create_code();
  self->distance = create_code();
  gtk_inscription_set_min_chars(self->code, HEX_CHARS);
  gtk_inscription_set_min_chars(self->distance, DISTANCE_CHARS);
  /* It is the whole tile that is dragged. */
  gtk_widget_set_can_target(GTK_WIDGET(self->patch), FALSE);
  gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->patch));
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->name));
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->code));
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->distance));
}

static HpSwatchTile *set_up(HpSwatchList *list, GtkListItem *item, const char *css_class)
{
  HpSwatchTile *self = g_object_new(HP_TYPE_SWATCH_TILE, NULL);

  self->list = g_object_ref(list);
  hp_connect(list, "changed", refresh, self);
  gtk_widget_add_css_class(GTK_WIDGET(self), css_class);
  gtk_list_item_set_child(item, GTK_WIDGET(self));
  return self;
}

static void set_up_tile_cb(HpSwatchList *list, GtkListItem *item)
{
  gtk_orientable_set_orientation(GTK_ORIENTABLE(set_up(list, item, "tile")),
                                 GTK_ORIENTATION_VERTICAL);
}

/* The colour takes the room that the text does not need. */
static void set_up_row_cb(HpSwatchList *list, GtkListItem *item)
{
  HpSwatchTile *self = set_up(list, item, "row");

  gtk_box_set_spacing(GTK_BOX(self), 12);
  gtk_widget_set_hexpand(GTK_WIDGET(self->patch), TRUE);
  gtk_inscription_set_nat_chars(self->name, ROW_NAME_CHARS);
  gtk_inscription_set_xalign(self->distance, 1);
}

static void bind_cb(HpSwatchList *list, GtkListItem *item)
{
  HpSwatchTile *self = HP_SWATCH_TILE(gtk_list_item_get_child(item));

  self->position = gtk_list_item_get_position(item);
  refresh(self);
}

static void unbind_cb(HpSwatchList *list, GtkListItem *item)
{
  HP_SWATCH_TILE(gtk_list_item_get_child(item))->position = HP_NO_POSITION;
}

GtkListItemFactory *hp_swatch_tile_create_factory(HpSwatchList *list, gboolean as_rows)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new();

  hp_connect(factory, "setup", as_rows ? set_up_row_cb : set_up_tile_cb, list);
  hp_connect(factory, "bind", bind_cb, list);
  hp_connect(factory, "unbind", unbind_cb, list);
  return factory;
}

guint hp_swatch_tile_get_position(HpSwatchTile *self)
{
  return self->position;
}

HpPatch *hp_swatch_tile_get_patch(HpSwatchTile *self)
{
  return self->patch;
}

GtkWidget *hp_swatch_tile_get_name_widget(HpSwatchTile *self)
{
  return GTK_WIDGET(self->name);
}

HpSwatchTile *hp_swatch_tile_find(GtkWidget *view, guint position)
{
  for (GtkWidget *item = gtk_widget_get_first_child(view); item && position != HP_NO_POSITION;
       item = gtk_widget_get_next_sibling(item)) {
    GtkWidget *child = gtk_widget_get_first_child(item);

    if (HP_IS_SWATCH_TILE(child) && HP_SWATCH_TILE(child)->position == position)
      return HP_SWATCH_TILE(child);
  }
  return NULL;
}

HpSwatchTile *hp_swatch_tile_pick(GtkWidget *ancestor, double x, double y)
{
  GtkWidget *picked = gtk_widget_pick(ancestor, x, y, GTK_PICK_DEFAULT);

  /* An item's padding counts as its tile. */
  if (picked && HP_IS_SWATCH_TILE(gtk_widget_get_first_child(picked)))
    picked = gtk_widget_get_first_child(picked);
  return picked ? HP_SWATCH_TILE(gtk_widget_get_ancestor(picked, HP_TYPE_SWATCH_TILE)) : NULL;
}
