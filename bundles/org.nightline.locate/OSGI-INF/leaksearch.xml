<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.nightline.leaksearch">
  <implementation class="org.nightline.locate.leaklist.LeakSearchAnalysis"/>
  <service>
    <provide interface="org.nightline.core.Analysis"/>
    <provide interface="org.nightline.core.services.ModelExporter"/>
    <provide interface="org.nightline.core.services.AlertSource"/>
  </service>
</scr:component>
