#include "hp-options.h"

#include "hp-error.h"
#include "hp-number.h"
#include "hp-parse.h"

gboolean hp_option_read_wheel(const char *text, const HpWheel **wheel, GError **error)
{
  if (!text) {
    g_autofree char *names = hp_wheel_list_names();
    return hp_fail(error, _("--algorithm is needed; choose from %s"), names);
  }
  *wheel = hp_wheel_find(text, error);
  return *wheel != NULL;
}

gboolean hp_option_read_percent(const char *text, const char *what, double *value, GError **error)
{
  double percent = 0;

  if (!text)
    return TRUE;
  if (!hp_number_parse(text, what, 0, 100, &percent, error))
    return FALSE;
  *value = percent / 100;
  return TRUE;
}

gboolean hp_option_read_amber(const char *text, HpRgb *amber, GError **error)
{
  if (!text || hp_parse_amber(text, amber, error))
    return TRUE;
  g_prefix_error(error, "--amber: ");
  return FALSE;
}

char *hp_option_describe_wheels(void)
{
  GString *text = g_string_new(_("Algorithms:"));

  for (int i = 0; i < HP_N_WHEELS; i++)
    g_string_append_printf(text, "\n  %-16s%s", hp_wheels[i].name, _(hp_wheels[i].summary));
  return g_string_free(text, FALSE);
}
