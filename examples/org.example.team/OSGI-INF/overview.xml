<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.example.team.LargeUserOverview">
  <implementation class="org.example.team.LargeUserOverview"/>
  <service><provide interface="org.nightline.core.services.OverviewContributor"/></service>
</scr:component>
