<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="methods" name="Methods" schema="schema/methods.exsd"/>
  <extension-point id="importers" name="Importers" schema="schema/importers.exsd"/>
  <extension point="org.gruntlab.core.methods">
    <method id="calibration" class="org.gruntlab.core.evaluate.CalibrationMethod"/>
  </extension>
</plugin>
