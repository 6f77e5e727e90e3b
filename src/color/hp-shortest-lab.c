/* It takes the steps of the plain search, but works out what each rounded number adds to the
 * colour only once, and tries all three channels together in single precision. The space's own
 * `decode` settles a trial that is too close to call.
 *
 * It starts from estimates of the numbers. No 8-bit colour has one so near to a half that this
 * tips its rounding, as the slow suite checks. */
#include "hp-shortest-lab.h"

#include "hp-estimate.h"
#include "hp-number.h"
#include "hp-target.h"

/* With more, a hue's digits would overflow 32 bits. */
#define MAX_DECIMALS 6

/* More than single precision can miss a channel's light. */
#define DOUBT 1e-5F

/* In Oklab, lightness, a, b and chroma lose the colour if they move by more than SLACK, unless all
 * its levels are below 64. */
#define SLACK 0.0025F
#define LEVELS_FROM_64 0xc0c0c0

/* Three channels or numbers, and a lane that stays 0. */
typedef float Floats __attribute__((vector_size(16)));
typedef gint32 Ints __attribute__((vector_size(16)));
typedef guint64 Halves __attribute__((vector_size(16)));
typedef double Pair __attribute__((vector_size(16)));
typedef gint32 IntPair __attribute__((vector_size(8)));

/* An HpLabRecipe in those. */
typedef struct {
  Floats black;
  Floats roots[3];
  Floats light[3];
} Recipe;

typedef struct {
  Recipe lab;
  Recipe oklab;
  float middles[256]; /* of the light that rounds to each level */
  float reaches[256]; /* from there to its borders */
} Tables;

typedef struct {
  const HpSpace *space;
  guint32 packed;
  gboolean is_oklab;
  gboolean is_polar;
  const Recipe *recipe;
  Floats middle;
  Floats reach;
  Floats slack;
} Goal;

typedef struct {
  double exact[3];
  Floats outward;  /* what a unit of chroma adds to the roots */
  Floats sideways; /* the same, a quarter turn further on */
  /* Each number's part in the roots, by its decimals. A chroma's is multiplied by a hue's. */
  Floats parts[3][MAX_DECIMALS + 1];
  Ints hopeful; /* for each number, a bit for each count of decimals that is worth a trial */
} Choices;

static inline Floats to_floats(HpRgb rgb)
{
  return (Floats){(float)rgb.r, (float)rgb.g, (float)rgb.b};
}

static inline Floats get_size(Floats x)
{
  return (Floats)((Ints)x & G_MAXINT32);
}

static inline gboolean any(Ints truths)
{
  return (((Halves)truths)[0] | ((Halves)truths)[1]) != 0;
}

static Recipe narrow(HpLabRecipe recipe)
{
  Recipe narrowed = {to_floats(recipe.black)};

  for (int i = 0; i < 3; i++) {
    narrowed.roots[i] = to_floats(recipe.roots[i]);
    narrowed.light[i] = to_floats(recipe.light[i]);
  }
  return narrowed;
}

static const Tables *get_tables(void)
{
  static Tables tables;
  static gsize ready;

  if (g_once_init_enter(&ready)) {
    const double *light = hp_srgb_get_half_levels();

    tables.lab = narrow(hp_lab_get_recipe());
    tables.oklab = narrow(hp_oklab_get_recipe());
    for (int level = 0; level < 256; level++, light += 2) {
      tables.middles[level] = (float)((light[1] + light[-1]) / 2);
      tables.reaches[level] = (float)((light[1] - light[-1]) / 2);
    }
    g_once_init_leave(&ready, 1);
  }
  return &tables;
}

static inline Floats look_up(const float *table, guint32 packed, float spare)
{
  return (Floats){table[packed >> 16 & 0xff], table[packed >> 8 & 0xff], table[packed & 0xff],
                  spare};
}

static gboolean reads_back_exactly(const HpSpace *space, guint32 packed, const double *exact,
                                   int first, int second, int third)
{
  double numbers[] = {hp_number_round(exact[0], first), hp_number_round(exact[1], second),
                      hp_number_round(exact[2], third)};
  HpTarget target;

  hp_target_init(&target, space, packed, (HpRgb){0});
  return hp_target_is_met(&target, numbers);
}

G_ALWAYS_INLINE static inline gboolean reads_back(const Goal *goal, const Choices *choices,
                                                  const int *decimals)
{
  Floats second = choices->parts[1][decimals[1]];
  Floats third = choices->parts[2][decimals[2]];
  Floats roots =
      choices->parts[0][decimals[0]] + (goal->is_polar ? second * third : second + third);
  Floats cubes = roots * roots * roots;

  if (!goal->is_oklab) {
    Ints is_cubic = cubes > (float)HP_LAB_EPSILON;
    Floats straight = (116 * roots - 16) * (float)(1 / HP_LAB_KAPPA);

    cubes = (Floats)((is_cubic & (Ints)cubes) | (~is_cubic & (Ints)straight));
  }

  const Floats *light = goal->recipe->light;
  Floats miss =
      get_size((cubes[0] * light[0] - goal->middle) + (cubes[1] * light[1] + cubes[2] * light[2]));
  if (any(miss > goal->reach + DOUBT))
    return FALSE;
  return !any(miss > goal->reach - DOUBT) ||
         reads_back_exactly(goal->space, goal->packed, choices->exact, decimals[0], decimals[1],
                            decimals[2]);
}

G_ALWAYS_INLINE static inline void estimate(const Goal *goal, Choices *choices)
{
  const Floats *axes = goal->recipe->roots;
  HpLab lab = goal->is_oklab ? hp_packed_estimate_oklab(goal->packed)
                             : hp_packed_estimate_lab(goal->packed);
  double chroma = sqrt(lab.a * lab.a + lab.b * lab.b);

  choices->exact[0] = lab.l;
  choices->outward = axes[1];
  choices->sideways = axes[2];
  choices->hopeful = (Ints){0};
  if (!goal->is_polar) {
    choices->exact[1] = lab.a;
    choices->exact[2] = lab.b;
  } else if (chroma < HP_GREY_CHROMA) {
    choices->exact[1] = choices->exact[2] = 0;
  } else {
    float cosine = (float)lab.a / (float)chroma;
    float sine = (float)lab.b / (float)chroma;

    choices->exact[1] = chroma;
    choices->exact[2] = hp_estimate_degrees(lab.a, lab.b);
    choices->outward = cosine * axes[1] + sine * axes[2];
    choices->sideways = cosine * axes[2] - sine * axes[1];
  }
}

/* What rounding adds to two numbers, in units of their last decimal. */
static inline Pair measure_rounding(Pair exact, int decimals)
{
  Pair scaled = exact * hp_powers_of_ten[decimals];
  Pair halves = {copysign(0.5, exact[0]), copysign(0.5, exact[1])};

  return __builtin_convertvector(__builtin_convertvector(scaled + halves, IntPair), Pair) - scaled;
}

G_ALWAYS_INLINE static inline void add_choice(const Goal *goal, Choices *choices, int decimals)
{
  static const float units[MAX_DECIMALS + 1] = {1, 1e-1F, 1e-2F, 1e-3F, 1e-4F, 1e-5F, 1e-6F};
  const Floats *axes = goal->recipe->roots;
  const double *exact = choices->exact;
  Pair first = measure_rounding((Pair){exact[0], exact[1]}, decimals);
  Pair last = measure_rounding((Pair){exact[2]}, decimals);
  Floats moves = __builtin_convertvector(__builtin_shufflevector(first, last, 0, 1, 2, 3), Floats) *
                 units[decimals];
  Floats rounded = (Floats){(float)exact[0], (float)exact[1], (float)exact[2]} + moves;

  choices->hopeful |= (get_size(moves) <= goal->slack) & (1 << decimals);
  choices->parts[0][decimals] = goal->recipe->black + rounded[0] * axes[0];
  if (goal->is_polar) {
    /* Half a degree at most, whose sine and cosine need no more terms. */
    float angle = moves[2] * (float)(G_PI / 180);

    choices->parts[1][decimals] = (Floats){rounded[1], rounded[1], rounded[1], rounded[1]};
    choices->parts[2][decimals] =
        choices->outward + angle * (choices->sideways - angle * (choices->outward / 2));
  } else {
    choices->parts[1][decimals] = rounded[1] * axes[1];
    choices->parts[2][decimals] = rounded[2] * axes[2];
  }
}

/* Adds the choices from `least` to `most` decimals. Returns the first that serves all three
 * numbers, or -1. */
G_ALWAYS_INLINE static inline int round_together(const Goal *goal, Choices *choices, int least,
                                                 int most)
{
#pragma GCC unroll 5
  for (int decimals = least; decimals <= most; decimals++)
    add_choice(goal, choices, decimals);

  int hopeful = choices->hopeful[0] & choices->hopeful[1] & choices->hopeful[2];
  for (int left = hopeful >> least << least; left; left &= left - 1) {
    int decimals = __builtin_ctz(left);

    if (reads_back(goal, choices, (int[]){decimals, decimals, decimals}))
      return decimals;
  }
  return -1;
}

/* Shortens the third number, the second, the first and round again, until all have settled. The
 * trials are the bits of one word, a byte to a number, as nested loops would miss many branches. */
G_ALWAYS_INLINE static inline void shorten(const Goal *goal, const Choices *choices, int *decimals)
{
  static const int order[] = {2, 1, 0, 2, 1};
  Ints shorter = choices->hopeful & ((1 << decimals[0]) - 1);
  guint64 open = shorter[2] | shorter[1] << 8 | shorter[0] << 16;
  guint64 due = open; /* in this round, and above that in the next */

  while (due) {
    guint bit = __builtin_ctzll(due);
    int index = order[bit / 8];
    int kept = decimals[index];

    decimals[index] = (int)(bit % 8);
    if (reads_back(goal, choices, decimals)) {
      int start = 8 * (2 - index);

      /* Only fewer decimals are left for this number, and the next two get another turn. */
      open &= ~((0xffU << bit % 8 & 0xff) << start);
      due = (open | open << 24) & (guint64)0xffff00 << start;
    } else {
      decimals[index] = kept;
      due &= due - 1;
    }
  }
}

/* Inlined, so that each space gets code without the tests of `is_oklab` and `is_polar`. */
G_ALWAYS_INLINE static inline gboolean find(const HpSpace *space, gboolean is_oklab,
                                            gboolean is_polar, guint32 packed, double *numbers)
{
  const Tables *tables = get_tables();
  float slack = is_oklab && packed & LEVELS_FROM_64 ? SLACK : INFINITY;
  int usual = is_oklab ? 4 : 2; /* the decimals that serve most colours */
  Goal goal = {.space = space,
               .packed = packed,
               .is_oklab = is_oklab,
               .is_polar = is_polar,
               .recipe = is_oklab ? &tables->oklab : &tables->lab,
               .middle = look_up(tables->middles, packed, 0),
               .reach = look_up(tables->reaches, packed, 1),
               .slack = {slack, slack, is_polar ? INFINITY : slack}};
  Choices choices;

  estimate(&goal, &choices);

  int most = round_together(&goal, &choices, 0, usual);
  if (most < 0)
    most = round_together(&goal, &choices, usual + 1, MAX_DECIMALS);
  if (most < 0)
    return FALSE;

  int decimals[] = {most, most, most};
  shorten(&goal, &choices, decimals);
#pragma GCC unroll 3
  for (int i = 0; i < 3; i++)
    numbers[i] = hp_number_round(choices.exact[i], decimals[i]);
  if (is_polar && numbers[2] >= 360)
    numbers[2] = 0;
  return TRUE;
}

gboolean hp_shortest_lab_find(const HpSpace *space, guint32 packed, double *numbers)
{
  if (space == &hp_space_oklch)
    return find(space, TRUE, TRUE, packed, numbers);
  if (space == &hp_space_oklab)
    return find(space, TRUE, FALSE, packed, numbers);
  if (space == &hp_space_lch)
    return find(space, FALSE, TRUE, packed, numbers);
  return space == &hp_space_lab && find(space, FALSE, FALSE, packed, numbers);
}
