<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.nightline.view.benchmark" name="Water balance" class="org.nightline.ui.AnalysisView:benchmark"
          icon="platform:/plugin/org.nightline.ui/icons/analysis.svg"/>
  </extension>
  <extension point="org.nightline.ui.panels">
    <panel analysis="benchmark" class="org.nightline.benchmark.ui.BalanceDiagram"/>
  </extension>
</plugin>
