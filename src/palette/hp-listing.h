/* Which of a palette's colours are listed, and in what order. The palette is left as it is. */
#pragma once

#include "hp-palette.h"

typedef enum {
  HP_ORDER_OWN,
  HP_ORDER_HUE,       /* HSV's, from red; greys come last */
  HP_ORDER_LIGHTNESS, /* Oklab's, from dark */
  HP_ORDER_NAME,      /* as a person would, so "Gel 9" is before "Gel 10"; the unnamed come last */
  HP_ORDER_NEARNESS,
  HP_N_ORDERS,
} HpOrder;

typedef struct {
  const char *name;
  const char *label; /* N_() */
} HpOrderInfo;

extern const HpOrderInfo hp_orders[HP_N_ORDERS];

/* A name that is none of theirs gives HP_ORDER_OWN. */
HpOrder hp_order_find(const char *name);

typedef struct {
  const char *search; /* for part of a shown name, a hex code or a value, in any case */
  HpOrder order;
  HpValue reference; /* that nearness is measured to */
} HpListing;

/* Indexes into the palette, as guint. Colours that tie keep the palette's order. */
GArray *hp_listing_make(const HpListing *self, const HpPalette *palette);

/* Its name, or for an unnamed colour the nearest name of CSS. */
const char *hp_swatch_get_shown_name(const HpSwatch *swatch);

/* The distance in Oklab, times 100, between the colours as given. Opacity does not count. */
double hp_swatch_get_distance(const HpSwatch *swatch, const HpValue *reference);
