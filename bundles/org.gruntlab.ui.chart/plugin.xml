<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.gruntlab.ui.editorPages">
    <page class="org.gruntlab.ui.chart.ChartPage"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.gruntlab.ui.chart.overlay" name="%overlay" icon="platform:/plugin/org.gruntlab.ui/icons/labtest.svg" class="org.gruntlab.ui.chart.OverlayView"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.gruntlab.ui.perspective">
      <view id="org.gruntlab.ui.chart.overlay" relationship="stack" relative="org.gruntlab.ui.conformity" visible="false"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:gruntlab.view">
      <command commandId="org.eclipse.ui.views.showView" label="%overlay">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.gruntlab.ui.chart.overlay"/>
      </command>
    </menuContribution>
  </extension>
</plugin>
