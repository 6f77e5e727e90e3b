#include "hp-picking.h"

#include "hp-aside.h"
#include "hp-copy-turn.h"
#include "hp-i18n.h"
#include "hp-screen-pick.h"
#include "hp-signal.h"
#include "hp-x11-pick.h"

#define KEY "hp-picking"

typedef struct {
  GtkWindow *window;
  HpWorkspace *workspace;

  HpPickRun *run; /* NULL between picks */
  HpPickingGoal goal;
  GSList *asides; /* newest first: a pick keeps that of the one it replaces */
  gboolean had_focus;
  gboolean stopping;
  gboolean replacing;

  GVariant *last_run; /* as "add-values" takes it */
} Picking;

static Picking *get_picking(gpointer window)
{
  return g_object_get_data(window, KEY);
}

static gboolean is_preferred(const Picking *self, const char *key)
{
  return g_settings_get_boolean(hp_workspace_get_settings(self->workspace), key);
}

static HpValue unpack(guint32 rgb)
{
  return hp_value_opaque(hp_rgb_unpack(rgb));
}

static void copy_text(GtkWindow *window, gpointer text)
{
  gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(window)), text);
}

static void copy_colors(Picking *self, const guint32 *colors, guint n_colors)
{
  GString *text = g_string_new(NULL);

  for (guint i = 0; i < n_colors; i++) {
    if (i > 0)
      g_string_append_c(text, '\n');
    hp_workspace_append(self->workspace, unpack(colors[i]), NULL, text);
  }
  hp_copy_turn_await(self->window, copy_text, g_string_free(text, FALSE));
}

static void add_picked(gpointer window, gpointer unused)
{
  g_action_group_activate_action(window, "add-values", get_picking(window)->last_run);
}

static void add_picked_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  add_picked(window, NULL);
}

static void make_picked_action(GSimpleAction *action, GVariant *unused, gpointer window)
{
  g_action_group_activate_action(
      window, "make-palette",
      g_variant_new("(s@a(ss))", _("Picked Colours"), get_picking(window)->last_run));
}

static const GActionEntry run_actions[] = {
    {"add-picked", add_picked_action},
    {"make-picked-palette", make_picked_action},
};

static void enable_adding(const Picking *self)
{
  for (gsize i = 0; i < G_N_ELEMENTS(run_actions); i++)
    g_simple_action_set_enabled(G_SIMPLE_ACTION(g_action_map_lookup_action(
                                    G_ACTION_MAP(self->window), run_actions[i].name)),
                                self->last_run != NULL);
}

/* The toast goes, and the recent colours are few, so the run is kept until the next one. */
static void keep_run(Picking *self, const guint32 *colors, guint n_colors)
{
  GVariantBuilder list;
  char hex[HP_HEX_SIZE];

  g_variant_builder_init(&list, G_VARIANT_TYPE("a(ss)"));
  for (guint i = 0; i < n_colors; i++)
    g_variant_builder_add(&list, "(ss)",
                          hp_color_to_hex(hp_color_opaque(hp_rgb_unpack(colors[i])), hex), "");
  g_clear_pointer(&self->last_run, g_variant_unref);
  self->last_run = g_variant_ref_sink(g_variant_builder_end(&list));
  enable_adding(self);
}

static void take_run(Picking *self, const guint32 *colors, guint n_colors, const char *problem)
{
  gboolean copies = is_preferred(self, "copy-on-pick");
  g_autofree char *count = g_strdup_printf(
      copies ? hp_ngettext("Picked and copied %u colour", "Picked and copied %u colours", n_colors)
             : hp_ngettext("Picked %u colour", "Picked %u colours", n_colors),
      n_colors);
  g_autoptr(HpOffer) offer = hp_offer_new((HpOffer){.text = g_strjoin("\n", count, problem, NULL),
                                                    .label = g_strdup(_("Add to Palette")),
                                                    .take = add_picked,
                                                    .taker = G_OBJECT(self->window),
                                                    .free_data = g_free});

  hp_color_model_set_color(hp_workspace_get_model(self->workspace), unpack(colors[n_colors - 1]));
  keep_run(self, colors, n_colors);
  if (copies)
    copy_colors(self, colors, n_colors);
  hp_workspace_offer(self->workspace, offer);
}

static void take_color(Picking *self, guint32 rgb)
{
  g_action_group_activate_action(G_ACTION_GROUP(self->window), "take-color",
                                 g_variant_new_uint32(rgb << 8 | 0xff));
}

static void picked_cb(GtkWindow *window, guint rgb)
{
  const Picking *self = get_picking(window);

  if (self->goal != HP_PICKING_BACKGROUND)
    hp_history_add(hp_workspace_get_history(self->workspace), unpack(rgb));
}

static void end_asides(Picking *self)
{
  g_clear_slist(&self->asides, (GDestroyNotify)hp_aside_end);
}

static void come_back(Picking *self)
{
  end_asides(self);
  if (!self->had_focus)
    gtk_window_present(self->window);
}

static void pick_again(gpointer window, gpointer unused)
{
  hp_picking_start(window, get_picking(window)->goal);
}

/* The request stays open, as the user may only be taking their time. */
static void overdue_cb(GtkWindow *window)
{
  Picking *self = get_picking(window);
  g_autoptr(HpOffer) offer = hp_offer_new(
      (HpOffer){.text = g_strdup(_("Still waiting for the desktop’s colour picker")),
                .label = g_strdup(hp_x11_pick_is_possible() ? _("Use Magnifier") : _("Pick Again")),
                .take = pick_again,
                .taker = G_OBJECT(window),
                .free_data = g_free});

  come_back(self);
  hp_workspace_offer(self->workspace, offer);
}

static void ended_cb(GtkWindow *window)
{
  Picking *self = get_picking(window);
  g_autoptr(HpPickRun) run = g_steal_pointer(&self->run);
  const char *problem = hp_pick_run_get_problem(run);
  guint n_colors = 0;
  const guint32 *colors = hp_pick_run_get_colors(run, &n_colors);

  if (n_colors == 0 && !problem) {
    if (self->replacing)
      return;
    end_asides(self);
    if (!self->stopping && !gtk_widget_get_visible(GTK_WIDGET(window)))
      hp_workspace_close(self->workspace);
    return;
  }

  if (!self->replacing)
    come_back(self);
  if (n_colors == 0)
    hp_workspace_report(self->workspace, problem);
  else if (self->goal == HP_PICKING_BACKGROUND)
    hp_color_model_set_background(hp_workspace_get_model(self->workspace), unpack(colors[0]));
  else if (self->goal == HP_PICKING_SEVERAL || n_colors > 1)
    take_run(self, colors, n_colors, problem);
  else
    take_color(self, colors[0]);
}

void hp_picking_start(HpWindow *window, HpPickingGoal goal)
{
  static const HpPickMode modes[] = {[HP_PICKING_COLOR] = HP_PICK_ONE_OR_MORE,
                                     [HP_PICKING_SEVERAL] = HP_PICK_SEVERAL,
                                     [HP_PICKING_BACKGROUND] = HP_PICK_ONE};
  Picking *self = get_picking(window);
  g_autoptr(GList) windows = gtk_window_list_toplevels();

  if (self->run && !hp_screen_pick_awaits_portal(self->run))
    return;
  if (self->run) {
    self->replacing = TRUE;
    hp_pick_run_end(self->run, NULL);
    self->replacing = FALSE;
  }

  self->goal = goal;
  self->had_focus = FALSE;
  for (GList *link = windows; link; link = link->next)
    self->had_focus |= gtk_window_is_active(link->data);

  self->run = hp_pick_run_new(modes[goal]);
  hp_connect(self->run, "picked", picked_cb, window);
  hp_connect(self->run, "overdue", overdue_cb, window);
  g_signal_connect_object(self->run, "ended", G_CALLBACK(ended_cb), window,
                          G_CONNECT_SWAPPED | G_CONNECT_AFTER);
  self->asides = g_slist_prepend(self->asides,
                                 hp_aside_begin(!is_preferred(self, "hide-while-picking"),
                                                (GSourceOnceFunc)hp_screen_pick_start, self->run));
}

void hp_picking_stop(HpWindow *window)
{
  Picking *self = get_picking(window);

  if (!self->run)
    return;
  self->stopping = TRUE;
  hp_pick_run_end(self->run, NULL);
  self->stopping = FALSE;
}

static void free_picking(gpointer data)
{
  Picking *self = data;

  end_asides(self);
  if (self->run)
    hp_pick_run_end(self->run, NULL);
  g_clear_object(&self->run);
  g_clear_pointer(&self->last_run, g_variant_unref);
  g_free(self);
}

void hp_picking_add(HpWindow *window)
{
  HpWorkspace *workspace = hp_window_get_workspace(window);
  GActionMap *map = G_ACTION_MAP(window);
  g_autoptr(GAction) hide =
      g_settings_create_action(hp_workspace_get_settings(workspace), "hide-while-picking");
  Picking *self = g_new(Picking, 1);

  *self = (Picking){GTK_WINDOW(window), workspace};
  g_object_set_data_full(G_OBJECT(window), KEY, self, free_picking);
  g_action_map_add_action(map, hide);
  g_action_map_add_action_entries(map, run_actions, G_N_ELEMENTS(run_actions), window);
  enable_adding(self);
  hp_connect(hp_workspace_get_jobs(workspace), "flush", hp_picking_stop, window);
}
