package org.nightline.ui.widgets.result;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.graphics.Image;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.results.Severity;
import org.nightline.ui.widgets.Theme;

/** How serious a statement is, the most serious first. Each tone has its own icon, so that colour is not the only sign. */
public enum Tone {
    RISK(Theme.ALERT, Theme.ALERT_FILL, "error"),
    WARNING(Theme.WARNING, Theme.WARNING_FILL, "warning"),
    NOTE(Theme.ACCENT, Theme.SURFACE, "info"),
    GOOD(Theme.GOOD, Theme.SURFACE, "good");

    private final Theme ink;
    private final Theme fill;
    private final String icon;

    Tone(Theme ink, Theme fill, String icon) {
        this.ink = ink;
        this.fill = fill;
        this.icon = icon;
    }

    /** A broken limit is a risk, as an error is. */
    public static Tone of(Finding finding) {
        if (finding.isBreach() || finding.severity() == Severity.ERROR) {
            return RISK;
        }
        return finding.severity() == Severity.WARNING ? WARNING : NOTE;
    }

    /** Returns the tone of one of a result's findings. */
    public static Tone of(Finding finding, Result result) {
        return result.risks().contains(finding) ? RISK : of(finding);
    }

    /** Returns a result's findings, led by any fault that needs a crew and is no leak, such as a failed valve, which is a risk. */
    public static List<Finding> findingsOf(Result result) {
        return Stream.concat(
                        result.alerts().stream()
                                .filter(alert -> !alert.mayBeLeak())
                                .map(alert -> Finding.breach(alert.wording())),
                        result.findings().stream())
                .toList();
    }

    public Theme ink() {
        return ink;
    }

    public Theme fill() {
        return fill;
    }

    public Image image() {
        return Theme.image(icon);
    }
}
