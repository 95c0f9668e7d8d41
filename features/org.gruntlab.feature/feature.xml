<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gruntlab.feature" label="Gruntlab" version="1.0.0.qualifier" provider-name="Gruntlab">
  <!-- Generated from the locations of gruntlab.target. -->
  <includes id="org.gruntlab.deps.platform" version="0.0.0"/>
  <includes id="org.gruntlab.deps.birt" version="0.0.0"/>
  <includes id="org.gruntlab.deps.libraries" version="0.0.0"/>
  <includes id="org.gruntlab.deps.apache" version="0.0.0"/>
  <includes id="org.gruntlab.deps.wrapped" version="0.0.0"/>

  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>

  <plugin id="org.gruntlab.chart" version="0.0.0"/>
  <plugin id="org.gruntlab.cli" version="0.0.0"/>
  <plugin id="org.gruntlab.collections.compat" version="0.0.0"/>
  <plugin id="org.gruntlab.core" version="0.0.0"/>
  <plugin id="org.gruntlab.gef.compat" version="0.0.0"/>
  <plugin id="org.gruntlab.io" version="0.0.0"/>
  <plugin id="org.gruntlab.method" version="0.0.0"/>
  <plugin id="org.gruntlab.methods.physical" version="0.0.0"/>
  <plugin id="org.gruntlab.methods.soil" version="0.0.0"/>
  <plugin id="org.gruntlab.methods.statistics" version="0.0.0"/>
  <plugin id="org.gruntlab.model" version="0.0.0"/>
  <plugin id="org.gruntlab.nl.jface" version="0.0.0"/>
  <plugin id="org.gruntlab.nl.tabs" version="0.0.0"/>
  <plugin id="org.gruntlab.report" version="0.0.0"/>
  <plugin id="org.gruntlab.site" version="0.0.0"/>
  <plugin id="org.gruntlab.ui" version="0.0.0"/>
  <plugin id="org.gruntlab.ui.chart" version="0.0.0"/>
  <plugin id="org.gruntlab.ui.diagram" version="0.0.0"/>
</feature>
