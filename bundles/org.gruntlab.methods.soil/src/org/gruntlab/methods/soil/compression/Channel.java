package org.gruntlab.methods.soil.compression;

import java.util.List;
import org.gruntlab.method.declare.NumberField;

/** The columns that hold one specimen's deformation, for tables with specimens side by side. */
public record Channel(List<NumberField> gauges, NumberField settlement) {
  public static final Channel USUAL =
      new Channel(
          List.of(CompressionFields.GAUGE_1, CompressionFields.GAUGE_2),
          CompressionFields.SETTLEMENT);
}
