<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method id="bulk-shear" class="org.gruntlab.methods.bunker.shear.BulkShear" journal="forms/bulk-shear.rptdesign"/>
    <method id="bunker" class="org.gruntlab.methods.bunker.hopper.Bunker" journal="forms/bunker.rptdesign"/>
    <method id="bunker-moisture" class="org.gruntlab.methods.bunker.moisture.BunkerMoisture" journal="forms/bunker-moisture.rptdesign"/>
  </extension>
</plugin>
