<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.nightline.programme.progress">
  <implementation class="org.nightline.programme.progress.ProgressAnalysis"/>
  <service>
    <provide interface="org.nightline.core.Analysis"/>
    <provide interface="org.nightline.core.services.OverviewContributor"/>
    <provide interface="org.nightline.core.savings.BaselineSource"/>
  </service>
</scr:component>
