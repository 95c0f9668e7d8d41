<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gruntlab.frozen.feature" label="Gruntlab Frozen Soil" version="1.0.0.qualifier" provider-name="Gruntlab">
  <description>The tests of frozen and thawing soil of GOST 12248-2010, with their journals.</description>
  <plugin id="org.gruntlab.methods.frozen" version="0.0.0"/>
</feature>
