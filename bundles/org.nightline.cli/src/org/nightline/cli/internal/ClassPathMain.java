package org.nightline.cli.internal;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.nightline.engine.catalog.Catalog;
import org.nightline.engine.io.Launch;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;

/**
 * Runs a command on a plain class path, which saves the second that OSGi takes to start. The launcher comes here
 * unless the user has plug-ins.
 */
public final class ClassPathMain {
    private static final Pattern IMPLEMENTATION = Pattern.compile("<implementation\\s+class=\"([^\"]+)\"");

    private ClassPathMain() {}

    public static void main(String[] arguments) throws IOException, ReflectiveOperationException {
        // Java cannot archive picocli's classes, which are of too old a version. So they load while the analyses do.
        CompletableFuture<Void> loaded = CompletableFuture.runAsync(
                () -> new CommandLine(CommandSpec.create().mixinStandardHelpOptions(true)).parseArgs(),
                task -> Thread.ofPlatform().daemon().start(task));
        List<Object> services = new ArrayList<>();
        for (String jar : System.getProperty("java.class.path").split(File.pathSeparator)) {
            // Libraries declare no analysis, and opening them all would take time.
            if (!new File(jar).getName().matches("org\\.(eclipse|apache)\\..*")) {
                addServices(new File(jar), services);
            }
        }
        Catalog catalog = Catalog.of(services);
        // Two threads that start the same classes could wait for each other.
        loaded.join();
        System.exit(Main.run(catalog, Launch.arguments()));
    }

    private static void addServices(File file, List<Object> services) throws IOException, ReflectiveOperationException {
        try (var jar = new JarFile(file, false)) {
            Manifest manifest = jar.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue("Service-Component") == null) {
                return;
            }
            for (JarEntry entry : jar.stream()
                    .filter(each -> each.getName().matches("OSGI-INF/.*\\.xml"))
                    .toList()) {
                try (InputStream in = jar.getInputStream(entry)) {
                    Matcher named = IMPLEMENTATION.matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8));
                    if (named.find()) {
                        services.add(
                                Class.forName(named.group(1)).getConstructor().newInstance());
                    }
                }
            }
        }
    }
}
