<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gruntlab.strength.feature" label="Gruntlab Strength of Materials" version="1.0.0.qualifier" provider-name="Gruntlab">
  <plugin id="org.gruntlab.methods.strength" version="0.0.0"/>
</feature>
