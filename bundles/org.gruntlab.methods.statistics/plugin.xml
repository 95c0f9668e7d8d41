<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method id="statistics" class="org.gruntlab.methods.statistics.Statistics"/>
    <method id="design-modulus" class="org.gruntlab.methods.statistics.modulus.DesignModulus" journal="note"/>
  </extension>
</plugin>
