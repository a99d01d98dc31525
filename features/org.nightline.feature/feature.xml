<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.nightline.feature" label="Nightline workbench" version="0.1.0.qualifier" provider-name="Nightline">
  <plugin id="org.nightline.model" version="0.0.0"/>
  <plugin id="org.nightline.core" version="0.0.0"/>
  <plugin id="org.nightline.workspace" version="0.0.0"/>
  <plugin id="org.nightline.engine" version="0.0.0"/>
  <plugin id="org.nightline.plot" version="0.0.0"/>
  <plugin id="org.nightline.store" version="0.0.0"/>
  <plugin id="org.nightline.geo" version="0.0.0"/>
  <plugin id="org.nightline.importer" version="0.0.0"/>
  <plugin id="org.nightline.report" version="0.0.0"/>
  <plugin id="org.nightline.sample" version="0.0.0"/>
  <plugin id="org.nightline.cli" version="0.0.0"/>
  <plugin id="org.nightline.launcher" version="0.0.0"/>
  <plugin id="org.nightline.ui" version="0.0.0"/>
  <plugin id="org.nightline.nl.es" version="0.0.0"/>
  <plugin id="org.nightline.nl.pt" version="0.0.0"/>
  <plugin id="org.nightline.nl.fr" version="0.0.0"/>
  <plugin id="org.nightline.nl.ui" version="0.0.0"/>
  <plugin id="org.nightline.nl.jface" version="0.0.0"/>
  <plugin id="org.nightline.nl.renderers" version="0.0.0"/>
  <plugin id="org.nightline.nl.workbench" version="0.0.0"/>
  <plugin id="org.nightline.collections" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.svg" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.simpleconfigurator" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.event" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.apache.batik.constants" version="0.0.0"/>
  <plugin id="org.apache.batik.css" version="0.0.0"/>
  <plugin id="org.apache.batik.i18n" version="0.0.0"/>
  <plugin id="org.apache.batik.util" version="0.0.0"/>
  <plugin id="wrapped.xmlgraphics-commons" version="0.0.0"/>
  <plugin id="wrapped.xml-apis-ext" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-io" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-codec" version="0.0.0"/>
  <plugin id="org.apache.commons.lang3" version="0.0.0"/>
  <plugin id="wrapped.poi" version="0.0.0"/>
  <plugin id="wrapped.SparseBitSet" version="0.0.0"/>
  <plugin id="org.apache.commons.commons-collections4" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.logging.log4j.api" version="0.0.0"/>
  <plugin id="org.locationtech.jts.jts-core" version="0.0.0"/>
  <plugin id="org.locationtech.proj4j" version="0.0.0"/>
  <plugin id="wrapped.proj4j-epsg" version="0.0.0"/>
</feature>
