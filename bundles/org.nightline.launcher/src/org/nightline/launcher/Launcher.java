package org.nightline.launcher;

import java.io.File;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Starts the workbench or a command, in the same way on every system. The launch scripts and nightline.exe only find
 * Java, and come here through the class Start in nightline.jar.
 */
public final class Launcher {
    /** Says that this Java was started for the window. It is never in a file of options, which Java may not read. */
    static final String WINDOW = "nightline.window";

    enum Route {
        /** A command, on the class path. That saves the second that OSGi takes to start. */
        CLASS_PATH,
        /** A command, under Equinox for the sake of the user's plug-ins. */
        COMMAND_WITH_DROPINS,
        /** The workbench, in a second Java: the options that suit a short command would slow it. */
        NEW_JAVA,
        WORKBENCH
    }

    private Launcher() {}

    /**
     * @param jar the product's nightline.jar
     * @return the exit status
     * @throws IOException with a message for the user
     */
    public static int run(File jar, String[] commandLine)
            throws IOException, ReflectiveOperationException, InterruptedException {
        var host = new Host(System.getenv(), System.getProperties());
        List<String> arguments = host.arguments(commandLine);
        Path product = jar.toPath().toAbsolutePath().getParent();
        Path home = usableHome(host, System.err);
        // Equinox would take some of the user's arguments (-data, -clean) for its own, so they travel as properties.
        for (int index = 0; index < arguments.size(); index++) {
            System.setProperty("nightline.argument." + index, arguments.get(index));
        }
        System.setProperty("nightline.home", home.toString());
        // POI and PDFBox log through Log4j's API, which complains on the console unless it is told what to log with.
        host.properties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        host.properties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
        Route route = route(host, arguments, home);
        if (route == Route.CLASS_PATH || route == Route.COMMAND_WITH_DROPINS) {
            System.setProperty("java.awt.headless", "true");
        }
        var folders = new PlainFolders(host, home);
        folders.placeNativeLibraries();
        return switch (route) {
            case CLASS_PATH -> onClassPath(jar);
            case COMMAND_WITH_DROPINS -> new Equinox(product, folders).runCommand();
            case NEW_JAVA -> WorkbenchProcess.run(host, product, home, arguments);
            case WORKBENCH -> {
                checkProcessor(host, product);
                WorkbenchProcess.endWithStarter(host);
                WindowLocale.apply(home);
                yield new Equinox(product, folders).runWorkbench();
            }
        };
    }

    static Route route(Host host, List<String> arguments, Path home) {
        if (!host.property(WINDOW).isEmpty()) {
            return Route.WORKBENCH;
        }
        if (host.hasDisplay()
                && (arguments.isEmpty()
                        || arguments.getFirst().toLowerCase(Locale.ROOT).endsWith(".nightline"))) {
            return Route.NEW_JAVA;
        }
        for (String name :
                Objects.requireNonNullElse(home.resolve("dropins").toFile().list(), new String[0])) {
            if (name.endsWith(".jar")) {
                return Route.COMMAND_WITH_DROPINS;
            }
        }
        return Route.CLASS_PATH;
    }

    /** With no folder to write to, a command that needs none still runs. */
    static Path usableHome(Host host, PrintStream warnings) {
        Path home = host.home();
        File dropins = home.resolve("dropins").toFile();
        // Another command may make it at the same instant.
        if ((dropins.mkdirs() || dropins.isDirectory()) && Files.isWritable(home)) {
            return home;
        }
        try {
            Path temporary = Files.createTempDirectory("nightline");
            temporary.toFile().deleteOnExit();
            warnings.println(
                    "nightline: " + home
                            + " cannot be written to, so a temporary folder is used instead. Set NIGHTLINE_HOME to a writable folder.");
            return temporary;
        } catch (IOException neither) {
            return home;
        }
    }

    /** SWT is native code, so a package's window opens only under a Java for the same processor. */
    static void checkProcessor(Host host, Path product) throws IOException {
        String ofJava = host.property("os.arch").replace("amd64", "x86_64");
        for (String name :
                Objects.requireNonNullElse(product.resolve("plugins").toFile().list(), new String[0])) {
            Matcher swt = Pattern.compile("org\\.eclipse\\.swt\\.\\w+\\.\\w+\\.(x86_64|aarch64)_.*")
                    .matcher(name);
            if (swt.matches() && !swt.group(1).equals(ofJava)) {
                throw new IOException("This package is for " + swt.group(1) + " processors, and the Java in "
                        + host.property("java.home") + " is for " + ofJava + ". Install a Java for " + swt.group(1)
                        + ", or use the package for " + ofJava + " if there is one.");
            }
        }
    }

    /** The jars are those of nightline.jar's manifest, where Java's archive of classes can serve them. */
    private static int onClassPath(File jar) throws IOException, ReflectiveOperationException {
        var path = new StringJoiner(File.pathSeparator);
        try (var opened = new JarFile(jar, false)) {
            for (String each : opened.getManifest()
                    .getMainAttributes()
                    .getValue("Class-Path")
                    .split(" ")) {
                path.add(new File(jar.getParentFile(), each).getPath());
            }
        }
        System.setProperty("java.class.path", path.toString());
        Class.forName("org.nightline.cli.internal.ClassPathMain")
                .getMethod("main", String[].class)
                .invoke(null, (Object) new String[0]);
        return 0;
    }
}
