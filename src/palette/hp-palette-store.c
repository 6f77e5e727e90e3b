#include "hp-palette-store.h"

#include "hp-atomic-file.h"
#include "hp-contents.h"
#include "hp-error.h"
#include "hp-folder-lock.h"
#include "hp-i18n.h"
#include "hp-palette-json.h"
#include "hp-string.h"

#include <errno.h>
#include <stdio.h>
#include <sys/stat.h>

struct HpPaletteStore {
  char *path;
  /* What was last loaded or saved, empty for no file. Timestamps would miss a quick change, and
   * report one after a backup was restored. */
  GString *known;
  GString *draft;  /* kept between saves, as fresh memory costs more than filling it */
  GError *refusal; /* why the last load failed */
};

GQuark hp_palette_store_error_quark(void)
{
  return g_quark_from_static_string("hp-palette-store-error");
}

HpPaletteStore *hp_palette_store_new(const char *path)
{
  HpPaletteStore *self = g_new0(HpPaletteStore, 1);

  self->path = path ? g_strdup(path)
                    : g_build_filename(g_get_user_data_dir(), "hue-picker", "palettes.json", NULL);
  self->known = g_string_new(NULL);
  self->draft = g_string_new(NULL);
  return self;
}

static void forget(HpPaletteStore *self)
{
  g_string_truncate(self->known, 0);
  g_clear_error(&self->refusal);
}

void hp_palette_store_free(HpPaletteStore *self)
{
  g_clear_error(&self->refusal);
  g_string_free(self->draft, TRUE);
  g_string_free(self->known, TRUE);
  g_free(self->path);
  g_free(self);
}

const char *hp_palette_store_get_path(const HpPaletteStore *self)
{
  return self->path;
}

static gboolean fail_to_write(const char *path, GError **error)
{
  int code = errno;
  g_autofree char *shown = hp_show_path(path);

  return hp_fail_to_write(error, g_file_error_from_errno(code), shown, g_strerror(code));
}

/* A dangling link is not missing: its target may be on a disk that is not mounted. */
static gboolean is_missing(const char *path)
{
  struct stat status;

  return lstat(path, &status) != 0 && errno == ENOENT;
}

static GPtrArray *parse(const char *path, const GString *text, GError **error)
{
  g_autoptr(GError) cause = NULL;
  g_autofree char *shown = hp_show_path(path);
  gboolean newer = FALSE;
  GPtrArray *palettes = hp_palette_json_read_store(text, &newer, &cause);

  if (newer)
    g_set_error(error, HP_PALETTE_STORE_ERROR, HP_PALETTE_STORE_ERROR_NEWER,
                _("The palettes in “%s” were saved by a newer version of Hue Picker"), shown);
  else if (cause)
    g_set_error(error, HP_PALETTE_STORE_ERROR, HP_PALETTE_STORE_ERROR_DAMAGED,
                _("The palettes in “%s” are damaged (%s)"), shown, cause->message);
  return palettes;
}

static gboolean check_not_refused(const HpPaletteStore *self, GError **error)
{
  if (self->refusal)
    g_propagate_error(error, g_error_copy(self->refusal));
  return !self->refusal;
}

GPtrArray *hp_palette_store_load(HpPaletteStore *self, GError **error)
{
  forget(self);
  if (is_missing(self->path))
    return hp_palette_array_new();

  GPtrArray *palettes = NULL;
  if (hp_contents_read(self->path, G_MAXSIZE, self->known, &self->refusal) == HP_CONTENTS_OK)
    palettes = parse(self->path, self->known, &self->refusal);
  check_not_refused(self, error);
  return palettes;
}

static gboolean check_unchanged(const HpPaletteStore *self, GError **error)
{
  /* If the file was deleted, saving loses nothing and brings the palettes back. */
  if (is_missing(self->path))
    return TRUE;

  HpContentsResult result = hp_contents_compare(self->path, self->known, error);
  if (result != HP_CONTENTS_REFUSED)
    return result == HP_CONTENTS_OK;

  g_autofree char *shown = hp_show_path(self->path);
  g_set_error(error, HP_PALETTE_STORE_ERROR, HP_PALETTE_STORE_ERROR_CHANGED,
              _("The palettes in “%s” were changed by another program"), shown);
  return FALSE;
}

gboolean hp_palette_store_save(HpPaletteStore *self, const GPtrArray *palettes, GError **error)
{
  g_autofree char *folder = g_path_get_dirname(self->path);

  if (!check_not_refused(self, error))
    return FALSE;
  if (g_mkdir_with_parents(folder, 0700) != 0)
    return fail_to_write(self->path, error);

  GString *text = g_string_truncate(self->draft, 0);
  hp_palette_json_append_store(palettes, text);

  G_GNUC_UNUSED g_auto(HpFolderLock) lock = hp_folder_lock(folder);
  if (!check_unchanged(self, error) ||
      !hp_atomic_file_save(self->path, text->str, text->len, error))
    return FALSE;

  self->draft = self->known;
  self->known = text;
  return TRUE;
}

static char *find_free_name(const char *path)
{
  struct stat status;

  for (guint number = 1;; number++) {
    g_autofree char *name = g_strdup_printf("%s.old-%u", path, number);
    if (lstat(name, &status) != 0)
      return g_steal_pointer(&name);
  }
}

gboolean hp_palette_store_set_aside(HpPaletteStore *self, char **new_path, GError **error)
{
  g_autofree char *folder = g_path_get_dirname(self->path);
  G_GNUC_UNUSED g_auto(HpFolderLock) lock = hp_folder_lock(folder);
  g_autofree char *name = is_missing(self->path) ? NULL : find_free_name(self->path);

  if (name && rename(self->path, name) != 0)
    return fail_to_write(name, error);

  forget(self);
  if (new_path)
    *new_path = g_steal_pointer(&name);
  return TRUE;
}
