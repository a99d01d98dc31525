<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.nightline.view.pressure" name="Pressure" class="org.nightline.ui.AnalysisView:pressure"
          icon="platform:/plugin/org.nightline.ui/icons/analysis.svg"/>
    <view id="org.nightline.view.steptest" name="Step test" class="org.nightline.ui.AnalysisView:steptest"
          icon="platform:/plugin/org.nightline.ui/icons/analysis.svg"/>
  </extension>
</plugin>
