<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:gruntlab:project:1" class="org.gruntlab.model.ModelPackage" genModel="model/gruntlab.genmodel"/>
  </extension>
</plugin>
