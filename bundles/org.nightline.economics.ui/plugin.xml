<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.nightline.view.economics" name="Economics" class="org.nightline.ui.AnalysisView:economics"
          icon="platform:/plugin/org.nightline.ui/icons/analysis.svg"/>
  </extension>
</plugin>
