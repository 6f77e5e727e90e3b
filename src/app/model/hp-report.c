#include "hp-report.h"

#include "hp-i18n.h"

char *hp_report_new(const char *headline, GStrv notices)
{
  GString *text = g_string_new(headline);

  for (char **notice = notices; notice && *notice; notice++)
    g_string_append_printf(text, "\n%s", *notice);
  return g_string_free(text, FALSE);
}

char *hp_report_new_for_save(const char *path, GStrv notices, const GError *error)
{
  g_autofree char *name = g_filename_display_basename(path);
  g_autofree char *headline = g_strdup_printf(_("Saved “%s”"), name);

  return error ? g_strdup(error->message) : hp_report_new(headline, notices);
}
