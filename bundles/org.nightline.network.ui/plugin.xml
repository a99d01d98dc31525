<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.nightline.view.network" name="Network" class="org.nightline.ui.AnalysisView:network"
          icon="platform:/plugin/org.nightline.ui/icons/analysis.svg"/>
    <view id="org.nightline.view.leakstudy" name="Leak study" class="org.nightline.ui.AnalysisView:leakstudy"
          icon="platform:/plugin/org.nightline.ui/icons/analysis.svg"/>
  </extension>
  <extension point="org.nightline.ui.panels">
    <panel analysis="network" class="org.nightline.network.ui.NetworkMap"/>
  </extension>
</plugin>
