<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nightline.nrw.feature" label="Nightline non-revenue water" version="0.1.0.qualifier" provider-name="Nightline">
  <plugin id="org.nightline.nrw" version="0.0.0"/>
</feature>
