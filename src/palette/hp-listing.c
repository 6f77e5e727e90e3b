#include "hp-listing.h"

#include "hp-i18n.h"
#include "hp-linear.h"
#include "hp-names.h"
#include "hp-notation.h"
#include "hp-string.h"

/* Below this chroma in OKLCh, a colour's hue is not what one sees in it. */
#define GREY_CHROMA 0.01

const HpOrderInfo hp_orders[HP_N_ORDERS] = {
    [HP_ORDER_OWN] = {"own", N_("Own Order")},
    [HP_ORDER_HUE] = {"hue", N_("By Hue")},
    [HP_ORDER_LIGHTNESS] = {"lightness", N_("By Lightness")},
    [HP_ORDER_NAME] = {"name", N_("By Name")},
    [HP_ORDER_NEARNESS] = {"nearness", N_("Nearest to the Current Colour")},
};

/* Compared field by field. */
typedef struct {
  double first;
  double second;
  char *text; /* NULL in all rows or in none */
  guint index;
} Row;

HpOrder hp_order_find(const char *name)
{
  for (HpOrder order = 0; order < HP_N_ORDERS; order++)
    if (g_ascii_strcasecmp(hp_orders[order].name, name) == 0)
      return order;
  return HP_ORDER_OWN;
}

const char *hp_swatch_get_shown_name(const HpSwatch *swatch)
{
  gboolean exact = FALSE;

  return *swatch->name ? swatch->name : hp_names_nearest(swatch->rgba, &exact);
}

static HpLab get_oklab(const HpSwatch *swatch)
{
  return hp_linear_to_oklab(swatch->precise ? hp_value_to_linear(swatch->precise)
                                            : hp_packed_to_linear(swatch->rgba >> 8));
}

/* As it would be in a palette, so that it is at no distance from its own swatch. */
static HpLab locate(const HpValue *color)
{
  return get_oklab(
      &(HpSwatch){.rgba = hp_value_pack(color, NULL), .precise = color->space ? color : NULL});
}

double hp_swatch_get_distance(const HpSwatch *swatch, const HpValue *reference)
{
  return 100 * hp_lab_distance(get_oklab(swatch), locate(reference));
}

static gboolean matches(const HpSwatch *swatch, const char *folded_search)
{
  g_autofree char *name = hp_fold(hp_swatch_get_shown_name(swatch));
  g_autoptr(GString) codes = g_string_new(NULL);

  hp_swatch_append_hex(swatch, codes);
  if (swatch->precise)
    hp_value_append_text(swatch->precise, g_string_append_c(codes, '\n'));
  return strstr(name, folded_search) || strstr(codes->str, folded_search);
}

static Row rank_by_hue(const HpSwatch *swatch)
{
  HpLab lab = get_oklab(swatch);
  double hue = hp_rgb_to_hsv(hp_rgb_unpack(swatch->rgba >> 8)).h;

  return (Row){.first = hp_lab_to_lch(lab).c < GREY_CHROMA ? G_MAXDOUBLE : hue, .second = lab.l};
}

static Row rank_by_name(const HpSwatch *swatch)
{
  g_autofree char *folded = hp_fold(hp_swatch_get_shown_name(swatch));

  return (Row){.first = !*swatch->name, .text = g_utf8_collate_key_for_filename(folded, -1)};
}

static Row rank(const HpSwatch *swatch, HpOrder order, HpLab reference)
{
  switch (order) {
  case HP_ORDER_HUE:
    return rank_by_hue(swatch);
  case HP_ORDER_LIGHTNESS:
    return (Row){.first = get_oklab(swatch).l};
  case HP_ORDER_NAME:
    return rank_by_name(swatch);
  default:
    return (Row){.first = hp_lab_distance(get_oklab(swatch), reference)};
  }
}

static int compare_rows(gconstpointer left, gconstpointer right)
{
  const Row *a = left;
  const Row *b = right;

  if (a->first != b->first)
    return a->first < b->first ? -1 : 1;
  if (a->second != b->second)
    return a->second < b->second ? -1 : 1;
  return g_strcmp0(a->text, b->text);
}

static void sort(const HpListing *self, const HpPalette *palette, GArray *indexes)
{
  g_autoptr(GArray) rows = g_array_sized_new(FALSE, FALSE, sizeof(Row), indexes->len);
  HpLab reference = locate(&self->reference);

  for (guint i = 0; i < indexes->len; i++) {
    guint index = g_array_index(indexes, guint, i);
    Row row = rank(hp_palette_get_swatch(palette, index), self->order, reference);

    row.index = index;
    g_array_append_val(rows, row);
  }
  g_array_sort(rows, compare_rows); /* which is stable */
  for (guint i = 0; i < rows->len; i++) {
    g_array_index(indexes, guint, i) = g_array_index(rows, Row, i).index;
    g_free(g_array_index(rows, Row, i).text);
  }
}

GArray *hp_listing_make(const HpListing *self, const HpPalette *palette)
{
  GArray *indexes = g_array_new(FALSE, FALSE, sizeof(guint));
  g_autofree char *search = g_strstrip(hp_fold(self->search));

  for (guint i = 0; i < hp_palette_get_length(palette); i++)
    if (*search == '\0' || matches(hp_palette_get_swatch(palette, i), search))
      g_array_append_val(indexes, i);
  if (self->order != HP_ORDER_OWN)
    sort(self, palette, indexes);
  return indexes;
}
