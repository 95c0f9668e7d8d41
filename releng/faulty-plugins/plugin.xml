<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method class="faulty.Faulty$Throws" journal="absent.rptdesign"/>
    <method class="faulty.Faulty$Hangs"/>
    <method class="faulty.Faulty$Usurps"/>
    <method class="faulty.Faulty$Undeclared"/>
  </extension>
  <extension point="org.gruntlab.core.importers">
    <reader class="faulty.Faulty$Reader"/>
  </extension>
  <extension point="org.gruntlab.ui.editorPages">
    <testPage class="faulty.AbsentPage"/>
  </extension>
</plugin>
