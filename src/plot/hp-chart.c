#include "hp-chart.h"

void hp_chart_clear(HpChart *self)
{
  hp_comparison_clear(&self->comparison);
  g_clear_pointer(&self->brightness, g_free);
}

void hp_chart_draw_figures(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  if (self->kind->draw_figures)
    self->kind->draw_figures(self, canvas, box);
}

void hp_chart_draw(const HpChart *self, const HpCanvas *canvas, HpBox box)
{
  self->kind->draw_frame(self, canvas, box);
  self->kind->draw_data(self, canvas, box);
  hp_chart_draw_figures(self, canvas, box);
}
