package org.nightline.ui.internal.language;

import java.util.Enumeration;
import java.util.ResourceBundle;
import org.eclipse.osgi.service.localization.BundleLocalization;
import org.jspecify.annotations.Nullable;
import org.nightline.core.language.Language;
import org.osgi.framework.Bundle;

/** Translates the labels of plugin.xml files as messages are translated, so that one file holds a whole language. */
record MenuTranslation(BundleLocalization platform, Language language) implements BundleLocalization {
    @Override
    public @Nullable ResourceBundle getLocalization(Bundle bundle, String locale) {
        ResourceBundle labels = platform.getLocalization(bundle, locale);
        return labels == null
                ? null
                : new ResourceBundle() {
                    @Override
                    protected @Nullable Object handleGetObject(String key) {
                        return labels.containsKey(key) ? language.translate(labels.getString(key)) : null;
                    }

                    @Override
                    public Enumeration<String> getKeys() {
                        return labels.getKeys();
                    }
                };
    }
}
