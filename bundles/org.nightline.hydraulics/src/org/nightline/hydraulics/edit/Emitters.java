package org.nightline.hydraulics.edit;

import java.util.List;

/**
 * Emitters that stand in for a model's leaks. Each lets out its coefficient × head^exponent, in the solver's units.
 *
 * @param coefficients by junction, without the model's own
 * @param remarks written into the file
 */
public record Emitters(double exponent, double[] coefficients, List<String> remarks) {}
