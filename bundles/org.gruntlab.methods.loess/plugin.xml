<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method id="loess-penetration" class="org.gruntlab.methods.loess.sounding.LoessPenetration" journal="forms/sounding.rptdesign"/>
    <method id="loess-calibration" class="org.gruntlab.methods.loess.calibration.LoessCalibration"/>
  </extension>
</plugin>
