<?xml version="1.0" encoding="UTF-8"?>
<!-- Replaces BIRT's own configuration, so that a PDF embeds the bundled fonts and no others. -->
<font>
  <font-aliases>
    <mapping name="serif" font-family="Liberation Serif"/>
    <mapping name="Times New Roman" font-family="Liberation Serif"/>
    <mapping name="sans-serif" font-family="Liberation Sans"/>
    <mapping name="Arial" font-family="Liberation Sans"/>
  </font-aliases>
  <composite-font name="all-fonts">
    <font font-family="Liberation Serif"/>
    <font font-family="DejaVu Sans"/>
  </composite-font>
</font>
