package org.gruntlab.methods.strength.beam;

import java.util.List;
import java.util.stream.IntStream;
import org.hipparchus.linear.DecompositionSolver;
import org.hipparchus.linear.LUDecomposition;
import org.hipparchus.linear.MatrixUtils;
import org.hipparchus.linear.RealMatrix;
import org.hipparchus.linear.RealVector;

/** One effect at one station: the left side of an equation. */
record Probe(Effect effect, Station station) {
  /** What each probe reads for each of these jumps alone, a column for a jump. */
  static RealMatrix influence(List<Probe> probes, List<Jump> jumps, double length) {
    RealMatrix matrix = MatrixUtils.createRealMatrix(probes.size(), jumps.size());
    for (int column = 0; column < jumps.size(); column++) {
      matrix.setColumnVector(column, read(probes, List.of(jumps.get(column)), length));
    }
    return matrix;
  }

  /** The readings under all these jumps, weighted so that the equations are of one size. */
  static RealVector read(List<Probe> probes, List<Jump> jumps, double length) {
    ElasticLine line = new ElasticLine(jumps, length);
    return MatrixUtils.createRealVector(
        probes.stream()
            .mapToDouble(
                probe -> line.exact(probe.effect, probe.station) * probe.effect.weight(length))
            .toArray());
  }

  /** The jump of this place and kind whose weighted size is one. */
  static Jump normalised(Jump jump, double length) {
    return new Jump(jump.x(), jump.effect(), 1 / jump.effect().weight(length));
  }

  /** The multiples of the unknown jumps that solve the equations. */
  static List<Jump> solve(RealMatrix matrix, RealVector rightSide, List<Jump> unknowns) {
    DecompositionSolver solver = new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
    if (!solver.isNonSingular()) {
      throw new ArithmeticException("Singular equations");
    }
    RealVector factors = solver.solve(rightSide);
    return IntStream.range(0, unknowns.size())
        .mapToObj(index -> unknowns.get(index).times(factors.getEntry(index)))
        .toList();
  }
}
