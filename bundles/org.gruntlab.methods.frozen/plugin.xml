<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method class="org.gruntlab.methods.frozen.ball.BallStamp" journal="forms/ball-stamp.rptdesign"/>
    <method class="org.gruntlab.methods.frozen.adfreeze.FreezingShear" journal="org.gruntlab.methods.soil/forms/shear.rptdesign"/>
    <method class="org.gruntlab.methods.frozen.uniaxial.FrozenUniaxial" journal="forms/uniaxial.rptdesign"/>
    <method class="org.gruntlab.methods.frozen.compression.FrozenCompression" journal="org.gruntlab.methods.soil/forms/oedometer.rptdesign"/>
    <method class="org.gruntlab.methods.frozen.compression.ThawCompression" journal="org.gruntlab.methods.soil/forms/oedometer.rptdesign"/>
    <method class="org.gruntlab.methods.frozen.thaw.ThawShear" journal="org.gruntlab.methods.soil/forms/shear.rptdesign"/>
  </extension>
</plugin>
