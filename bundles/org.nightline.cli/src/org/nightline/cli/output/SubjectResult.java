package org.nightline.cli.output;

import java.util.Optional;
import org.nightline.core.results.Finding;
import org.nightline.core.results.Result;
import org.nightline.core.text.Message;
import org.nightline.core.units.DisplayUnits;

/** A subject with its result, ready to print. */
public record SubjectResult(Message name, DisplayUnits units, Result result, Optional<Finding> refusal) {}
