<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.nightline.view.hdf" name="Hour-day factor" class="org.nightline.ui.AnalysisView:hdf"
          icon="platform:/plugin/org.nightline.ui/icons/analysis.svg"/>
  </extension>
</plugin>
