package org.gruntlab.method.outcome;

import java.util.List;
import org.gruntlab.method.text.Text;

/** One reason for a verbal result: a statement, its clause, and the values that it rests on. */
public record Ground(String clause, Basis basis, Text statement, List<Value> values) {}
