#include "hp-figure-menu.h"

#include "hp-choices.h"
#include "hp-clipboard.h"
#include "hp-export.h"
#include "hp-figure.h"
#include "hp-gradient.h"
#include "hp-i18n.h"
#include "hp-toast.h"

static void create_menu(GtkMenuButton *button)
{
  g_autoptr(GMenu) menu = g_menu_new();
  GMenu *gradients = g_menu_new();

  for (int i = 0; i < HP_N_FIGURE_KINDS; i++) {
    g_autoptr(GMenu) formats = g_menu_new();

    for (int j = 0; j < HP_N_FIGURE_FORMATS; j++) {
      g_autofree char *label = g_strconcat(hp_figure_formats[j].label, "…", NULL);
      hp_menu_append(
          formats, label, "compare.export",
          g_variant_new("(ss)", hp_figure_kinds[i].name, hp_figure_formats[j].extension));
    }
    g_menu_append_submenu(menu, _(hp_figure_kinds[i].title), G_MENU_MODEL(formats));
  }
  g_menu_append_submenu(menu, _("Copy as CSS Gradient"), G_MENU_MODEL(gradients));
  hp_menu_append(menu, _("Lookup Table…"), "compare.table", NULL);
  g_object_set_data_full(G_OBJECT(button), "hp-gradients", gradients, g_object_unref);
  gtk_menu_button_set_menu_model(button, G_MENU_MODEL(menu));
}

/* Only an item whose title is wrong is replaced. */
static void retitle(GMenu *menu, const HpMeasure *measure)
{
  for (int i = 0; i < HP_N_FIGURE_KINDS; i++) {
    const char *title = hp_figure_kind_get_title(&hp_figure_kinds[i], measure);
    g_autoptr(GMenuItem) item = g_menu_item_new_from_model(G_MENU_MODEL(menu), i);
    g_autofree char *label = NULL;

    g_menu_item_get_attribute(item, G_MENU_ATTRIBUTE_LABEL, "s", &label);
    if (g_strcmp0(label, title) == 0)
      continue;
    g_menu_item_set_label(item, title);
    g_menu_remove(menu, i);
    g_menu_insert_item(menu, i, item);
  }
}

static void fill_cb(GtkMenuButton *button, gpointer workspace)
{
  if (!gtk_menu_button_get_menu_model(button))
    create_menu(button);
  retitle(G_MENU(gtk_menu_button_get_menu_model(button)), hp_lineup_read_measure(workspace));
  hp_menu_list_gear(g_object_get_data(G_OBJECT(button), "hp-gradients"),
                    hp_workspace_get_shelf(workspace), HP_GEAR_WHEEL, "compare.copy-gradient");
}

GtkWidget *hp_figure_menu_new(HpWorkspace *workspace)
{
  GtkWidget *button = g_object_new(GTK_TYPE_MENU_BUTTON, "icon-name", "document-save-symbolic",
                                   "tooltip-text", _("Export"), NULL);

  gtk_widget_add_css_class(button, "flat");
  gtk_menu_button_set_create_popup_func(GTK_MENU_BUTTON(button), fill_cb, workspace, NULL);
  return button;
}

static gboolean save_figure(gpointer figure, const char *path, GStrv *notices, GError **error)
{
  return hp_figure_save(figure, path, error);
}

static void free_figure(gpointer figure)
{
  hp_figure_clear(figure);
  g_free(figure);
}

void hp_figure_menu_export(GtkWidget *page, HpWorkspace *workspace, const HpLineup *lineup,
                           const HpWheel *only, GVariant *target)
{
  const HpComparison *all = &lineup->comparison;
  const char *kind_name = NULL;
  const char *extension = NULL;

  g_variant_get(target, "(&s&s)", &kind_name, &extension);

  const HpFigureKind *kind = hp_figure_kind_find(kind_name, NULL);
  if (!kind)
    return;
  if (hp_comparison_get_length(all) == 0 && !g_str_equal(kind->name, "plane")) {
    hp_widget_toast(page, "%s", _("None of the chosen wheels fits this light"));
    return;
  }

  const HpSweep *sweep = g_str_equal(kind->name, "curves") ? hp_comparison_find(all, only) : NULL;
  g_autofree char *name = g_strdup_printf("hue-%s.%s", kind_name, extension);
  HpFigure figure = {kind, sweep ? hp_comparison_copy_for(all, sweep) : hp_comparison_copy(all),
                     hp_color_model_get(hp_workspace_get_model(workspace), HP_COORD_LIGHTNESS)};
  hp_export(page, hp_workspace_get_jobs(workspace), hp_figure_kind_get_title(kind, all->measure),
            name, save_figure, g_memdup2(&figure, sizeof figure), free_figure);
}

void hp_figure_menu_copy_gradient(GtkWidget *page, const HpLineup *lineup, const HpWheel *wheel)
{
  g_autoptr(GError) error = NULL;
  g_autoptr(HpSweepRef) sweep = hp_lineup_new_sweep(lineup, wheel, &error);

  if (!sweep) {
    hp_widget_toast(page, "%s", error->message);
    return;
  }

  HpRing ring = hp_sweep_get_ring(sweep, lineup->comparison.hsv.s, lineup->comparison.hsv.v);
  g_autofree char *css = hp_gradient_to_css(&ring);
  hp_clipboard_copy_text(page, css, _("CSS Gradient"));
}
