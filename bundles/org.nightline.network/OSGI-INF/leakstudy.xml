<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.nightline.leakstudy">
  <implementation class="org.nightline.network.study.LeakStudy"/>
  <service><provide interface="org.nightline.core.Analysis"/></service>
</scr:component>
