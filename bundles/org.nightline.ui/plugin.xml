<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- For our own analyses only: <panel analysis="ID" class="an org.nightline.ui.Panel"/>. -->
  <extension-point id="panels" name="%extensionPoint.panels"/>
  <extension-point id="editorPages" name="%extensionPoint.editorPages" schema="schema/editorPages.exsd"/>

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
    <theme id="org.nightline.light" label="%theme.light" basestylesheeturi="css/light.css"/>
    <theme id="org.nightline.dark" label="%theme.dark" basestylesheeturi="css/dark.css"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.nightline.perspective" name="Nightline" class="org.nightline.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.nightline.views" name="Nightline"/>
    <view category="org.nightline.views" id="org.nightline.navigator" name="%view.navigator" icon="icons/project.svg" class="org.nightline.ui.internal.views.Navigator"/>
    <view category="org.nightline.views" id="org.nightline.findings" name="%view.findings" icon="icons/warning.svg" class="org.nightline.ui.internal.views.FindingsView"/>
    <view category="org.nightline.views" id="org.nightline.view.analysis" name="%view.analysis" icon="icons/analysis.svg" class="org.nightline.ui.internal.views.AnalysisView" allowMultiple="true"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.nightline.editor.welcome" name="%editor.welcome" icon="icons/welcome.svg" class="org.nightline.ui.internal.welcome.WelcomeEditor"/>
    <editor id="org.nightline.editor.area" name="%editor.area" icon="icons/zone.svg" class="org.nightline.ui.internal.editor.AreaEditor"/>
    <editor id="org.nightline.editor.comparison" name="%editor.comparison" icon="icons/comparison.svg" class="org.nightline.ui.internal.compare.ComparisonEditor"/>
    <editor id="org.nightline.editor.portfolio" name="%editor.portfolio" icon="icons/portfolio.svg" class="org.nightline.ui.internal.compare.PortfolioEditor"/>
    <editor id="org.nightline.editor.league" name="%editor.league" icon="icons/portfolio.svg" class="org.nightline.ui.internal.compare.PortfolioEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.nightline.commands" name="Nightline"/>
    <command id="org.nightline.new" name="%command.new" categoryId="org.nightline.commands"/>
    <command id="org.nightline.open" name="%command.open" categoryId="org.nightline.commands">
      <commandParameter id="path" name="%parameter.path" optional="true"/>
    </command>
    <command id="org.nightline.openSample" name="%command.openSample" categoryId="org.nightline.commands"/>
    <command id="org.nightline.save" name="%command.save" categoryId="org.nightline.commands"/>
    <command id="org.nightline.saveAs" name="%command.saveAs" categoryId="org.nightline.commands"/>
    <command id="org.nightline.close" name="%command.close" categoryId="org.nightline.commands"/>
    <command id="org.nightline.import" name="%command.import" categoryId="org.nightline.commands"/>
    <command id="org.nightline.importCopied" name="%command.importCopied" categoryId="org.nightline.commands"/>
    <command id="org.nightline.benchmarkTable" name="%command.benchmarkTable" categoryId="org.nightline.commands"/>
    <command id="org.nightline.typeReadings" name="%command.typeReadings" categoryId="org.nightline.commands"/>
    <command id="org.nightline.report" name="%command.report" categoryId="org.nightline.commands"/>
    <command id="org.nightline.progressReport" name="%command.progressReport" categoryId="org.nightline.commands"/>
    <command id="org.nightline.dataRequest" name="%command.dataRequest" categoryId="org.nightline.commands"/>
    <command id="org.nightline.letterhead" name="%command.letterhead" categoryId="org.nightline.commands"/>
    <command id="org.nightline.profile" name="%command.profile" categoryId="org.nightline.commands"/>
    <command id="org.nightline.undo" name="%command.undo" categoryId="org.nightline.commands"/>
    <command id="org.nightline.redo" name="%command.redo" categoryId="org.nightline.commands"/>
    <command id="org.nightline.rename" name="%command.rename" categoryId="org.nightline.commands"/>
    <command id="org.nightline.duplicate" name="%command.duplicate" categoryId="org.nightline.commands"/>
    <command id="org.nightline.move" name="%command.move" categoryId="org.nightline.commands"/>
    <command id="org.nightline.delete" name="%command.delete" categoryId="org.nightline.commands"/>
    <command id="org.nightline.addUtility" name="%command.addUtility" categoryId="org.nightline.commands"/>
    <command id="org.nightline.addZone" name="%command.addZone" categoryId="org.nightline.commands"/>
    <command id="org.nightline.addAudit" name="%command.addAudit" categoryId="org.nightline.commands"/>
    <command id="org.nightline.addCampaign" name="%command.addCampaign" categoryId="org.nightline.commands"/>
    <command id="org.nightline.addOption" name="%command.addOption" categoryId="org.nightline.commands"/>
    <command id="org.nightline.compareOptions" name="%command.compareOptions" categoryId="org.nightline.commands"/>
    <command id="org.nightline.compareSelected" name="%command.compareSelected" categoryId="org.nightline.commands"/>
    <command id="org.nightline.compareCampaigns" name="%command.compareCampaigns" categoryId="org.nightline.commands"/>
    <command id="org.nightline.portfolio" name="%command.portfolio" categoryId="org.nightline.commands"/>
    <command id="org.nightline.league" name="%command.league" categoryId="org.nightline.commands"/>
    <command id="org.nightline.portfolioOfAll" name="%command.portfolioOfAll" categoryId="org.nightline.commands"/>
    <command id="org.nightline.openEditor" name="%command.openEditor" categoryId="org.nightline.commands"/>
    <command id="org.nightline.projects" name="%command.projects" categoryId="org.nightline.commands"/>
    <command id="org.nightline.findings" name="%command.findings" categoryId="org.nightline.commands"/>
    <command id="org.nightline.showAnalysis" name="%command.showAnalysis" categoryId="org.nightline.commands">
      <commandParameter id="analysis" name="%parameter.analysis" optional="false"/>
    </command>
    <command id="org.nightline.split" name="%command.split" categoryId="org.nightline.commands"/>
    <command id="org.nightline.units" name="%command.units" categoryId="org.nightline.commands">
      <commandParameter id="system" name="%parameter.system" optional="false"/>
    </command>
    <command id="org.nightline.theme" name="%command.theme" categoryId="org.nightline.commands">
      <commandParameter id="dark" name="%parameter.dark" optional="false"/>
    </command>
    <command id="org.nightline.method" name="%command.manual" categoryId="org.nightline.commands"/>
    <command id="org.nightline.welcome" name="%command.welcome" categoryId="org.nightline.commands"/>
    <command id="org.nightline.about" name="%command.about" categoryId="org.nightline.commands"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.nightline.new" class="org.nightline.ui.internal.handlers.ProjectHandlers$New"/>
    <handler commandId="org.nightline.open" class="org.nightline.ui.internal.handlers.ProjectHandlers$Open"/>
    <handler commandId="org.nightline.openSample" class="org.nightline.ui.internal.handlers.ProjectHandlers$OpenSample"/>
    <handler commandId="org.nightline.save" class="org.nightline.ui.internal.handlers.ProjectHandlers$Save">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.saveAs" class="org.nightline.ui.internal.handlers.ProjectHandlers$SaveAs">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.close" class="org.nightline.ui.internal.handlers.ProjectHandlers$Close">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.import" class="org.nightline.ui.internal.handlers.ImportHandlers$Files"/>
    <handler commandId="org.nightline.importCopied" class="org.nightline.ui.internal.handlers.ImportHandlers$CopiedTable">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.benchmarkTable" class="org.nightline.ui.internal.handlers.ImportHandlers$Benchmark"/>
    <handler commandId="org.nightline.typeReadings" class="org.nightline.ui.internal.handlers.ImportHandlers$Type">
      <enabledWhen><reference definitionId="org.nightline.inZone"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.report" class="org.nightline.ui.internal.handlers.ReportHandlers$Write">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.progressReport" class="org.nightline.ui.internal.handlers.ReportHandlers$Progress">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.dataRequest" class="org.nightline.ui.internal.handlers.ReportHandlers$Request">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.letterhead" class="org.nightline.ui.internal.handlers.ReportHandlers$Firm"/>
    <handler commandId="org.nightline.profile" class="org.nightline.ui.internal.handlers.ProfileHandler">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.undo" class="org.nightline.ui.internal.handlers.EditHandlers$Undo">
      <enabledWhen><reference definitionId="org.nightline.canUndo"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.redo" class="org.nightline.ui.internal.handlers.EditHandlers$Redo">
      <enabledWhen><reference definitionId="org.nightline.canRedo"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.rename" class="org.nightline.ui.internal.handlers.EditHandlers$Rename">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.duplicate" class="org.nightline.ui.internal.handlers.EditHandlers$Duplicate">
      <enabledWhen><reference definitionId="org.nightline.part"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.move" class="org.nightline.ui.internal.handlers.EditHandlers$Move">
      <enabledWhen><reference definitionId="org.nightline.part"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.delete" class="org.nightline.ui.internal.handlers.EditHandlers$Delete">
      <enabledWhen><reference definitionId="org.nightline.part"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.addUtility" class="org.nightline.ui.internal.handlers.AddHandlers$AddUtility">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.addZone" class="org.nightline.ui.internal.handlers.AddHandlers$AddZone">
      <enabledWhen><reference definitionId="org.nightline.inUtility"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.addAudit" class="org.nightline.ui.internal.handlers.AddHandlers$AddAudit">
      <enabledWhen><reference definitionId="org.nightline.inUtility"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.addCampaign" class="org.nightline.ui.internal.handlers.AddHandlers$AddCampaign">
      <enabledWhen><reference definitionId="org.nightline.inZone"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.addOption" class="org.nightline.ui.internal.handlers.AddHandlers$AddOption">
      <enabledWhen><reference definitionId="org.nightline.inUtility"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.compareOptions" class="org.nightline.ui.internal.handlers.CompareHandlers$Options">
      <enabledWhen><reference definitionId="org.nightline.inUtility"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.compareSelected" class="org.nightline.ui.internal.handlers.CompareHandlers$Selected">
      <enabledWhen><reference definitionId="org.nightline.alike"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.compareCampaigns" class="org.nightline.ui.internal.handlers.CompareHandlers$Campaigns">
      <enabledWhen><reference definitionId="org.nightline.hasSeveralCampaigns"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.portfolio" class="org.nightline.ui.internal.handlers.CompareHandlers$Zones">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.league" class="org.nightline.ui.internal.handlers.CompareHandlers$Utilities">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.portfolioOfAll" class="org.nightline.ui.internal.handlers.CompareHandlers$AllProjects">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.openEditor" class="org.nightline.ui.internal.handlers.ViewHandlers$OpenEditor">
      <enabledWhen><reference definitionId="org.nightline.any"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.projects" class="org.nightline.ui.internal.handlers.ViewHandlers$Projects"/>
    <handler commandId="org.nightline.findings" class="org.nightline.ui.internal.handlers.ViewHandlers$Findings"/>
    <handler commandId="org.nightline.showAnalysis" class="org.nightline.ui.internal.handlers.ViewHandlers$ShowAnalysis"/>
    <handler commandId="org.nightline.split" class="org.nightline.ui.internal.handlers.ViewHandlers$Split">
      <enabledWhen><reference definitionId="org.nightline.editor"/></enabledWhen>
    </handler>
    <handler commandId="org.nightline.units" class="org.nightline.ui.internal.handlers.ViewHandlers$Units"/>
    <handler commandId="org.nightline.theme" class="org.nightline.ui.internal.handlers.ViewHandlers$Colours"/>
    <handler commandId="org.nightline.method" class="org.nightline.ui.internal.handlers.HelpHandlers$Manual"/>
    <handler commandId="org.nightline.welcome" class="org.nightline.ui.internal.handlers.HelpHandlers$Welcome"/>
    <handler commandId="org.nightline.about" class="org.nightline.ui.internal.handlers.HelpHandlers$About"/>
  </extension>
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.nightline.nodeTester" namespace="org.nightline" type="org.nightline.workspace.internal.ProjectNode"
                    properties="isProject,inUtility,inZone,hasSeveralCampaigns,canUndo,canRedo"
                    class="org.nightline.ui.internal.handlers.NodePropertyTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.nightline.any">
      <with variable="org.nightline.nodes"><count value="+"/></with>
    </definition>
    <definition id="org.nightline.part">
      <with variable="org.nightline.nodes"><iterate ifEmpty="false"><not><test property="org.nightline.isProject"/></not></iterate></with>
    </definition>
    <definition id="org.nightline.alike">
      <with variable="org.nightline.nodes">
        <count value="(1-"/>
        <or>
          <iterate ifEmpty="false"><test property="org.nightline.inZone"/></iterate>
          <iterate ifEmpty="false"><test property="org.nightline.inUtility"/><not><test property="org.nightline.inZone"/></not></iterate>
        </or>
      </with>
    </definition>
    <definition id="org.nightline.inUtility">
      <with variable="org.nightline.nodes"><iterate ifEmpty="false"><test property="org.nightline.inUtility"/></iterate></with>
    </definition>
    <definition id="org.nightline.inZone">
      <with variable="org.nightline.nodes"><iterate ifEmpty="false"><test property="org.nightline.inZone"/></iterate></with>
    </definition>
    <definition id="org.nightline.hasSeveralCampaigns">
      <with variable="org.nightline.nodes"><iterate ifEmpty="false"><test property="org.nightline.hasSeveralCampaigns"/></iterate></with>
    </definition>
    <definition id="org.nightline.canUndo">
      <with variable="org.nightline.nodes"><iterate ifEmpty="false"><test property="org.nightline.canUndo"/></iterate></with>
    </definition>
    <definition id="org.nightline.canRedo">
      <with variable="org.nightline.nodes"><iterate ifEmpty="false"><test property="org.nightline.canRedo"/></iterate></with>
    </definition>
    <definition id="org.nightline.editor">
      <with variable="activeEditor"><instanceof value="org.nightline.ui.internal.parts.NodeEditor"/></with>
    </definition>
  </extension>
  <!-- The menu bar's menus and their groups are in NightlineActionBarAdvisor. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:file?after=open">
      <command commandId="org.nightline.new" label="%menu.new"/>
      <command commandId="org.nightline.open" label="%menu.open"/>
      <command commandId="org.nightline.openSample" label="%menu.openSample"/>
      <menu id="recent" label="%menu.recent">
        <dynamic id="org.nightline.recent" class="org.nightline.ui.internal.handlers.RecentProjects"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=save">
      <command commandId="org.nightline.save" label="%menu.save"/>
      <command commandId="org.nightline.saveAs" label="%menu.saveAs"/>
      <command commandId="org.nightline.close" label="%menu.close"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=import">
      <command commandId="org.nightline.import" label="%menu.import"/>
      <command commandId="org.nightline.importCopied" label="%menu.importCopied"/>
      <command commandId="org.nightline.benchmarkTable" label="%menu.benchmarkTable"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=report">
      <command commandId="org.nightline.report" label="%menu.report"/>
      <command commandId="org.nightline.progressReport" label="%menu.progressReport"/>
      <command commandId="org.nightline.dataRequest" label="%menu.dataRequest"/>
      <command commandId="org.nightline.letterhead" label="%menu.letterhead"/>
      <command commandId="org.nightline.profile" label="%menu.profile"/>
    </menuContribution>
    <menuContribution locationURI="menu:file?after=exit">
      <command commandId="org.eclipse.ui.file.exit" label="%menu.exit"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=undo">
      <command commandId="org.nightline.undo" label="%menu.undo"/>
      <command commandId="org.nightline.redo" label="%menu.redo"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=add">
      <command commandId="org.nightline.addUtility" label="%menu.addUtility"/>
      <command commandId="org.nightline.addZone" label="%menu.addZone"/>
      <command commandId="org.nightline.addAudit" label="%menu.addAudit"/>
      <command commandId="org.nightline.addCampaign" label="%menu.addCampaign"/>
      <command commandId="org.nightline.addOption" label="%menu.addOption"/>
      <command commandId="org.nightline.typeReadings" label="%menu.typeReadings"/>
    </menuContribution>
    <menuContribution locationURI="menu:edit?after=change">
      <command commandId="org.nightline.rename" label="%menu.rename"/>
      <command commandId="org.nightline.duplicate" label="%menu.duplicate"/>
      <command commandId="org.nightline.move" label="%menu.move"/>
      <command commandId="org.nightline.delete" label="%menu.delete"/>
    </menuContribution>
    <menuContribution locationURI="menu:compare?after=open">
      <command commandId="org.nightline.compareOptions" label="%menu.compareOptions"/>
      <command commandId="org.nightline.compareSelected" label="%menu.compareSelected"/>
      <command commandId="org.nightline.compareCampaigns" label="%menu.compareCampaigns"/>
      <command commandId="org.nightline.portfolio" label="%menu.portfolio"/>
      <command commandId="org.nightline.league" label="%menu.league"/>
      <command commandId="org.nightline.portfolioOfAll" label="%menu.portfolioOfAll"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=views">
      <command commandId="org.nightline.projects" label="%menu.projects"/>
      <command commandId="org.nightline.findings" label="%menu.findings"/>
      <menu id="showView" label="%menu.showView">
        <dynamic id="org.nightline.analysisViews" class="org.nightline.ui.internal.handlers.AnalysisViews"/>
        <separator name="additions" visible="true"/>
        <command commandId="org.eclipse.ui.views.showView" label="%menu.otherView"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=layout">
      <command commandId="org.nightline.split" label="%menu.split"/>
      <command commandId="org.eclipse.ui.window.resetPerspective" label="%menu.resetPerspective"/>
    </menuContribution>
    <menuContribution locationURI="menu:window?after=display">
      <menu id="units" label="%menu.units">
        <command commandId="org.nightline.units" label="%units.metric" style="radio"><parameter name="system" value="METRIC"/></command>
        <command commandId="org.nightline.units" label="%units.litresAndBar" style="radio"><parameter name="system" value="LITRES_AND_BAR"/></command>
        <command commandId="org.nightline.units" label="%units.us" style="radio"><parameter name="system" value="US"/></command>
      </menu>
      <menu id="language" label="%menu.language">
        <dynamic id="languages" class="org.nightline.ui.internal.language.LanguageMenu"/>
      </menu>
      <menu id="theme" label="%menu.theme">
        <command commandId="org.nightline.theme" label="%theme.light" style="radio"><parameter name="dark" value="false"/></command>
        <command commandId="org.nightline.theme" label="%theme.dark" style="radio"><parameter name="dark" value="true"/></command>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=help">
      <command commandId="org.nightline.method" label="%menu.manual"/>
      <command commandId="org.nightline.welcome" label="%menu.welcome"/>
      <command commandId="org.nightline.about" label="%menu.about"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?before=additions">
      <toolbar id="org.nightline.toolbar">
        <command commandId="org.nightline.open" icon="icons/project.svg"/>
        <command commandId="org.nightline.save" icon="icons/save.svg"/>
        <command commandId="org.nightline.import" icon="icons/import.svg"/>
        <command commandId="org.nightline.report" icon="icons/report.svg"/>
        <command commandId="org.nightline.portfolio" icon="icons/portfolio.svg"/>
        <command commandId="org.nightline.compareOptions" icon="icons/comparison.svg"/>
        <separator name="additions" visible="true"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:org.nightline.navigator?before=additions">
      <command commandId="org.nightline.openEditor"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.import" label="%menu.import"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.report" label="%menu.report"><visibleWhen checkEnabled="true"/></command>
      <separator name="add" visible="true"/>
      <command commandId="org.nightline.addUtility" label="%menu.addUtility"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.addZone" label="%menu.addZone"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.addAudit" label="%menu.addAudit"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.addCampaign" label="%menu.addCampaign"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.addOption" label="%menu.addOption"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.typeReadings" label="%menu.typeReadings"><visibleWhen checkEnabled="true"/></command>
      <separator name="compare" visible="true"/>
      <command commandId="org.nightline.compareOptions" label="%menu.compareOptions"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.compareSelected" label="%menu.compareSelected"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.compareCampaigns" label="%menu.compareCampaigns"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.portfolio" label="%menu.portfolio"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.league" label="%menu.league"><visibleWhen checkEnabled="true"/></command>
      <separator name="change" visible="true"/>
      <command commandId="org.nightline.rename" label="%menu.rename"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.duplicate" label="%menu.duplicate"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.move" label="%menu.move"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.delete" label="%menu.delete"><visibleWhen checkEnabled="true"/></command>
      <command commandId="org.nightline.close"><visibleWhen><not><reference definitionId="org.nightline.part"/></not></visibleWhen></command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.nightline.workspace.internal.ProjectNode" class="org.nightline.ui.internal.parts.NodeAdapterFactory">
      <adapter type="org.eclipse.ui.model.IWorkbenchAdapter"/>
      <adapter type="org.nightline.workspace.WorkspaceElement"/>
      <adapter type="org.nightline.workspace.WorkspaceProject"/>
      <adapter type="org.nightline.workspace.WorkspaceUtility"/>
      <adapter type="org.nightline.workspace.WorkspaceZone"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.nightline.navigatorScope" name="%context.navigatorScope" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <!-- Our keys outrank the default scheme's, in which plug-ins bind theirs. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.nightline.keys" name="Nightline" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.nightline.keys" sequence="F2" commandId="org.nightline.rename" contextId="org.nightline.navigatorScope"/>
    <key schemeId="org.nightline.keys" sequence="DEL" commandId="org.nightline.delete" contextId="org.nightline.navigatorScope"/>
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
