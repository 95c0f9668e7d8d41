<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gruntlab.frozen.feature" label="Gruntlab Frozen Soil" version="1.0.0.qualifier" provider-name="Gruntlab">
  <requires>
    <import feature="org.gruntlab.feature"/>
  </requires>

  <plugin id="org.gruntlab.methods.frozen" version="0.0.0"/>
</feature>
