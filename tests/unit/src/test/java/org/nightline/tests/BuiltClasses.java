package org.nightline.tests;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** The class files of the product's own bundles, including those of the window, which are not on the tests' class path. */
final class BuiltClasses {
    private static final Path PLUGINS = Path.of("releng/product/target/products/nightline/linux/gtk/x86_64/plugins");

    private BuiltClasses() {}

    static Map<String, byte[]> byEntryName() throws IOException {
        Map<String, byte[]> classes = new TreeMap<>();
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(PLUGINS, "org.nightline.*.jar")) {
            for (Path jar : jars) {
                try (var zip = new ZipFile(jar.toFile())) {
                    for (ZipEntry entry : Collections.list(zip.entries())) {
                        try (InputStream in = zip.getInputStream(entry)) {
                            classes.put(entry.getName(), in.readAllBytes());
                        }
                    }
                }
            }
        }
        classes.keySet().removeIf(name -> !name.endsWith(".class"));
        return classes;
    }
}
