#include "hp-error.h"

#include "hp-i18n.h"

GQuark hp_error_quark(void)
{
  return g_quark_from_static_string("hp-error");
}

gboolean hp_fail_to_write(GError **error, GFileError code, const char *shown, const char *reason)
{
  g_set_error(error, G_FILE_ERROR, code, _("Could not write “%s”: %s"), shown, reason);
  return FALSE;
}
