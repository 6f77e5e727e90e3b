#include "hp-pixel-readout.h"

#include "hp-accessible.h"
#include "hp-i18n.h"
#include "hp-patch.h"
#include "hp-signal.h"
#include "hp-widget-util.h"

struct _HpPixelReadout {
  GtkBox parent_instance;

  GtkWidget *icon;
  HpPatch *patch;
  GtkInscription *title;
  GtkInscription *subtitle;

  HpWorkspace *workspace;
  HpScene *scene;
};

G_DEFINE_FINAL_TYPE(HpPixelReadout, hp_pixel_readout, GTK_TYPE_BOX)

static void show(HpPixelReadout *self, const HpValue *color, const char *title,
                 const char *subtitle)
{
  g_autofree char *spoken = g_strdup_printf("%s; %s", title, subtitle);

  if (color)
    hp_patch_set_color(self->patch, *color);
  /* Unlike hiding, this asks for no new layout. */
  gtk_widget_set_opacity(GTK_WIDGET(self->patch), color != NULL);
  gtk_widget_set_opacity(self->icon, color == NULL);
  gtk_inscription_set_text(self->title, title);
  gtk_inscription_set_text(self->subtitle, subtitle);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, spoken,
                                 -1);
}

static void refresh(GtkWidget *widget)
{
  HpPixelReadout *self = HP_PIXEL_READOUT(widget);
  const HpPictureContents *contents =
      hp_picture_get_contents(hp_workspace_get_picture(self->workspace));
  guint32 packed = 0;
  int x = 0;
  int y = 0;

  if (hp_scene_get_cursor(self->scene, &x, &y) && hp_scene_sample(self->scene, &packed)) {
    HpValue color = hp_value_unpack(packed);
    g_autofree char *code = hp_workspace_format(self->workspace, color, NULL);
    g_autofree char *place =
        g_strdup_printf("x %d, y %d · %.0f%%", x, y, 100 * hp_scene_get_view(self->scene).zoom);

    show(self, &color, code, place);
  } else if (contents->image) {
    const HpPixels *pixels = hp_image_get_pixels(contents->image);
    g_autofree char *size = g_strdup_printf("%d × %d", pixels->width, pixels->height);

    show(self, NULL, contents->name, size);
  }
}

static GtkInscription *append_line(GtkWidget *box, const char *const *css_classes)
{
  GtkWidget *line =
      g_object_new(GTK_TYPE_INSCRIPTION, "css-classes", css_classes, "text-overflow",
                   GTK_INSCRIPTION_OVERFLOW_ELLIPSIZE_END, "wrap-mode", PANGO_WRAP_CHAR, NULL);

  gtk_box_append(GTK_BOX(box), line);
  return GTK_INSCRIPTION(line);
}

static void hp_pixel_readout_finalize(GObject *object)
{
  HpPixelReadout *self = HP_PIXEL_READOUT(object);

  g_object_unref(self->scene);
  g_object_unref(self->workspace);
  G_OBJECT_CLASS(hp_pixel_readout_parent_class)->finalize(object);
}

static void hp_pixel_readout_class_init(HpPixelReadoutClass *klass)
{
  G_OBJECT_CLASS(klass)->finalize = hp_pixel_readout_finalize;
  gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_GROUP);
}

static void hp_pixel_readout_init(HpPixelReadout *self)
{
  GtkWidget *slot = g_object_new(GTK_TYPE_OVERLAY, "can-target", FALSE, NULL);
  GtkWidget *lines =
      g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "hexpand", TRUE, NULL);

  self->patch = hp_patch_new("medium");
  self->icon = g_object_new(GTK_TYPE_IMAGE, "icon-name", "hp-image-symbolic", "accessible-role",
                            GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  gtk_widget_add_css_class(self->icon, "dim");
  gtk_overlay_set_child(GTK_OVERLAY(slot), GTK_WIDGET(self->patch));
  gtk_overlay_add_overlay(GTK_OVERLAY(slot), self->icon);
  self->title = append_line(lines, (const char *[]){"numeric", NULL});
  self->subtitle = append_line(lines, (const char *[]){"caption", "dim", "numeric", NULL});
  gtk_box_set_spacing(GTK_BOX(self), 8);
  gtk_box_append(GTK_BOX(self), slot);
  gtk_box_append(GTK_BOX(self), lines);
  hp_widget_set_name(GTK_WIDGET(self), _("Colour at the Cursor"));
}

GtkWidget *hp_pixel_readout_new(HpWorkspace *workspace, HpScene *scene)
{
  HpPixelReadout *self = g_object_new(HP_TYPE_PIXEL_READOUT, NULL);

  self->workspace = g_object_ref(workspace);
  self->scene = g_object_ref(scene);
  hp_widget_follow(GTK_WIDGET(self), G_OBJECT(scene), refresh);
  hp_connect(hp_workspace_get_settings(workspace), "changed", refresh, self);
  return GTK_WIDGET(self);
}
