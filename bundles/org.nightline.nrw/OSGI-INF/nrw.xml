<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.nightline.nrw">
  <implementation class="org.nightline.nrw.internal.NrwAnalysis"/>
  <service>
    <provide interface="org.nightline.core.Analysis"/>
    <provide interface="org.nightline.core.services.FigureSource"/>
    <provide interface="org.nightline.core.services.OverviewContributor"/>
  </service>
</scr:component>
