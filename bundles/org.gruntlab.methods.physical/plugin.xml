<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method id="physical" class="org.gruntlab.methods.physical.Physical"/>
  </extension>
</plugin>
