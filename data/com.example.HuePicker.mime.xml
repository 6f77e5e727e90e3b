<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-gimp-palette">
    <comment>GIMP Palette</comment>
    <sub-class-of type="text/plain"/>
    <magic><match type="string" offset="0" value="GIMP Palette"/></magic>
    <glob pattern="*.gpl"/>
  </mime-type>
  <!-- Known by its contents alone, as Aseprite's sprites end in .ase too. -->
  <mime-type type="application/x-adobe-swatch-exchange">
    <comment>Adobe Swatch Exchange</comment>
    <magic><match type="string" offset="0" value="ASEF"/></magic>
  </mime-type>
</mime-info>
