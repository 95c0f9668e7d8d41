<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.core.methods">
    <method class="org.example.proctor.Proctor" journal="forms/proctor.rptdesign"/>
  </extension>
  <extension point="org.gruntlab.core.importers">
    <reader class="org.example.proctor.RammerLog"/>
  </extension>
  <extension point="org.gruntlab.ui.editorPages">
    <testPage class="org.example.proctor.TargetPage"/>
  </extension>
</plugin>
