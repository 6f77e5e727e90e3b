<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/com/example/HuePicker">
    <file>gschemas.compiled</file>
    <file alias="window-icon.png">icons/window.png</file>
    <file>style.css</file>
    <file>style-hc.css</file>
    <file preprocess="xml-stripblanks">compare/hp-brightness-panel.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-compare-page.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-evening-popover.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-glossary.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-light-dialog.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-match-button.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-point-row.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-sweep-view.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-table-dialog.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-wheel-card.ui</file>
    <file preprocess="xml-stripblanks">compare/hp-wheel-editor.ui</file>
    <file preprocess="xml-stripblanks">details/hp-contrast-card.ui</file>
    <file preprocess="xml-stripblanks">details/hp-details-page.ui</file>
    <file preprocess="xml-stripblanks">details/hp-notation-list.ui</file>
    <file preprocess="xml-stripblanks">details/hp-scale-card.ui</file>
    <file preprocess="xml-stripblanks">hp-preferences.ui</file>
    <file preprocess="xml-stripblanks">hp-shortcuts.ui</file>
    <file preprocess="xml-stripblanks">hp-templates-page.ui</file>
    <file preprocess="xml-stripblanks">hp-window.ui</file>
    <file preprocess="xml-stripblanks">image/hp-image-page.ui</file>
    <file preprocess="xml-stripblanks">image/hp-main-colors-card.ui</file>
    <file preprocess="xml-stripblanks">palettes/hp-palette-editor.ui</file>
    <file preprocess="xml-stripblanks">palettes/hp-palettes-page.ui</file>
    <file preprocess="xml-stripblanks">picker/hp-picker-panel.ui</file>
  </gresource>
  <gresource prefix="/com/example/HuePicker/icons/scalable/actions">
    <file alias="hp-add-row-symbolic.svg">icons/hp-add-row-symbolic.svg</file>
    <file alias="hp-compare-symbolic.svg">icons/hp-compare-symbolic.svg</file>
    <file alias="hp-details-symbolic.svg">icons/hp-details-symbolic.svg</file>
    <file alias="hp-image-symbolic.svg">icons/hp-image-symbolic.svg</file>
    <file alias="hp-pages-symbolic.svg">icons/hp-pages-symbolic.svg</file>
    <file alias="hp-palettes-symbolic.svg">icons/hp-palettes-symbolic.svg</file>
    <file alias="hp-swap-symbolic.svg">icons/hp-swap-symbolic.svg</file>
    <file alias="hp-sweep-symbolic.svg">icons/hp-sweep-symbolic.svg</file>
    <file alias="hp-table-symbolic.svg">icons/hp-table-symbolic.svg</file>
  </gresource>
  <gresource prefix="/com/example/HuePicker/icons/scalable/apps">
    <file alias="com.example.HuePicker.svg">icons/scalable/apps/com.example.HuePicker.svg</file>
  </gresource>
  <gresource prefix="/com/example/HuePicker/icons/16x16/actions">
    <file alias="hp-add-row-symbolic.symbolic.png">icons/16/hp-add-row-symbolic.symbolic.png</file>
    <file alias="hp-compare-symbolic.symbolic.png">icons/16/hp-compare-symbolic.symbolic.png</file>
    <file alias="hp-details-symbolic.symbolic.png">icons/16/hp-details-symbolic.symbolic.png</file>
    <file alias="hp-image-symbolic.symbolic.png">icons/16/hp-image-symbolic.symbolic.png</file>
    <file alias="hp-pages-symbolic.symbolic.png">icons/16/hp-pages-symbolic.symbolic.png</file>
    <file alias="hp-palettes-symbolic.symbolic.png">icons/16/hp-palettes-symbolic.symbolic.png</file>
    <file alias="hp-swap-symbolic.symbolic.png">icons/16/hp-swap-symbolic.symbolic.png</file>
    <file alias="hp-sweep-symbolic.symbolic.png">icons/16/hp-sweep-symbolic.symbolic.png</file>
    <file alias="hp-table-symbolic.symbolic.png">icons/16/hp-table-symbolic.symbolic.png</file>
  </gresource>
  <gresource prefix="/com/example/HuePicker/icons/32x32/actions">
    <file alias="hp-add-row-symbolic.symbolic.png">icons/32/hp-add-row-symbolic.symbolic.png</file>
    <file alias="hp-compare-symbolic.symbolic.png">icons/32/hp-compare-symbolic.symbolic.png</file>
    <file alias="hp-details-symbolic.symbolic.png">icons/32/hp-details-symbolic.symbolic.png</file>
    <file alias="hp-image-symbolic.symbolic.png">icons/32/hp-image-symbolic.symbolic.png</file>
    <file alias="hp-pages-symbolic.symbolic.png">icons/32/hp-pages-symbolic.symbolic.png</file>
    <file alias="hp-palettes-symbolic.symbolic.png">icons/32/hp-palettes-symbolic.symbolic.png</file>
    <file alias="hp-swap-symbolic.symbolic.png">icons/32/hp-swap-symbolic.symbolic.png</file>
    <file alias="hp-sweep-symbolic.symbolic.png">icons/32/hp-sweep-symbolic.symbolic.png</file>
    <file alias="hp-table-symbolic.symbolic.png">icons/32/hp-table-symbolic.symbolic.png</file>
  </gresource>
</gresources>
