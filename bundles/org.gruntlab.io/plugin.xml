<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.importers">
    <importer class="org.gruntlab.io.ags.AgsImporter"/>
    <importer class="org.gruntlab.io.sheet.SheetImporter"/>
  </extension>
</plugin>
