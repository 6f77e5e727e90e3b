#include "hp-swatch-edits.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-notation.h"
#include "hp-string.h"

static HpPalette *get_open(HpSwatchList *list)
{
  return hp_library_get_open(hp_swatch_list_get_library(list));
}

static HpPalette *pick(HpSwatchList *list, const GArray *indexes)
{
  return hp_palette_pick(get_open(list), (const guint *)indexes->data, indexes->len);
}

/* The palette's other indexes, rising. */
static GArray *list_others(HpSwatchList *list, const GArray *indexes)
{
  guint length = hp_palette_get_length(get_open(list));
  g_autofree guint8 *is_among = g_new0(guint8, length);
  GArray *others = g_array_new(FALSE, FALSE, sizeof(guint));

  for (guint i = 0; i < indexes->len; i++)
    is_among[g_array_index(indexes, guint, i)] = TRUE;
  for (guint index = 0; index < length; index++)
    if (!is_among[index])
      g_array_append_val(others, index);
  return others;
}

static HpPalette *copy_unselected(HpSwatchList *list)
{
  g_autoptr(GArray) selected = hp_swatch_list_get_selected(list);
  g_autoptr(GArray) others = list_others(list, selected);

  return pick(list, others);
}

static void close_gap(HpSwatchList *list, guint position)
{
  hp_swatch_list_go_to(list, MIN(position, hp_swatch_list_get_length(list) - 1));
}

HpPalette *hp_swatch_edits_copy(HpSwatchList *list)
{
  g_autoptr(GArray) selected = hp_swatch_list_get_selected(list);

  return pick(list, selected);
}

/* For a message. */
static char *name_swatch(const HpSwatch *swatch)
{
  HpValue color = hp_swatch_get_color(swatch);
  g_autofree char *code = hp_value_to_text(&color);

  return hp_excerpt(*swatch->name ? swatch->name : code, -1);
}

void hp_swatch_edits_delete(HpSwatchList *list)
{
  HpLibrary *library = hp_swatch_list_get_library(list);
  g_autoptr(HpPalette) rest = copy_unselected(list);
  guint first = hp_swatch_list_get_first_selected(list);
  guint count = hp_swatch_list_count_selected(list);
  g_autofree char *name = name_swatch(hp_swatch_list_get_swatch(list, first));

  hp_library_replace(library, rest, count > 1 ? _("Delete Colours") : _("Delete Colour"));
  close_gap(list, first);
  if (count > 1)
    hp_library_report(library, TRUE, hp_ngettext("Deleted %u colour", "Deleted %u colours", count),
                      count);
  else
    hp_library_report(library, TRUE, _("Deleted “%s”"), name);
}

void hp_swatch_edits_send(HpSwatchList *list, guint palette_index)
{
  g_autoptr(HpPalette) sent = hp_swatch_edits_copy(list);
  g_autoptr(HpPalette) rest = copy_unselected(list);
  guint first = hp_swatch_list_get_first_selected(list);

  hp_library_send(hp_swatch_list_get_library(list), rest, sent, palette_index);
  close_gap(list, first);
}

gboolean hp_swatch_edits_move(HpSwatchList *list, guint position, GError **error)
{
  if (hp_swatch_list_get_listing(list)->order != HP_ORDER_OWN)
    return hp_fail(error,
                   _("Sorted colours cannot be moved. Choose Own Order or Keep This Order."));

  g_autoptr(GArray) selected = hp_swatch_list_get_selected(list);
  g_autoptr(GArray) order = list_others(list, selected);
  guint limit = position < hp_swatch_list_get_length(list)
                    ? hp_swatch_list_get_index(list, position)
                    : hp_swatch_list_get_index(list, position - 1) + 1;
  guint place = 0;

  while (place < order->len && g_array_index(order, guint, place) < limit)
    place++;
  g_array_insert_vals(order, place, selected->data, selected->len);

  g_autoptr(HpPalette) edited = pick(list, order);
  hp_library_replace(hp_swatch_list_get_library(list), edited,
                     selected->len > 1 ? _("Move Colours") : _("Move Colour"));
  hp_swatch_list_select_indexes(list, place, selected->len);
  return TRUE;
}

gboolean hp_swatch_edits_step(HpSwatchList *list, gboolean forward, GError **error)
{
  g_autoptr(GtkBitset) selected = gtk_selection_model_get_selection(GTK_SELECTION_MODEL(list));
  guint first = gtk_bitset_get_minimum(selected);
  guint end = gtk_bitset_get_maximum(selected) + 1;

  return hp_swatch_edits_move(
      list, forward ? MIN(end + 1, hp_swatch_list_get_length(list)) : MAX(first, 1) - 1, error);
}

void hp_swatch_edits_rename(HpSwatchList *list, guint index, const char *name)
{
  g_autoptr(HpPalette) edited = hp_palette_copy(get_open(list));

  hp_palette_set_swatch_name(edited, index, name);
  hp_library_replace(hp_swatch_list_get_library(list), edited, _("Rename Colour"));
  hp_swatch_list_select_indexes(list, index, 1);
}

void hp_swatch_edits_replace(HpSwatchList *list, guint index, HpValue color)
{
  HpLibrary *library = hp_swatch_list_get_library(list);
  g_autoptr(HpPalette) edited = hp_palette_copy(get_open(list));
  g_autofree char *name = name_swatch(hp_palette_get_swatch(edited, index));
  g_autofree char *code = hp_value_to_text(&color);

  hp_palette_set_swatch_color(edited, index, color);
  if (hp_library_replace(library, edited, _("Replace Colour")))
    /* Translators: the first %s is the name of a saved colour, and the second its new code. */
    hp_library_report(library, TRUE, _("“%s” is now %s"), name, code);
  else
    hp_library_report(library, FALSE, _("“%s” is %s already"), name, code);
  hp_swatch_list_select_indexes(list, index, 1);
}

void hp_swatch_edits_keep_order(HpSwatchList *list)
{
  g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(guint));

  for (guint position = 0; position < hp_swatch_list_get_length(list); position++)
    g_array_append_vals(order, &(guint){hp_swatch_list_get_index(list, position)}, 1);

  g_autoptr(GArray) unlisted = list_others(list, order);
  g_array_append_vals(order, unlisted->data, unlisted->len);

  g_autoptr(HpPalette) edited = pick(list, order);
  hp_library_replace(hp_swatch_list_get_library(list), edited, _("Sort Colours"));
}
