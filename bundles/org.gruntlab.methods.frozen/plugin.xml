<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method id="ball-stamp" class="org.gruntlab.methods.frozen.ball.BallStamp" journal="forms/ball-stamp.rptdesign"/>
    <method id="freezing-shear" class="org.gruntlab.methods.frozen.adfreeze.FreezingShear" journal="org.gruntlab.methods.soil/forms/shear.rptdesign"/>
    <method id="frozen-uniaxial" class="org.gruntlab.methods.frozen.uniaxial.FrozenUniaxial" journal="forms/uniaxial.rptdesign"/>
    <method id="frozen-compression" class="org.gruntlab.methods.frozen.compression.FrozenCompression" journal="org.gruntlab.methods.soil/forms/oedometer.rptdesign"/>
    <method id="thaw-compression" class="org.gruntlab.methods.frozen.compression.ThawCompression" journal="org.gruntlab.methods.soil/forms/oedometer.rptdesign"/>
    <method id="thaw-shear" class="org.gruntlab.methods.frozen.thaw.ThawShear" journal="org.gruntlab.methods.soil/forms/shear.rptdesign"/>
  </extension>
</plugin>
