<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gruntlab.loess.feature" label="Gruntlab Loess Sounding" version="1.0.0.qualifier" provider-name="Gruntlab">
  <description>Collapsibility of loess by hand penetrometer, and its regional calibration.</description>
  <plugin id="org.gruntlab.methods.loess" version="0.0.0"/>
</feature>
