<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gruntlab.bunker.feature" label="Gruntlab Bunker Design" version="1.0.0.qualifier" provider-name="Gruntlab">
  <description>Shear tests of bulk solids, and the outlet and wall slope of a bunker.</description>

  <plugin id="org.gruntlab.methods.bunker" version="0.0.0"/>
</feature>
