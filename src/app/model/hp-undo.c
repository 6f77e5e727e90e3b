#include "hp-undo.h"

#include "hp-i18n.h"
#include "hp-signal.h"

/* Each part has a limit of its own, so that trying colours never pushes a deletion out of reach.
 * A palette step holds a copy of a whole palette. */
#define MAX_STEPS 200
#define MAX_PALETTE_STEPS 50

typedef struct {
  HpStep step;
  guint gesture;
  gboolean superseded; /* undone, and something else was done since */
} Entry;

struct _HpUndo {
  GObject parent_instance;

  GPtrArray *stacks[2]; /* of Entry, by HpDirection; the nearest is last */
  guint gesture;
  gboolean in_gesture;
};

G_DEFINE_FINAL_TYPE(HpUndo, hp_undo, G_TYPE_OBJECT)

static guint changed_signal;
static guint travelled_signal;

static void free_entry(Entry *entry)
{
  entry->step.free_state(entry->step.state);
  g_free((char *)entry->step.label);
  g_free(entry);
}

static Entry *find(HpUndo *self, HpDirection direction, HpParts parts)
{
  GPtrArray *stack = self->stacks[direction];

  for (guint i = stack->len; i > 0; i--) {
    Entry *entry = stack->pdata[i - 1];

    if (entry->step.parts & parts)
      return entry->superseded && parts == HP_PART_ANY ? NULL : entry;
  }
  return NULL;
}

/* Leaves only the nearest `limit` steps of those parts. */
static void trim(GPtrArray *stack, HpParts parts, guint limit)
{
  guint count = 0;

  for (guint i = stack->len; i > 0; i--) {
    const Entry *entry = stack->pdata[i - 1];

    if ((entry->step.parts & parts) && ++count > limit)
      g_ptr_array_remove_index(stack, i - 1);
  }
}

static gboolean continues_last(HpUndo *self, const HpStep *step)
{
  const Entry *last = find(self, HP_BACK, step->parts);

  if (last && step->animation != 0)
    return last->step.animation == step->animation;
  return self->in_gesture && step->control != 0 && last && last->gesture == self->gesture &&
         last->step.control == step->control && g_str_equal(last->step.label, step->label);
}

static void hp_undo_finalize(GObject *object)
{
  g_ptr_array_unref(HP_UNDO(object)->stacks[HP_BACK]);
  g_ptr_array_unref(HP_UNDO(object)->stacks[HP_FORWARD]);
  G_OBJECT_CLASS(hp_undo_parent_class)->finalize(object);
}

static void hp_undo_class_init(HpUndoClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_undo_finalize;
  changed_signal = hp_signal_new(klass, "changed", 0);
  travelled_signal = g_signal_new("travelled", G_TYPE_FROM_CLASS(klass), G_SIGNAL_RUN_LAST, 0,
                                  g_signal_accumulator_true_handled, NULL, NULL, G_TYPE_BOOLEAN, 2,
                                  G_TYPE_UINT, G_TYPE_STRING);
}

static void hp_undo_init(HpUndo *self)
{
  self->stacks[HP_BACK] = g_ptr_array_new_with_free_func((GDestroyNotify)free_entry);
  self->stacks[HP_FORWARD] = g_ptr_array_new_with_free_func((GDestroyNotify)free_entry);
}

void hp_undo_record(HpUndo *self, const HpStep *step)
{
  GPtrArray *past = self->stacks[HP_BACK];
  GPtrArray *future = self->stacks[HP_FORWARD];

  if (continues_last(self, step)) {
    step->free_state(step->state);
    return;
  }

  Entry entry = {*step, self->gesture};
  entry.step.label = g_strdup(step->label);
  g_ptr_array_add(past, g_memdup2(&entry, sizeof entry));
  trim(past, step->parts, step->parts == HP_PART_PALETTES ? MAX_PALETTE_STEPS : MAX_STEPS);
  trim(future, step->parts, 0);
  for (guint i = 0; i < future->len; i++)
    ((Entry *)future->pdata[i])->superseded = TRUE;
  g_signal_emit(self, changed_signal, 0);
}

void hp_undo_forget(HpUndo *self, HpParts parts)
{
  trim(self->stacks[HP_BACK], parts, 0);
  trim(self->stacks[HP_FORWARD], parts, 0);
  g_signal_emit(self, changed_signal, 0);
}

gboolean hp_undo_can_travel(HpUndo *self, HpDirection direction, HpParts parts)
{
  return find(self, direction, parts) != NULL;
}

void hp_undo_travel(HpUndo *self, HpDirection direction, HpParts parts)
{
  GPtrArray *from = self->stacks[direction];
  Entry *entry = find(self, direction, parts);
  guint index = 0;
  gboolean seen = FALSE;

  if (!entry)
    return;

  g_autofree char *report =
      g_strdup_printf(direction == HP_BACK ? _("Undone: %s") : _("Redone: %s"), entry->step.label);
  g_ptr_array_find(from, entry, &index);
  /* What the steps that are passed over have changed stays as they left it. */
  for (guint i = index + 1; i < from->len; i++)
    entry->step.parts &= ~((Entry *)from->pdata[i])->step.parts;
  g_ptr_array_add(self->stacks[!direction], g_ptr_array_steal_index(from, index));
  entry->superseded = FALSE;
  self->gesture++;
  entry->step.exchange(&entry->step);
  g_signal_emit(self, changed_signal, 0);
  g_signal_emit(self, travelled_signal, 0, entry->step.parts, report, &seen);
}

void hp_undo_begin_gesture(HpUndo *self)
{
  self->gesture++;
  self->in_gesture = TRUE;
}

void hp_undo_end_gesture(HpUndo *self)
{
  self->in_gesture = FALSE;
}
