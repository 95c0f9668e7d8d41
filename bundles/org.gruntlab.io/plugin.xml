<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.importers">
    <importer class="org.gruntlab.io.ags.AgsImporter"/>
    <importer class="org.gruntlab.io.sheet.SheetImporter"/>
    <importer class="org.gruntlab.io.table.AsisImporter"/>
    <importer class="org.gruntlab.io.site.SiteImporter"/>
  </extension>
</plugin>
