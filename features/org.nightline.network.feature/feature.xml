<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nightline.network.feature" label="Nightline network model" version="0.1.0.qualifier" provider-name="Nightline">
  <plugin id="org.nightline.hydraulics" version="0.0.0"/>
  <plugin id="org.nightline.network" version="0.0.0"/>
  <plugin id="org.nightline.network.ui" version="0.0.0"/>
</feature>
