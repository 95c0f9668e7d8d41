<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="editorPages" name="Editor Pages" schema="schema/editorPages.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.gruntlab.ui.app.WorkbenchApplication"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Gruntlab" application="org.gruntlab.ui.application">
      <property name="appName" value="Gruntlab"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="persistState" value="false"/>
      <property name="clearPersistedState" value="true"/>
    </product>
  </extension>

  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.gruntlab.ui.perspective" name="Gruntlab" class="org.gruntlab.ui.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.gruntlab.ui.navigator" name="%navigator" class="org.gruntlab.ui.navigator.NavigatorView"/>
    <view id="org.gruntlab.ui.conformity" name="%conformity-view" icon="icons/warning.svg" class="org.gruntlab.ui.views.ConformityView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.gruntlab.ui.editor" name="Gruntlab" icon="icons/labtest.svg" class="org.gruntlab.ui.editor.ItemEditor"/>
    <editor id="org.gruntlab.ui.preview" name="Gruntlab" icon="icons/print.svg" class="org.gruntlab.ui.preview.PreviewEditor"/>
    <editor id="org.gruntlab.ui.start" name="Gruntlab" icon="icons/project.svg" class="org.gruntlab.ui.views.StartPage"/>
    <editor id="org.gruntlab.ui.manual" name="Gruntlab" icon="icons/help.svg" class="org.gruntlab.ui.views.HelpPage"/>
  </extension>

  <!-- Each is a constant of the enum Verb. -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.gruntlab.ui.new-project" name="%new-project.name"/>
    <command id="org.gruntlab.ui.open" name="%open.name"/>
    <command id="org.gruntlab.ui.open-demo" name="%open-demo.name"/>
    <command id="org.gruntlab.ui.import" name="%import.name"/>
    <command id="org.gruntlab.ui.import-table" name="%import-table.name"/>
    <command id="org.gruntlab.ui.export-workbook" name="%export-workbook.name"/>
    <command id="org.gruntlab.ui.export-ags" name="%export-ags.name"/>
    <command id="org.gruntlab.ui.export-sheets" name="%export-sheets.name"/>
    <command id="org.gruntlab.ui.save" name="%save.name"/>
    <command id="org.gruntlab.ui.save-as" name="%save-as.name"/>
    <command id="org.gruntlab.ui.close-project" name="%close-project.name"/>
    <command id="org.gruntlab.ui.report" name="%report.name"/>
    <command id="org.gruntlab.ui.blank-journal" name="%blank-journal.name"/>
    <command id="org.gruntlab.ui.exit" name="%exit.name"/>
    <command id="org.gruntlab.ui.undo" name="%undo.name"/>
    <command id="org.gruntlab.ui.redo" name="%redo.name"/>
    <command id="org.gruntlab.ui.new-borehole" name="%new-borehole.name"/>
    <command id="org.gruntlab.ui.new-sample" name="%new-sample.name"/>
    <command id="org.gruntlab.ui.new-test" name="%new-test.name"/>
    <command id="org.gruntlab.ui.new-calculation" name="%new-calculation.name"/>
    <command id="org.gruntlab.ui.new-element" name="%new-element.name"/>
    <command id="org.gruntlab.ui.new-apparatus" name="%new-apparatus.name"/>
    <command id="org.gruntlab.ui.rename" name="%rename.name"/>
    <command id="org.gruntlab.ui.duplicate" name="%duplicate.name"/>
    <command id="org.gruntlab.ui.move" name="%move.name"/>
    <command id="org.gruntlab.ui.delete" name="%delete.name"/>
    <command id="org.gruntlab.ui.approve" name="%approve.name"/>
    <command id="org.gruntlab.ui.withdraw" name="%withdraw.name"/>
    <command id="org.gruntlab.ui.samples" name="%samples.name"/>
    <command id="org.gruntlab.ui.conformity" name="%conformity.name"/>
    <command id="org.gruntlab.ui.start-page" name="%start-page.name"/>
    <command id="org.gruntlab.ui.help" name="%help.name"/>
    <command id="org.gruntlab.ui.install-plugin" name="%install-plugin.name"/>
    <command id="org.gruntlab.ui.plugins" name="%plugins.name"/>
    <command id="org.gruntlab.ui.about" name="%about.name"/>
  </extension>

  <!-- A scheme of our own, so that none of the platform's keys and dialogs shows through. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.gruntlab.ui.keys" name="Gruntlab"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+N" commandId="org.gruntlab.ui.new-project"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+O" commandId="org.gruntlab.ui.open"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+I" commandId="org.gruntlab.ui.import"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+S" commandId="org.gruntlab.ui.save"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+M2+S" commandId="org.gruntlab.ui.save-as"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+P" commandId="org.gruntlab.ui.report"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+Q" commandId="org.gruntlab.ui.exit"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+Z" commandId="org.gruntlab.ui.undo"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+Y" commandId="org.gruntlab.ui.redo"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+B" commandId="org.gruntlab.ui.new-borehole"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+E" commandId="org.gruntlab.ui.new-sample"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+T" commandId="org.gruntlab.ui.new-test"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="F1" commandId="org.gruntlab.ui.help"/>
    <key schemeId="org.gruntlab.ui.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="gruntlab.file" label="%file">
        <command commandId="org.gruntlab.ui.new-project" label="%new-project" icon="icons/new.svg"/>
        <command commandId="org.gruntlab.ui.open" label="%open" icon="icons/folder.svg"/>
        <menu label="%recent"><dynamic id="org.gruntlab.ui.recent" class="org.gruntlab.ui.commands.RecentFiles"/></menu>
        <command commandId="org.gruntlab.ui.open-demo" label="%open-demo"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.gruntlab.ui.import" label="%import" icon="icons/import.svg"/>
        <command commandId="org.gruntlab.ui.import-table" label="%import-table" icon="icons/table.svg"/>
        <menu label="%export" icon="icons/export.svg">
          <command commandId="org.gruntlab.ui.export-workbook" label="%export-workbook"/>
          <command commandId="org.gruntlab.ui.export-ags" label="%export-ags"/>
          <command commandId="org.gruntlab.ui.export-sheets" label="%export-sheets"/>
        </menu>
        <separator name="group6" visible="true"/>
        <command commandId="org.gruntlab.ui.save" label="%save" icon="icons/save.svg"/>
        <command commandId="org.gruntlab.ui.save-as" label="%save-as"/>
        <command commandId="org.gruntlab.ui.close-project" label="%close-project"/>
        <separator name="group10" visible="true"/>
        <command commandId="org.gruntlab.ui.report" label="%report" icon="icons/print.svg"/>
        <command commandId="org.gruntlab.ui.blank-journal" label="%blank-journal"/>
        <separator name="group13" visible="true"/>
        <command commandId="org.gruntlab.ui.exit" label="%exit"/>
      </menu>
      <menu id="gruntlab.edit" label="%edit">
        <command commandId="org.gruntlab.ui.undo" label="%undo" icon="icons/undo.svg"/>
        <command commandId="org.gruntlab.ui.redo" label="%redo" icon="icons/redo.svg"/>
        <separator name="group2" visible="true"/>
        <command commandId="org.gruntlab.ui.rename" label="%rename"/>
        <command commandId="org.gruntlab.ui.duplicate" label="%duplicate"/>
        <command commandId="org.gruntlab.ui.move" label="%move"/>
        <command commandId="org.gruntlab.ui.delete" label="%delete"/>
      </menu>
      <menu id="gruntlab.project" label="%project">
        <command commandId="org.gruntlab.ui.new-borehole" label="%new-borehole" icon="icons/borehole.svg"/>
        <command commandId="org.gruntlab.ui.new-sample" label="%new-sample" icon="icons/sample.svg"/>
        <command commandId="org.gruntlab.ui.new-test" label="%new-test" icon="icons/labtest.svg"/>
        <command commandId="org.gruntlab.ui.new-calculation" label="%new-calculation"/>
        <command commandId="org.gruntlab.ui.new-element" label="%new-element" icon="icons/geoelement.svg"/>
        <command commandId="org.gruntlab.ui.new-apparatus" label="%new-apparatus" icon="icons/apparatus.svg"/>
        <separator name="group6" visible="true"/>
        <command commandId="org.gruntlab.ui.approve" label="%approve" icon="icons/approve.svg"/>
        <command commandId="org.gruntlab.ui.withdraw" label="%withdraw"/>
      </menu>
      <menu id="gruntlab.view" label="%view">
        <command commandId="org.gruntlab.ui.samples" label="%samples" icon="icons/table.svg"/>
        <command commandId="org.gruntlab.ui.conformity" label="%conformity" icon="icons/warning.svg"/>
        <command commandId="org.gruntlab.ui.start-page" label="%start-page"/>
      </menu>
      <menu id="gruntlab.manual" label="%manual">
        <command commandId="org.gruntlab.ui.help" label="%help" icon="icons/help.svg"/>
        <separator name="plugins" visible="true"/>
        <command commandId="org.gruntlab.ui.install-plugin" label="%install-plugin"/>
        <command commandId="org.gruntlab.ui.plugins" label="%plugins"/>
        <separator name="about" visible="true"/>
        <command commandId="org.gruntlab.ui.about" label="%about"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="gruntlab.toolbar">
        <command commandId="org.gruntlab.ui.new-project" label="%new-project.name" icon="icons/new.svg"/>
        <command commandId="org.gruntlab.ui.open" label="%open.name" icon="icons/folder.svg"/>
        <command commandId="org.gruntlab.ui.save" label="%save.name" icon="icons/save.svg"/>
        <command commandId="org.gruntlab.ui.import" label="%import.name" icon="icons/import.svg" mode="FORCE_TEXT"/>
        <separator name="group4" visible="true"/>
        <command commandId="org.gruntlab.ui.undo" label="%undo.name" icon="icons/undo.svg"/>
        <command commandId="org.gruntlab.ui.redo" label="%redo.name" icon="icons/redo.svg"/>
        <separator name="group7" visible="true"/>
        <command commandId="org.gruntlab.ui.new-borehole" label="%new-borehole.name" icon="icons/borehole.svg" mode="FORCE_TEXT"/>
        <command commandId="org.gruntlab.ui.new-sample" label="%new-sample.name" icon="icons/sample.svg" mode="FORCE_TEXT"/>
        <command commandId="org.gruntlab.ui.new-test" label="%new-test.name" icon="icons/labtest.svg" mode="FORCE_TEXT"/>
        <separator name="group11" visible="true"/>
        <command commandId="org.gruntlab.ui.samples" label="%samples.name" icon="icons/table.svg"/>
        <command commandId="org.gruntlab.ui.conformity" label="%conformity.name" icon="icons/warning.svg"/>
        <separator name="group14" visible="true"/>
        <command commandId="org.gruntlab.ui.approve" label="%approve.name" icon="icons/approve.svg" mode="FORCE_TEXT"/>
        <command commandId="org.gruntlab.ui.report" label="%report.name" icon="icons/print.svg" mode="FORCE_TEXT"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.gruntlab.ui.navigator">
      <command commandId="org.gruntlab.ui.new-borehole" label="%new-borehole" icon="icons/borehole.svg"/>
      <command commandId="org.gruntlab.ui.new-sample" label="%new-sample" icon="icons/sample.svg"/>
      <command commandId="org.gruntlab.ui.new-test" label="%new-test" icon="icons/labtest.svg"/>
      <command commandId="org.gruntlab.ui.new-calculation" label="%new-calculation"/>
      <command commandId="org.gruntlab.ui.new-element" label="%new-element" icon="icons/geoelement.svg"/>
      <command commandId="org.gruntlab.ui.new-apparatus" label="%new-apparatus" icon="icons/apparatus.svg"/>
      <separator name="group6" visible="true"/>
      <command commandId="org.gruntlab.ui.rename" label="%rename"/>
      <command commandId="org.gruntlab.ui.duplicate" label="%duplicate"/>
      <command commandId="org.gruntlab.ui.move" label="%move"/>
      <command commandId="org.gruntlab.ui.delete" label="%delete"/>
      <separator name="group11" visible="true"/>
      <command commandId="org.gruntlab.ui.approve" label="%approve" icon="icons/approve.svg"/>
      <command commandId="org.gruntlab.ui.withdraw" label="%withdraw"/>
      <separator name="group14" visible="true"/>
      <command commandId="org.gruntlab.ui.report" label="%report" icon="icons/print.svg"/>
      <command commandId="org.gruntlab.ui.blank-journal" label="%blank-journal"/>
      <separator name="group17" visible="true"/>
      <command commandId="org.gruntlab.ui.close-project" label="%close-project"/>
    </menuContribution>
  </extension>
</plugin>
