<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.nightline.plan">
  <implementation class="org.nightline.plan.internal.PlanAnalysis"/>
  <service>
    <provide interface="org.nightline.core.Analysis"/>
    <provide interface="org.nightline.core.services.Planner"/>
  </service>
</scr:component>
