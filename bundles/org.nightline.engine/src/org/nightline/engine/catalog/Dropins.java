package org.nightline.engine.catalog;

import static org.nightline.core.text.Message.msg;
import static org.nightline.core.text.Message.verbatim;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.nightline.core.Refusal;
import org.nightline.core.text.Message;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.wiring.FrameworkWiring;

/** Starts the plug-ins that the user dropped in, and finds services. One that fails is named, and the rest go on. */
final class Dropins {
    private static final String PREFIX = "dropin:";
    private final BundleContext context;
    private final List<Message> faults = new ArrayList<>();

    Dropins() {
        Bundle core = FrameworkUtil.getBundle(Dropins.class);
        try {
            core.start(Bundle.START_TRANSIENT);
        } catch (BundleException broken) {
            throw new IllegalStateException("The core could not start", broken);
        }
        context = core.getBundleContext();
    }

    void dropIn(Path folder) {
        Map<String, File> jars = new TreeMap<>();
        for (File jar : Objects.requireNonNullElse(
                folder.toFile().listFiles(file -> file.getName().endsWith(".jar")), new File[0])) {
            jars.put(PREFIX + jar.getName() + "@" + jar.lastModified() + "/" + jar.length(), jar);
        }
        // The framework remembers what it installed last time, so what was taken away or changed since has to go.
        for (Bundle bundle : context.getBundles()) {
            if (bundle.getLocation().startsWith(PREFIX) && !jars.containsKey(bundle.getLocation())) {
                attempt(bundle.getLocation(), bundle::uninstall);
            }
        }
        Map<Bundle, String> installed = new LinkedHashMap<>();
        jars.forEach((location, jar) -> attempt(jar.getName(), () -> {
            try (InputStream in = URI.create("reference:" + jar.toURI()).toURL().openStream()) {
                installed.put(context.installBundle(location, in), jar.getName());
            }
        }));
        installed.forEach((bundle, name) -> attempt(name, () -> {
            if (bundle.getSymbolicName() == null) {
                throw new Refusal(msg("it is not an OSGi bundle."));
            }
            if (bundle.getHeaders().get(Constants.FRAGMENT_HOST) != null) {
                attach(bundle);
                return;
            }
            bundle.start(Bundle.START_TRANSIENT);
            if (bundle.getHeaders().get("Service-Component") != null && bundle.getRegisteredServices() == null) {
                throw new Refusal(msg("its Service-Component declares no service that could be registered."));
            }
        }));
    }

    /** A fragment, such as one of translated menus, is never started. It joins its host when it is resolved. */
    private void attach(Bundle fragment) {
        if (!context.getBundle(Constants.SYSTEM_BUNDLE_ID)
                .adapt(FrameworkWiring.class)
                .resolveBundles(List.of(fragment))) {
            throw new Refusal(msg("it is a fragment that cannot be attached to its host."));
        }
    }

    private interface BundleAction {
        void run() throws BundleException, IOException;
    }

    private void attempt(String name, BundleAction action) {
        try {
            action.run();
        } catch (BundleException | IOException | RuntimeException | LinkageError fault) {
            faults.add(msg("The plug-in {name} is left out: {reason}", name, reasonOf(fault)));
        }
    }

    <T> List<T> services(Class<T> type) {
        List<T> services = new ArrayList<>();
        try {
            for (ServiceReference<T> reference : context.getServiceReferences(type, null)) {
                Optional.ofNullable(context.getService(reference))
                        .ifPresentOrElse(
                                services::add,
                                () -> faults.add(msg(
                                        "The plug-in {name} is left out: its class could not be loaded, or failed as it was created.",
                                        reference.getBundle().getSymbolicName())));
            }
        } catch (InvalidSyntaxException impossible) {
            throw new IllegalStateException(impossible);
        }
        return services;
    }

    List<Message> faults() {
        return faults;
    }

    /** Words a plug-in's failure on one line. */
    static Message reasonOf(Throwable fault) {
        return fault instanceof Refusal refusal
                ? refusal.wording()
                : verbatim(String.valueOf(fault.getMessage()).replaceAll("\\s+", " "));
    }
}
