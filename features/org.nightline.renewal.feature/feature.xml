<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nightline.renewal.feature" label="Nightline renewal" version="0.1.0.qualifier" provider-name="Nightline">
  <plugin id="org.nightline.renewal" version="0.0.0"/>
</feature>
