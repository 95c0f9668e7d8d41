<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gruntlab.mine.feature" label="Gruntlab Mine Workings" version="1.0.0.qualifier" provider-name="Gruntlab">
  <description>Rock pressure and support of permanent horizontal workings: a research forecast, not a design code.</description>

  <plugin id="org.gruntlab.methods.mine" version="0.0.0"/>
</feature>
