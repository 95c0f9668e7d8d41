package org.gruntlab.method.plot;

import java.util.Optional;
import org.gruntlab.method.input.Address;

/**
 * A point in the units of its plot's axes; made by {@link Plot.Builder#point}.
 *
 * @param source the row of readings that it stands for
 */
public record Point(double x, double y, Optional<Address> source) {}
