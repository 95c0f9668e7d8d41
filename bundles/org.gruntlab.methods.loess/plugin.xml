<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method class="org.gruntlab.methods.loess.sounding.LoessPenetration" journal="forms/sounding.rptdesign"/>
    <method class="org.gruntlab.methods.loess.calibration.LoessCalibration"/>
  </extension>
</plugin>
