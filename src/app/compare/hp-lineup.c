#include "hp-lineup.h"

#include "hp-rig.h"

const HpMeasure *hp_lineup_read_measure(HpWorkspace *workspace)
{
  g_autofree char *name =
      g_settings_get_string(hp_workspace_get_settings(workspace), "brightness-measure");
  const HpMeasure *measure = hp_measure_find(name, NULL);

  return measure ? measure : hp_measures;
}

static void read_view(HpComparison *comparison, HpWorkspace *workspace)
{
  GSettings *settings = hp_workspace_get_settings(workspace);
  g_autofree char *unit_name = g_settings_get_string(settings, "hue-axis");
  const HpHueUnit *unit = hp_hue_unit_find(unit_name, NULL);

  comparison->measure = hp_lineup_read_measure(workspace);
  comparison->unit = unit ? unit : hp_hue_units;
  comparison->hsv = hp_color_model_get_hsv(hp_workspace_get_model(workspace));
}

void hp_lineup_update(HpLineup *self, HpWorkspace *workspace)
{
  g_auto(HpLineup) before = *self;
  g_autoptr(GPtrArray) chosen = hp_rig_list_wheels(workspace);

  *self = (HpLineup){hp_light_ref(hp_rig_get_light(workspace)), hp_rig_get_evening(workspace),
                     g_ptr_array_new_with_free_func((GDestroyNotify)hp_wheel_unref),
                     hp_comparison_new()};
  read_view(&self->comparison, workspace);

  gboolean same_rig = before.light == self->light &&
                      before.evening.brightness == self->evening.brightness &&
                      before.evening.pace == self->evening.pace;
  for (guint i = 0; i < chosen->len; i++) {
    const HpWheel *wheel = chosen->pdata[i];
    const HpSweep *kept = same_rig ? hp_comparison_find(&before.comparison, wheel) : NULL;
    g_autoptr(HpSweepRef) sweep =
        kept ? hp_sweep_ref(kept) : hp_lineup_new_sweep(self, wheel, NULL);

    g_ptr_array_insert(self->wheels, sweep ? hp_comparison_get_length(&self->comparison) : -1,
                       (gpointer)hp_wheel_ref(wheel));
    if (sweep)
      hp_comparison_add(&self->comparison, sweep);
  }
}

void hp_lineup_clear(HpLineup *self)
{
  g_clear_pointer(&self->light, hp_light_unref);
  g_clear_pointer(&self->wheels, g_ptr_array_unref);
  hp_comparison_clear(&self->comparison);
}

const HpSweep *hp_lineup_new_sweep(const HpLineup *self, const HpWheel *wheel, GError **error)
{
  return hp_sweep_new(wheel, self->light, self->evening, error);
}

const HpWheel *hp_lineup_find_wheel(const HpLineup *self, const char *name)
{
  for (guint i = 0; i < self->wheels->len; i++)
    if (g_strcmp0(((const HpWheel *)self->wheels->pdata[i])->name, name) == 0)
      return self->wheels->pdata[i];
  return NULL;
}
