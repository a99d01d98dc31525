<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nightline.benchmark.feature" label="Nightline water balance and benchmarks" version="0.1.0.qualifier" provider-name="Nightline">
  <plugin id="org.nightline.benchmark" version="0.0.0"/>
  <plugin id="org.nightline.benchmark.ui" version="0.0.0"/>
</feature>
