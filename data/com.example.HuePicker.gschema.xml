<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="com.example.HuePicker" path="/com/example/HuePicker/">
    <key name="amber" type="s">
      <default>'#ff7e00'</default>
      <summary>The amber emitter’s colour</summary>
    </key>
    <key name="brightness-measure" type="s">
      <default>'luminance'</default>
      <summary>What the brightness chart shows: luminance, luma, power or pace</summary>
    </key>
    <key name="compared-wheels" type="as">
      <default>['standard', 'naive-amber', 'squeezed-amber', 'sine']</default>
      <summary>The wheels that the Compare page shows</summary>
    </key>
    <key name="contrast-background" type="s">
      <default>'#ffffff'</default>
      <summary>The colour that contrast is measured against</summary>
    </key>
    <key name="copy-on-pick" type="b">
      <default>false</default>
      <summary>Whether each pick is copied at once</summary>
    </key>
    <key name="default-notation" type="s">
      <default>'hex'</default>
      <summary>The name of the notation that is copied, or a template</summary>
    </key>
    <key name="even-brightness" type="d">
      <range min="0" max="100"/>
      <default>0</default>
      <summary>How far the wheels’ brightness is evened out, in percent</summary>
    </key>
    <key name="even-pace" type="d">
      <range min="0" max="100"/>
      <default>0</default>
      <summary>How far the wheels’ pace is evened out, in percent</summary>
    </key>
    <key name="hidden-notations" type="as">
      <default>[]</default>
      <summary>The notations that the Details page and the copy menu leave out</summary>
    </key>
    <key name="hide-while-picking" type="b">
      <default>true</default>
      <summary>Whether the window gets out of the way of a pick from the screen</summary>
    </key>
    <key name="hue-axis" type="s">
      <default>'degrees'</default>
      <summary>What the hue axis reads in: degrees, turns or byte</summary>
    </key>
    <key name="image-view" type="s">
      <choices>
        <choice value="image"/>
        <choice value="channels"/>
        <choice value="before-after"/>
      </choices>
      <default>'image'</default>
      <summary>What the Image page shows: image, channels or before-after</summary>
    </key>
    <key name="last-folder" type="ay">
      <default>b''</default>
      <summary>The folder of the last file that was chosen in a dialog</summary>
    </key>
    <key name="light" type="s">
      <default>'screen'</default>
      <summary>The light that wheels are compared on: a built-in one, or the name of a user’s file</summary>
    </key>
    <key name="main-colors" type="i">
      <range min="2" max="16"/>
      <default>8</default>
      <summary>How many main colours of an image are shown</summary>
    </key>
    <key name="palette-order" type="s">
      <default>'own'</default>
      <summary>How a palette’s colours are listed: own, hue, lightness, name or nearness</summary>
    </key>
    <key name="palette-view" type="s">
      <default>'grid'</default>
      <summary>How a palette is shown: grid or list</summary>
    </key>
    <key name="plane" type="s">
      <default>'sv'</default>
      <summary>The picker’s plane: sv (saturation by value), hs (hue by saturation) or lc (OKLCh, with its sliders)</summary>
    </key>
    <key name="table-bits" type="i">
      <range min="8" max="16"/>
      <default>8</default>
      <summary>Bits in a lookup table’s levels: 8, 10, 12 or 16</summary>
    </key>
    <key name="table-format" type="s">
      <default>'csv'</default>
      <summary>A lookup table’s format: csv, c, json or wled</summary>
    </key>
    <key name="table-gamma" type="d">
      <range min="0.1" max="10"/>
      <default>1</default>
      <summary>The power that a lookup table’s levels are raised to</summary>
    </key>
    <key name="table-keep-lit" type="b">
      <default>false</default>
      <summary>Whether a lookup table keeps dim levels lit</summary>
    </key>
    <key name="table-progmem" type="b">
      <default>false</default>
      <summary>Whether a C table is put in an AVR’s flash</summary>
    </key>
    <key name="table-saturation" type="d">
      <range min="0" max="100"/>
      <default>100</default>
      <summary>A lookup table’s saturation, in percent</summary>
    </key>
    <key name="table-steps" type="i">
      <range min="2" max="65536"/>
      <default>256</default>
      <summary>The rows of a lookup table</summary>
    </key>
    <key name="table-value" type="d">
      <range min="0" max="100"/>
      <default>100</default>
      <summary>A lookup table’s value, in percent</summary>
    </key>
    <key name="table-wheel" type="s">
      <default>'standard'</default>
      <summary>A lookup table’s wheel: a built-in one, or the name of a user’s file</summary>
    </key>
    <key name="templates" type="as">
      <default>[]</default>
      <summary>The user’s own notations</summary>
    </key>
    <key name="upper-case-hex" type="b">
      <default>false</default>
      <summary>Whether hex digits are written in upper case</summary>
    </key>
  </schema>
</schemalist>
