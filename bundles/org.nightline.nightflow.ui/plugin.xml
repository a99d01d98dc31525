<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.nightline.view.nightflow" name="Night flow" class="org.nightline.ui.AnalysisView:nightflow"
          icon="platform:/plugin/org.nightline.ui/icons/analysis.svg"/>
  </extension>
</plugin>
