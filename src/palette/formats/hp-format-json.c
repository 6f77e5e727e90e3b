/* JSON: lists and maps of colours, where a colour is text, a list of channels or an object. */
#include "hp-formats.h"

#include "hp-error.h"
#include "hp-i18n.h"
#include "hp-json.h"
#include "hp-palette-json.h"
#include "hp-record.h"
#include "hp-string.h"
#include "hp-text.h"

/* Every colour in a group repeats its name, so a long one would multiply the memory needed. */
#define MAX_GROUP_NAME_BYTES 256

static const char *const list_keys[] = {"colors",  "colours",  "swatches", "entries",
                                        "palette", "palettes", NULL};

typedef struct {
  HpImport *import;
  HpRecords *records;
  const char *root;
  GString *scratch;
  GString *texts[HP_N_FIELDS]; /* what the current record points to */
} Reader;

/* The members of an object, by what their keys mean. */
typedef struct {
  const char *fields[HP_N_FIELDS];
  const char *list;
  const char *type;  /* of a design token */
  const char *stray; /* a colour under a key with no meaning, or a repeated one */
  const char *bad_alpha;
} Members;

static gboolean read_value(Reader *self, const char *value, const char *name, GError **error);

static HpFit recognize(const char *text)
{
  const char *start = hp_skip_space(text);

  if (!hp_json_is_container(start))
    return HP_FIT_NONE;

  /* A stylesheet's selector or a table's title can begin with a bracket too. */
  char next = *hp_skip_space(start + 1);
  return next && strchr("\"{}[]", next) ? HP_FIT_LIKELY : HP_FIT_POSSIBLE;
}

static const char *text_of(Reader *self, const char *value)
{
  return hp_json_get_text(value, self->scratch);
}

static gboolean is_list_key(const char *key)
{
  for (gsize i = 0; list_keys[i]; i++)
    if (g_ascii_strcasecmp(key, list_keys[i]) == 0)
      return TRUE;
  return FALSE;
}

/* Tells {"red": 255} from {"red": "#f00"} and {"red": {"50": …}}. */
static gboolean is_level(Reader *self, const char *value)
{
  if (hp_json_type(value) != HP_JSON_STRING)
    return hp_json_type(value) == HP_JSON_NUMBER;

  const char *text = text_of(self, value);
  return *text && !text[strspn(text, "0123456789.,% ")] && hp_text_count_hex_digits(text) <= 3;
}

static gboolean suits_field(Reader *self, const char *value, HpField field)
{
  if (field == HP_FIELD_NAME)
    return !hp_json_is_container(value);
  if (field <= HP_FIELD_BLUE)
    return is_level(self, value);

  /* A number could be hex or decimal. */
  return hp_json_type(value) == HP_JSON_STRING || hp_json_is_container(value);
}

static void sort_member(Reader *self, const char *key, const char *value, Members *members)
{
  HpField field = hp_field_for_label(key);
  gboolean nested = hp_json_is_container(value);

  if (field == HP_FIELD_RESTATED || hp_json_type(value) == HP_JSON_NULL)
    return;

  if (nested && is_list_key(key) && members->list)
    members->stray = value;
  else if (nested && is_list_key(key))
    members->list = value;
  else if (!nested && g_str_equal(key, "$type"))
    members->type = value;
  else if (field != HP_FIELD_UNKNOWN && !members->fields[field] && suits_field(self, value, field))
    members->fields[field] = value;
  else if (hp_text_mentions_color(text_of(self, value)))
    members->stray = members->stray ? members->stray : value;
  else if (field == HP_FIELD_ALPHA)
    members->bad_alpha = value;
}

static gboolean is_nested(const char *value)
{
  return value && hp_json_is_container(value);
}

static Members sort_members(Reader *self, const char *object)
{
  Members members = {0};

  for (HpJsonIter iter = hp_json_iterate(object); hp_json_next(&iter);)
    sort_member(self, text_of(self, iter.key), iter.value, &members);
  /* One swatch has no use for both, so these are two groups. */
  if (is_nested(members.fields[HP_FIELD_VALUE]) && is_nested(members.fields[HP_FIELD_COLOR]))
    members.stray = members.fields[HP_FIELD_COLOR];
  return members;
}

static gboolean read_channels(Reader *self, const char *array, const char *name, GError **error)
{
  static const HpField order[] = {HP_FIELD_RED, HP_FIELD_GREEN, HP_FIELD_BLUE, HP_FIELD_ALPHA};
  HpRecord record = {.fields[HP_FIELD_NAME] = name};
  gsize count = 0;

  for (HpJsonIter iter = hp_json_iterate(array); hp_json_next(&iter); count++)
    if (count < G_N_ELEMENTS(order))
      record.fields[order[count]] = hp_json_get_text(iter.value, self->texts[order[count]]);
  if (count != 3 && count != 4)
    return hp_fail(error, _("A list of channels must have three or four numbers"));
  return hp_records_add(self->records, &record, error);
}

/* Whether an item that gave no colour was meant to, unlike an empty palette or a size. */
static gboolean is_bare_name(Reader *self, const char *item)
{
  if (hp_json_type(item) != HP_JSON_OBJECT)
    return FALSE;

  Members members = sort_members(self, item);
  return members.fields[HP_FIELD_NAME] && !members.list && !members.fields[HP_FIELD_VALUE];
}

static gboolean read_array(Reader *self, const char *array, const char *name, GError **error)
{
  HpJsonIter iter = hp_json_iterate(array);

  if (!hp_json_next(&iter))
    return TRUE;
  if (hp_json_type(iter.value) == HP_JSON_NUMBER)
    return read_channels(self, array, name, error);
  do {
    guint length = hp_palette_get_length(self->import->palette);
    if (!read_value(self, iter.value, name, error))
      return FALSE;
    if (length == hp_palette_get_length(self->import->palette) && is_bare_name(self, iter.value))
      return hp_fail(error, _("The colour is missing"));
  } while (hp_json_next(&iter));
  return TRUE;
}

/* In a map, these describe the colours around them. */
static gboolean is_annotation(Reader *self, const char *key, const char *value)
{
  static const char *const keys[] = {"name",       "title",      "author", "description",
                                     "type",       "version",    "schema", "metadata",
                                     "extensions", "deprecated", NULL};
  gboolean reserved = *key == '$';

  return g_strv_contains(keys, key + reserved) && (reserved || !hp_json_is_container(value)) &&
         !hp_text_mentions_color(text_of(self, value));
}

/* Each key names a colour, or a group of them. */
static gboolean read_map(Reader *self, const char *object, const char *group, GError **error)
{
  g_autoptr(GString) key = g_string_new(NULL);

  for (HpJsonIter iter = hp_json_iterate(object); hp_json_next(&iter);) {
    if (is_annotation(self, hp_json_get_text(iter.key, key), iter.value))
      continue;

    g_autofree char *name = g_strconcat(group, *group ? " " : "", key->str, NULL);
    if (!read_value(self, iter.value, name, error))
      return FALSE;
  }
  return TRUE;
}

/* A design token, or a group of them, may be of another type such as a size. A token may also
 * refer to another. */
static gboolean is_other_token(Reader *self, const Members *members)
{
  const char *value = members->fields[HP_FIELD_VALUE];

  if (value && hp_json_type(value) == HP_JSON_STRING && *text_of(self, value) == '{')
    return TRUE;
  return members->type && g_ascii_strcasecmp(text_of(self, members->type), "color") != 0;
}

/* Fills `record` with the members that are text or numbers. Returns the first of the others. */
static const char *fill_record(Reader *self, const Members *members, HpRecord *record)
{
  const char *nested = NULL;

  for (HpField field = HP_FIELD_NAME; field < HP_N_FIELDS; field++) {
    const char *value = members->fields[field];
    if (value && !hp_json_is_container(value))
      record->fields[field] = hp_json_get_text(value, self->texts[field]);
    else if (!nested)
      nested = value;
  }
  return nested;
}

static gboolean read_list(Reader *self, const Members *members, const char *name, GError **error)
{
  for (HpField field = HP_FIELD_HEX; field < HP_N_FIELDS; field++)
    if (members->fields[field])
      hp_import_skip(self->import, text_of(self, members->fields[field]));
  return read_value(self, members->list, name, error);
}

/* For a swatch whose colour is itself a list or an object. */
static gboolean read_nested(Reader *self, const HpRecord *record, const char *color, GError **error)
{
  const char *title =
      record->fields[record->fields[HP_FIELD_NAME] ? HP_FIELD_NAME : HP_FIELD_COLOR];
  g_autofree char *name = g_strdup(title ? title : "");
  g_autofree char *opacity = g_strdup(record->fields[HP_FIELD_ALPHA]);
  guint length = hp_palette_get_length(self->import->palette);

  if (!read_value(self, color, name, error))
    return FALSE;
  if (!opacity || hp_palette_get_length(self->import->palette) == length)
    return TRUE;
  return hp_records_set_alpha(self->records, opacity, error);
}

static gboolean is_swatch(const Members *members, const HpRecord *record, const char *nested)
{
  const char *title = record->fields[HP_FIELD_NAME];

  /* Among other colours, "code", "color" or "title" is only one more name. */
  if (members->stray && !record->fields[HP_FIELD_HEX] && (!title || hp_text_mentions_color(title)))
    return FALSE;
  return nested || hp_record_has_color(record);
}

static gboolean read_object(Reader *self, const char *object, const char *name, GError **error)
{
  Members members = sort_members(self, object);
  HpRecord record = {0};
  const char *nested = fill_record(self, &members, &record);
  const char *title = record.fields[HP_FIELD_NAME];

  if (is_other_token(self, &members)) {
    hp_notices_add(self->import->notices, HP_NOTICE_SKIPPED, name);
    return TRUE;
  }
  if (!members.list && !is_swatch(&members, &record, nested))
    return read_map(self, object, name, error);

  if (members.stray)
    hp_notices_add(self->import->notices, HP_NOTICE_SKIPPED, text_of(self, members.stray));
  if (members.list && title && object == self->root)
    hp_palette_set_name(self->import->palette, title);
  if (members.list)
    return read_list(self, &members, name, error);

  if (members.bad_alpha)
    record.fields[HP_FIELD_ALPHA] = text_of(self, members.bad_alpha);
  if (!title && *name)
    record.fields[HP_FIELD_NAME] = name;
  if (nested && !record.fields[HP_FIELD_HEX])
    return read_nested(self, &record, nested, error);
  return hp_records_add(self->records, &record, error);
}

static gboolean read_value(Reader *self, const char *value, const char *name, GError **error)
{
  self->import->position = value;
  if (hp_json_is_container(value) && strlen(name) > MAX_GROUP_NAME_BYTES)
    return hp_fail(error, _("The name of a group is longer than %d bytes"), MAX_GROUP_NAME_BYTES);

  switch (hp_json_type(value)) {
  case HP_JSON_OBJECT:
    return read_object(self, value, name, error);
  case HP_JSON_ARRAY:
    return read_array(self, value, name, error);
  case HP_JSON_STRING:
    return hp_import_add_text(self->import, text_of(self, value), name, error);
  default:
    return hp_import_fail_unexpected(text_of(self, value), error);
  }
}

static void reader_clear(Reader *self)
{
  hp_records_free(self->records);
  g_string_free(self->scratch, TRUE);
  for (gsize i = 0; i < HP_N_FIELDS; i++)
    g_string_free(self->texts[i], TRUE);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Reader, reader_clear)

static gboolean read_json(HpImport *import, GError **error)
{
  const char *root = hp_json_check(import->data, &import->position, error);
  if (!root)
    return FALSE;

  g_auto(Reader) reader = {import, hp_records_new(import), root, g_string_new(NULL)};
  for (gsize i = 0; i < HP_N_FIELDS; i++)
    reader.texts[i] = g_string_new(NULL);
  if (!read_value(&reader, root, "", error))
    return FALSE;
  hp_records_finish(reader.records);
  return TRUE;
}

static void write_json(const HpPalette *palette, GString *out)
{
  hp_palette_json_append(palette, out);
  g_string_append_c(out, '\n');
}

const HpPaletteFormat hp_format_json = {
    .extension = "json",
    .label = N_("JSON"),
    .recognize = recognize,
    .read = read_json,
    .write = write_json,
};
