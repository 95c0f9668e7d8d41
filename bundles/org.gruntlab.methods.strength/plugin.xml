<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method id="section" class="org.gruntlab.methods.strength.section.Section" journal="note"/>
    <method id="beam" class="org.gruntlab.methods.strength.beam.Beam" journal="note"/>
    <method id="fatigue" class="org.gruntlab.methods.strength.fatigue.Fatigue" journal="note"/>
  </extension>
</plugin>
