<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nightline.programme.feature" label="Nightline programme" version="0.1.0.qualifier" provider-name="Nightline">
  <plugin id="org.nightline.programme" version="0.0.0"/>
</feature>
