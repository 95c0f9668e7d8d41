<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.ui.editorPages">
    <page class="org.gruntlab.ui.diagram.trace.TracePage"/>
    <page class="org.gruntlab.ui.diagram.site.LogPage"/>
    <page class="org.gruntlab.ui.diagram.site.SectionPage"/>
    <page class="org.gruntlab.ui.diagram.site.PlanPage"/>
  </extension>
</plugin>
