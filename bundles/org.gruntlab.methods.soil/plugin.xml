<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method id="direct-shear" class="org.gruntlab.methods.soil.shear.DirectShear" journal="forms/shear.rptdesign"/>
    <method id="uniaxial" class="org.gruntlab.methods.soil.uniaxial.Uniaxial" journal="forms/uniaxial.rptdesign"/>
    <method id="triaxial" class="org.gruntlab.methods.soil.triaxial.Triaxial" journal="forms/triaxial.rptdesign"/>
    <method id="oedometer" class="org.gruntlab.methods.soil.oedometer.Oedometer" journal="forms/oedometer.rptdesign"/>
    <method id="consolidation" class="org.gruntlab.methods.soil.consolidation.Consolidation" journal="forms/oedometer.rptdesign"/>
    <method id="suffusion" class="org.gruntlab.methods.soil.suffusion.Suffusion" journal="forms/suffusion.rptdesign"/>
    <method id="swelling" class="org.gruntlab.methods.soil.swelling.Swelling" journal="forms/swelling.rptdesign"/>
    <method id="shrinkage" class="org.gruntlab.methods.soil.shrinkage.Shrinkage" journal="forms/shrinkage.rptdesign"/>
    <method id="collapse" class="org.gruntlab.methods.soil.collapse.Collapse"/>
  </extension>
</plugin>
