<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- For our own analyses only: <panel analysis="ID" class="an org.nightline.ui.Panel"/>. -->
  <extension-point id="panels" name="Pages that an analysis adds before its charts"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.nightline.ui.internal.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product name="Nightline" application="org.nightline.ui.application">
      <property name="appName" value="Nightline"/>
      <property name="windowImages" value="icons/window.svg"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.nightline.light"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <theme id="org.nightline.light" label="Light" basestylesheeturi="css/light.css"/>
    <theme id="org.nightline.dark" label="Dark" basestylesheeturi="css/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.nightline.perspective" name="Nightline" class="org.nightline.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.nightline.navigator" name="Projects" icon="icons/project.svg" class="org.nightline.ui.internal.app.Navigator"/>
    <view id="org.nightline.findings" name="Findings" icon="icons/warning.svg" class="org.nightline.ui.internal.app.FindingsView"/>
    <view id="org.nightline.view.analysis" name="Analysis" icon="icons/analysis.svg" class="org.nightline.ui.AnalysisView" allowMultiple="true"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.nightline.editor.area" name="Zone or utility" icon="icons/zone.svg" class="org.nightline.ui.internal.editor.AreaEditor"/>
    <editor id="org.nightline.editor.comparison" name="Comparison" icon="icons/comparison.svg" class="org.nightline.ui.internal.compare.ComparisonEditor"/>
    <editor id="org.nightline.editor.portfolio" name="Portfolio" icon="icons/portfolio.svg" class="org.nightline.ui.internal.compare.PortfolioEditor"/>
    <editor id="org.nightline.editor.league" name="League table" icon="icons/portfolio.svg" class="org.nightline.ui.internal.compare.PortfolioEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.nightline.new" name="New project"/>
    <command id="org.nightline.open" name="Open"/>
    <command id="org.nightline.save" name="Save"/>
    <command id="org.nightline.import" name="Import files"/>
    <command id="org.nightline.report" name="Report"/>
    <command id="org.nightline.undo" name="Undo"/>
    <command id="org.nightline.redo" name="Redo"/>
    <command id="org.nightline.projects" name="Projects"/>
    <command id="org.nightline.findings" name="Findings"/>
    <command id="org.nightline.method" name="Method"/>
  </extension>
  <!-- A scheme of our own, so that none of the IDE's keys is bound. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.nightline.keys" name="Nightline"/>
    <key schemeId="org.nightline.keys" sequence="M1+N" commandId="org.nightline.new"/>
    <key schemeId="org.nightline.keys" sequence="M1+O" commandId="org.nightline.open"/>
    <key schemeId="org.nightline.keys" sequence="M1+S" commandId="org.nightline.save"/>
    <key schemeId="org.nightline.keys" sequence="M1+I" commandId="org.nightline.import"/>
    <key schemeId="org.nightline.keys" sequence="M1+R" commandId="org.nightline.report"/>
    <key schemeId="org.nightline.keys" sequence="M1+Z" commandId="org.nightline.undo"/>
    <key schemeId="org.nightline.keys" sequence="M1+Y" commandId="org.nightline.redo"/>
    <key schemeId="org.nightline.keys" sequence="M1+1" commandId="org.nightline.projects"/>
    <key schemeId="org.nightline.keys" sequence="M1+3" commandId="org.nightline.findings"/>
    <key schemeId="org.nightline.keys" sequence="F1" commandId="org.nightline.method"/>
    <key schemeId="org.nightline.keys" sequence="M1+M2+Z" commandId="org.nightline.redo"/>
    <key schemeId="org.nightline.keys" sequence="M1+W" commandId="org.eclipse.ui.file.close"/>
    <key schemeId="org.nightline.keys" sequence="M1+2" commandId="org.eclipse.ui.window.activateEditor"/>
    <key schemeId="org.nightline.keys" sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor"/>
    <key schemeId="org.nightline.keys" sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart"/>
  </extension>
</plugin>
