#include "hp-i18n.h"
#include "hp-library-private.h"
#include "hp-palette-names.h"

static GPtrArray *copy_list(HpLibrary *self)
{
  GPtrArray *palettes = hp_palette_array_new();

  for (guint i = 0; i < hp_library_get_length(self); i++)
    g_ptr_array_add(palettes, hp_palette_ref(hp_library_get(self, i)));
  return palettes;
}

static void put(GPtrArray *palettes, guint index, HpPalette *palette)
{
  hp_palette_ref(palette);
  if (index < palettes->len)
    g_ptr_array_remove_index(palettes, index);
  g_ptr_array_insert(palettes, (int)index, palette);
}

/* Names the step after the palette that is open afterwards. */
static void commit(HpLibrary *self, GPtrArray *palettes, guint open, const char *what)
{
  g_auto(GStrv) names = hp_palettes_list_names(palettes);

  hp_library_commit(self, palettes, open, what, names[open]);
}

static void append(HpPalette *palette, const HpSwatch *swatch)
{
  hp_palette_append(palette, hp_swatch_get_color(swatch), swatch->name);
}

/* A name that the palette lacks makes a colour new, so that a scale arrives with no hole in it. */
static gboolean is_repeat(const HpPalette *palette, const HpSwatch *swatch)
{
  for (guint i = 0; i < hp_palette_get_length(palette); i++) {
    HpSwatch kept = *hp_palette_get_swatch(palette, i);

    if (!*swatch->name)
      kept.name = "";
    if (hp_swatch_equal(&kept, swatch))
      return TRUE;
  }
  return FALSE;
}

/* Returns how many it has appended. */
static guint append_all(HpPalette *palette, const HpPalette *colors, HpRepeats repeats)
{
  guint before = hp_palette_get_length(palette);

  for (guint i = 0; i < hp_palette_get_length(colors); i++)
    if (repeats == HP_REPEATS_ADDED || !is_repeat(palette, hp_palette_get_swatch(colors, i)))
      append(palette, hp_palette_get_swatch(colors, i));
  return hp_palette_get_length(palette) - before;
}

/* Returns whether there was one. */
static gboolean open_twin(HpLibrary *self, const HpPalette *palette)
{
  for (guint i = 0; i < hp_library_get_length(self); i++) {
    if (hp_palette_is_twin(hp_library_get(self, i), palette)) {
      hp_library_open(self, i);
      return TRUE;
    }
  }
  return FALSE;
}

/* Returns whether it was new. */
static gboolean add_whole(HpLibrary *self, const HpPalette *palette)
{
  if (open_twin(self, palette)) {
    hp_library_report(self, FALSE, "%s", _("This palette is here already"));
    return FALSE;
  }

  GPtrArray *palettes = copy_list(self);
  g_ptr_array_add(palettes, hp_palettes_copy_with_free_name(palettes, palette));
  commit(self, palettes, palettes->len - 1, _("Add Palette"));
  return TRUE;
}

static void report_added(HpLibrary *self, guint n_added, guint n_skipped)
{
  g_autofree char *name = hp_library_get_name(self, hp_library_get_open_index(self));
  g_autoptr(GString) text = g_string_new(NULL);

  if (n_added == 0)
    g_string_printf(
        text,
        hp_ngettext("“%s” has this colour already", "“%s” has these colours already", n_skipped),
        name);
  else
    g_string_printf(text,
                    hp_ngettext("Added %u colour to “%s”", "Added %u colours to “%s”", n_added),
                    n_added, name);
  if (n_added > 0 && n_skipped > 0)
    g_string_append_printf(g_string_append_c(text, '\n'),
                           hp_ngettext("Skipped %u repeat", "Skipped %u repeats", n_skipped),
                           n_skipped);
  hp_library_report(self, n_added > 0, "%s", text->str);
}

/* To `open`, or with NULL to a new palette of their name. */
static void add_colors(HpLibrary *self, const HpPalette *open, const HpPalette *colors,
                       HpRepeats repeats)
{
  g_autoptr(HpPalette) edited =
      open ? hp_palette_copy(open) : hp_palette_new(hp_palette_get_name(colors));
  guint n_added = append_all(edited, colors, repeats);

  if (open)
    hp_library_replace(self, edited, _("Add to Palette"));
  else if (!add_whole(self, edited))
    return;
  report_added(self, n_added, hp_palette_get_length(colors) - n_added);
}

static void add_all_cb(HpLibrary *self, const HpAddition *addition)
{
  add_colors(self, hp_library_get_open(self), addition->palette, HP_REPEATS_ADDED);
}

static void add_new_cb(HpLibrary *self, const HpAddition *addition)
{
  add_colors(self, hp_library_get_open(self), addition->palette, HP_REPEATS_SKIPPED);
}

static void add_as_palette_cb(HpLibrary *self, const HpAddition *addition)
{
  add_colors(self, NULL, addition->palette, HP_REPEATS_SKIPPED);
}

static void add_palette_cb(HpLibrary *self, const HpAddition *addition)
{
  if (!add_whole(self, addition->palette) || !addition->report)
    return;

  g_autoptr(GString) text = g_string_new(addition->report);
  g_autofree char *name = hp_library_get_name(self, hp_library_get_open_index(self));
  if (!hp_palette_equal(hp_library_get_open(self), addition->palette))
    g_string_append_printf(g_string_append_c(text, '\n'),
                           _("Its name was taken, so it is called “%s”"), name);
  hp_library_report(self, TRUE, "%s", text->str);
}

void hp_library_add_palette(HpLibrary *self, HpPalette *palette, const char *report)
{
  hp_library_apply(self, &(HpAddition){add_palette_cb, palette, report});
}

void hp_library_add_colors(HpLibrary *self, const HpPalette *colors, HpRepeats repeats)
{
  g_autoptr(HpPalette) palette = hp_palette_copy(colors);

  hp_palette_set_name(palette, _("My Colours"));
  if (hp_palette_get_length(palette) > 0)
    hp_library_apply(self,
                     &(HpAddition){repeats == HP_REPEATS_ADDED ? add_all_cb : add_new_cb, palette});
}

void hp_library_add_as_palette(HpLibrary *self, HpPalette *colors)
{
  hp_library_apply(self, &(HpAddition){add_as_palette_cb, colors});
}

char *hp_library_suggest_name(HpLibrary *self)
{
  for (guint number = hp_library_get_length(self) + 1;; number++) {
    g_autofree char *name = g_strdup_printf(_("Palette %u"), number);

    if (hp_palettes_count_named(hp_library_get_all(self), name, NULL) == 0)
      return g_steal_pointer(&name);
  }
}

gboolean hp_library_replace(HpLibrary *self, HpPalette *edited, const char *what)
{
  g_return_val_if_fail(hp_library_get_open(self), FALSE);
  if (hp_palette_equal(edited, hp_library_get_open(self)))
    return FALSE;

  GPtrArray *palettes = copy_list(self);
  put(palettes, hp_library_get_open_index(self), edited);
  commit(self, palettes, hp_library_get_open_index(self), what);
  return TRUE;
}

void hp_library_correct(HpLibrary *self, const HpPalette *palette, const HpPalette *other)
{
  if (!open_twin(self, palette))
    return;

  g_autoptr(HpPalette) edited = hp_palette_copy(other);
  hp_palette_set_name(edited, hp_palette_get_name(hp_library_get_open(self)));
  hp_library_replace(self, edited, _("Use Other Reading"));
}

void hp_library_send(HpLibrary *self, HpPalette *rest, const HpPalette *sent, guint to)
{
  g_return_if_fail(to <= hp_library_get_length(self) && to != hp_library_get_open_index(self));

  GPtrArray *palettes = copy_list(self);
  g_autofree char *new_name = hp_library_suggest_name(self);
  g_autoptr(HpPalette) taker =
      to < palettes->len ? hp_palette_copy(palettes->pdata[to]) : hp_palette_new(new_name);
  guint count = append_all(taker, sent, HP_REPEATS_ADDED);

  put(palettes, hp_library_get_open_index(self), rest);
  put(palettes, to, taker);
  commit(self, palettes, hp_library_get_open_index(self),
         count > 1 ? _("Move Colours") : _("Move Colour"));

  g_autofree char *name = hp_library_get_name(self, to);
  hp_library_report(self, TRUE,
                    hp_ngettext("Moved %u colour to “%s”", "Moved %u colours to “%s”", count),
                    count, name);
}

void hp_library_move(HpLibrary *self, guint to)
{
  g_return_if_fail(to < hp_library_get_length(self));

  GPtrArray *palettes = copy_list(self);
  g_ptr_array_insert(palettes, (int)to,
                     g_ptr_array_steal_index(palettes, hp_library_get_open_index(self)));
  commit(self, palettes, to, _("Move Palette"));
}

void hp_library_remove(HpLibrary *self)
{
  g_return_if_fail(hp_library_get_open(self));

  guint open = hp_library_get_open_index(self);
  g_autofree char *name = hp_library_get_name(self, open);
  GPtrArray *palettes = copy_list(self);
  g_ptr_array_remove_index(palettes, open);
  hp_library_commit(self, palettes, open > 0 && open == palettes->len ? open - 1 : open,
                    _("Delete Palette"), name);
}
