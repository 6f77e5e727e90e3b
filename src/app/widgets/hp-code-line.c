#include "hp-code-line.h"

/* A character as Pango sets it alone. Lengths are in Pango units. */
typedef struct {
  gboolean known;
  PangoFont *font; /* NULL unless it is one ordinary glyph */
  PangoGlyphInfo glyph;
  int baseline;
  int height;
} Character;

struct HpCodeLine {
  PangoLayout *layout;
  guint serial; /* of its context, when the characters were set */
  Character characters['~' + 1];
};

static void forget_characters(HpCodeLine *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS(self->characters); i++) {
    g_clear_object(&self->characters[i].font);
    self->characters[i].known = FALSE;
  }
}

static Character set_alone(PangoLayout *like, char c)
{
  g_autoptr(PangoLayout) layout = pango_layout_copy(like);

  pango_layout_set_width(layout, -1);
  pango_layout_set_text(layout, &c, 1);

  const PangoGlyphItem *run = pango_layout_get_line_readonly(layout, 0)->runs->data;
  Character character = {TRUE, NULL, run->glyphs->glyphs[0], pango_layout_get_baseline(layout)};

  pango_layout_get_size(layout, NULL, &character.height);
  if (run->glyphs->num_glyphs == 1 && !(character.glyph.glyph & PANGO_GLYPH_UNKNOWN_FLAG))
    g_set_object(&character.font, run->item->analysis.font);
  return character;
}

static const Character *get_character(HpCodeLine *self, char c)
{
  Character *character = &self->characters[(guchar)c];

  if (!character->known)
    *character = set_alone(self->layout, c);
  return character;
}

/* The first character, whose font and size all the others have, or NULL if Pango is needed. */
static const Character *find_pattern(HpCodeLine *self)
{
  PangoContext *context = pango_layout_get_context(self->layout);
  const char *text = pango_layout_get_text(self->layout);
  int room = pango_layout_get_width(self->layout);

  if (self->serial != pango_context_get_serial(context))
    forget_characters(self);
  self->serial = pango_context_get_serial(context);
  if (!g_ascii_isprint(*text) || pango_context_get_base_dir(context) != PANGO_DIRECTION_LTR ||
      pango_layout_get_alignment(self->layout) != PANGO_ALIGN_LEFT)
    return NULL;

  const Character *first = get_character(self, *text);
  int width = first->glyph.geometry.width;

  for (const char *c = text; *c; c++) {
    const Character *other = g_ascii_isprint(*c) ? get_character(self, *c) : NULL;

    if (!other || !other->font || other->font != first->font ||
        other->glyph.geometry.width != width)
      return NULL;
  }
  return room < 0 || (gint64)strlen(text) * width <= room ? first : NULL;
}

HpCodeLine *hp_code_line_new(PangoLayout *layout)
{
  HpCodeLine *self = g_new0(HpCodeLine, 1);

  self->layout = g_object_ref(layout);
  return self;
}

void hp_code_line_free(HpCodeLine *self)
{
  forget_characters(self);
  g_object_unref(self->layout);
  g_free(self);
}

int hp_code_line_get_height(HpCodeLine *self)
{
  const Character *pattern = find_pattern(self);
  int height = 0;

  if (pattern)
    return PANGO_PIXELS_CEIL(pattern->height);
  pango_layout_get_pixel_size(self->layout, NULL, &height);
  return height;
}

void hp_code_line_snapshot(HpCodeLine *self, GtkSnapshot *snapshot, const GdkRGBA *ink)
{
  const Character *pattern = find_pattern(self);
  const char *text = pango_layout_get_text(self->layout);

  if (!pattern) {
    gtk_snapshot_append_layout(snapshot, self->layout, ink);
    return;
  }

  PangoGlyphString *glyphs = pango_glyph_string_new();
  pango_glyph_string_set_size(glyphs, (int)strlen(text));
  for (int i = 0; i < glyphs->num_glyphs; i++)
    glyphs->glyphs[i] = get_character(self, text[i])->glyph;

  /* There is none for blank text. */
  g_autoptr(GskRenderNode) node = gsk_text_node_new(
      pattern->font, glyphs, ink, &GRAPHENE_POINT_INIT(0, (float)pattern->baseline / PANGO_SCALE));
  if (node)
    gtk_snapshot_append_node(snapshot, node);
  pango_glyph_string_free(glyphs);
}
