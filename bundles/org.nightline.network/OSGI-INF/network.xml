<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.nightline.network">
  <implementation class="org.nightline.network.internal.NetworkAnalysis"/>
  <service>
    <provide interface="org.nightline.core.Analysis"/>
    <provide interface="org.nightline.core.services.ModelExporter"/>
  </service>
</scr:component>
