<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method class="org.gruntlab.methods.soil.shear.DirectShear" journal="forms/shear.rptdesign"/>
    <method class="org.gruntlab.methods.soil.uniaxial.Uniaxial" journal="forms/uniaxial.rptdesign"/>
    <method class="org.gruntlab.methods.soil.triaxial.Triaxial" journal="forms/triaxial.rptdesign"/>
    <method class="org.gruntlab.methods.soil.oedometer.Oedometer" journal="forms/oedometer.rptdesign"/>
    <method class="org.gruntlab.methods.soil.consolidation.Consolidation" journal="forms/oedometer.rptdesign"/>
    <method class="org.gruntlab.methods.soil.suffusion.Suffusion" journal="forms/suffusion.rptdesign"/>
    <method class="org.gruntlab.methods.soil.swelling.Swelling" journal="forms/swelling.rptdesign"/>
    <method class="org.gruntlab.methods.soil.shrinkage.Shrinkage" journal="forms/shrinkage.rptdesign"/>
    <method class="org.gruntlab.methods.soil.collapse.Collapse"/>
  </extension>
</plugin>
