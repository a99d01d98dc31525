<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nightline.locate.feature" label="Nightline leak location" version="0.1.0.qualifier" provider-name="Nightline">
  <plugin id="org.nightline.hydraulics" version="0.0.0"/>
  <plugin id="org.nightline.locate" version="0.0.0"/>
</feature>
