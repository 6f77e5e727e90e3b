/* GTK keeps the node of a widget that has not changed, so a part is known by its address. A
 * border is known by its looks, since it is made anew whenever what it surrounds changes. */
#include "hp-stills.h"

#include "hp-paint.h"

#include <math.h>

/* A part must last this many frames, so that a start or a passing pointer makes few images. */
#define STILL_FRAMES 4

/* Costs, as the number of an image's pixels that are drawn in the same time. */
#define IMAGE_COST 2000
#define CURVE_COST 7000
#define BORDER_COST 14000
#define TEXT_COST 2500

typedef struct {
  GskRenderNode *substitute;
  int n_frames;
} Part;

struct _HpStills {
  GHashTable *parts;  /* of this frame, by their nodes */
  GHashTable *before; /* of the last one */
  int scale;
};

typedef GskRenderNode *(*MapFunc)(HpStills *self, GskRenderNode *node);

static void free_part(Part *part)
{
  gsk_render_node_unref(part->substitute);
  g_free(part);
}

static gboolean is_border(const GskRenderNode *node)
{
  return gsk_render_node_get_node_type(node) == GSK_BORDER_NODE;
}

static guint hash_node(gconstpointer node)
{
  if (!is_border(node))
    return g_direct_hash(node);

  graphene_size_t size = gsk_border_node_get_outline(node)->bounds.size;
  return (guint)size.width << 16 | (guint)size.height;
}

static gboolean are_alike(gconstpointer a, gconstpointer b)
{
  if (a == b || !is_border(a) || !is_border(b))
    return a == b;

  const GskRoundedRect *outlines[] = {gsk_border_node_get_outline(a),
                                      gsk_border_node_get_outline(b)};
  gboolean alike = graphene_rect_equal(&outlines[0]->bounds, &outlines[1]->bounds);
  for (int i = 0; i < 4; i++)
    alike &= graphene_size_equal(&outlines[0]->corner[i], &outlines[1]->corner[i]) &&
             gsk_border_node_get_widths(a)[i] == gsk_border_node_get_widths(b)[i] &&
             gdk_rgba_equal(&gsk_border_node_get_colors(a)[i], &gsk_border_node_get_colors(b)[i]);
  return alike;
}

static GHashTable *create_parts(void)
{
  return g_hash_table_new_full(hash_node, are_alike, (GDestroyNotify)gsk_render_node_unref,
                               (GDestroyNotify)free_part);
}

static gboolean moves_by_whole_pixels(GskTransform *transform)
{
  float x = 0;
  float y = 0;

  if (gsk_transform_get_category(transform) < GSK_TRANSFORM_CATEGORY_2D_TRANSLATE)
    return FALSE;
  gsk_transform_to_translate(transform, &x, &y);
  return x == floorf(x) && y == floorf(y);
}

/* The only child of a node that moves or clips it, or NULL. */
static GskRenderNode *get_child(GskRenderNode *node)
{
  switch (gsk_render_node_get_node_type(node)) {
  case GSK_TRANSFORM_NODE:
    return moves_by_whole_pixels(gsk_transform_node_get_transform(node))
               ? gsk_transform_node_get_child(node)
               : NULL;
  case GSK_CLIP_NODE:
    return gsk_clip_node_get_child(node);
  case GSK_ROUNDED_CLIP_NODE:
    return gsk_rounded_clip_node_get_child(node);
  default:
    return NULL;
  }
}

static GskRenderNode *copy_with_child(GskRenderNode *node, GskRenderNode *child)
{
  switch (gsk_render_node_get_node_type(node)) {
  case GSK_TRANSFORM_NODE:
    return gsk_transform_node_new(child, gsk_transform_node_get_transform(node));
  case GSK_CLIP_NODE:
    return gsk_clip_node_new(child, gsk_clip_node_get_clip(node));
  default:
    return gsk_rounded_clip_node_new(child, gsk_rounded_clip_node_get_clip(node));
  }
}

static gboolean is_container(GskRenderNode *node)
{
  return gsk_render_node_get_node_type(node) == GSK_CONTAINER_NODE;
}

static GskRenderNode *map_container(HpStills *self, GskRenderNode *node, MapFunc map)
{
  guint n_children = gsk_container_node_get_n_children(node);
  g_autofree GskRenderNode **children = g_new(GskRenderNode *, n_children);
  gboolean same = TRUE;

  for (guint i = 0; i < n_children; i++) {
    GskRenderNode *child = gsk_container_node_get_child(node, i);

    children[i] = map(self, child);
    same &= children[i] == child;
  }

  GskRenderNode *result =
      same ? gsk_render_node_ref(node) : gsk_container_node_new(children, n_children);
  for (guint i = 0; i < n_children; i++)
    gsk_render_node_unref(children[i]);
  return result;
}

/* A node like this one, with `map` applied to its children. */
static GskRenderNode *map_children(HpStills *self, GskRenderNode *node, MapFunc map)
{
  if (is_container(node))
    return map_container(self, node, map);

  GskRenderNode *child = get_child(node);
  if (!child)
    return gsk_render_node_ref(node);

  g_autoptr(GskRenderNode) mapped = map(self, child);
  return mapped == child ? gsk_render_node_ref(node) : copy_with_child(node, mapped);
}

static double estimate_cost(GskRenderNode *node)
{
  GskRenderNode *child = get_child(node);
  double cost = child ? estimate_cost(child) : 0;

  switch (gsk_render_node_get_node_type(node)) {
  case GSK_CONTAINER_NODE:
    for (guint i = 0; i < gsk_container_node_get_n_children(node); i++)
      cost += estimate_cost(gsk_container_node_get_child(node, i));
    return cost;
  case GSK_BORDER_NODE:
    return BORDER_COST;
  case GSK_COLOR_MATRIX_NODE:
  case GSK_INSET_SHADOW_NODE:
  case GSK_OUTSET_SHADOW_NODE:
  case GSK_ROUNDED_CLIP_NODE:
    return cost + CURVE_COST;
  case GSK_TEXT_NODE:
    return TEXT_COST;
  default:
    return cost;
  }
}

static GskRenderNode *draw_image(GskRenderNode *node, graphene_rect_t bounds, int scale)
{
  g_autoptr(cairo_surface_t) image = hp_paint_create_image(
      CAIRO_FORMAT_ARGB32, (int)bounds.size.width, (int)bounds.size.height, scale);
  g_autoptr(cairo_t) cr = cairo_create(image);

  cairo_translate(cr, -bounds.origin.x, -bounds.origin.y);
  gsk_render_node_draw(node, cr);

  g_autoptr(GskRenderNode) drawn = hp_paint_image_to_node(image);
  g_autoptr(GskTransform) place = gsk_transform_translate(NULL, &bounds.origin);
  return place ? gsk_transform_node_new(drawn, place) : g_steal_pointer(&drawn);
}

/* Makes an image of each of the largest parts in which that saves time. */
static GskRenderNode *freeze(HpStills *self, GskRenderNode *node)
{
  graphene_rect_t exact;
  graphene_rect_t bounds;

  gsk_render_node_get_bounds(node, &exact);
  graphene_rect_round_extents(&exact, &bounds);

  double n_pixels = (double)graphene_rect_get_area(&bounds) * self->scale * self->scale;
  if (n_pixels > 0 && IMAGE_COST + n_pixels < estimate_cost(node))
    return draw_image(node, bounds, self->scale);
  return map_children(self, node, freeze);
}

/* A move costs nothing, and GTK makes a new one whenever the parent changes. */
static gboolean is_worth_watching(GskRenderNode *node)
{
  if (gsk_render_node_get_node_type(node) == GSK_TRANSFORM_NODE)
    return FALSE;
  return is_container(node) || get_child(node) || estimate_cost(node) > IMAGE_COST;
}

static GskRenderNode *substitute(HpStills *self, GskRenderNode *node)
{
  if (!is_worth_watching(node))
    return map_children(self, node, substitute);

  const Part *known = g_hash_table_lookup(self->parts, node);
  if (known)
    return gsk_render_node_ref(known->n_frames < STILL_FRAMES ? node : known->substitute);

  const Part *before = g_hash_table_lookup(self->before, node);
  Part *part = g_new(Part, 1);

  part->n_frames = before ? MIN(before->n_frames, STILL_FRAMES) + 1 : 1;
  if (part->n_frames < STILL_FRAMES)
    part->substitute = map_children(self, node, substitute);
  else if (part->n_frames == STILL_FRAMES)
    part->substitute = freeze(self, node);
  else
    part->substitute = gsk_render_node_ref(before->substitute);

  GskRenderNode *result = gsk_render_node_ref(part->substitute);
  g_hash_table_insert(self->parts, gsk_render_node_ref(node), part);
  return result;
}

HpStills *hp_stills_new(void)
{
  HpStills *self = g_new0(HpStills, 1);

  self->parts = create_parts();
  self->before = create_parts();
  return self;
}

void hp_stills_free(HpStills *self)
{
  g_hash_table_unref(self->parts);
  g_hash_table_unref(self->before);
  g_free(self);
}

GskRenderNode *hp_stills_substitute(HpStills *self, GskRenderNode *frame, int scale)
{
  if (scale != self->scale)
    g_hash_table_remove_all(self->before);
  self->scale = scale;

  GskRenderNode *result = substitute(self, frame);
  GHashTable *spent = self->before;

  g_hash_table_remove_all(spent);
  self->before = self->parts;
  self->parts = spent;
  return result;
}
