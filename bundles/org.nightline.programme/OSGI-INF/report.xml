<?xml version="1.0" encoding="UTF-8"?>
<scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v1.3.0" name="org.nightline.programme.report">
  <implementation class="org.nightline.programme.progress.MonthlyReport"/>
  <service>
    <provide interface="org.nightline.core.savings.ProgressReporter"/>
  </service>
</scr:component>
