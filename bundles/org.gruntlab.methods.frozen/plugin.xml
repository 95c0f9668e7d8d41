<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method class="org.gruntlab.methods.frozen.ball.BallStamp"/>
    <method class="org.gruntlab.methods.frozen.adfreeze.FreezingShear"/>
    <method class="org.gruntlab.methods.frozen.uniaxial.FrozenUniaxial"/>
    <method class="org.gruntlab.methods.frozen.compression.FrozenCompression"/>
    <method class="org.gruntlab.methods.frozen.compression.ThawCompression"/>
    <method class="org.gruntlab.methods.frozen.thaw.ThawShear"/>
  </extension>
</plugin>
