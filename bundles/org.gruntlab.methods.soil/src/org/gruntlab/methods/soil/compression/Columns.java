package org.gruntlab.methods.soil.compression;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.gruntlab.method.declare.NumberField;
import org.gruntlab.method.declare.Table;
import org.gruntlab.method.input.Address;
import org.gruntlab.method.input.Row;
import org.gruntlab.method.outcome.Value;

/** The columns of deformation that a method's table has, and what a row holds in them. */
final class Columns {
  private final Table table;
  private final Channel channel;
  private final List<NumberField> deformations;

  Columns(Table table, Channel channel) {
    this.table = table;
    this.channel = channel;
    deformations =
        Stream.concat(
                channel.gauges().stream(),
                Stream.of(
                    channel.settlement(), CompressionFields.STRAIN, CompressionFields.VOID_RATIO))
            .filter(column -> table.column(column.key()).isPresent())
            .toList();
  }

  Address address() {
    return Address.of(table);
  }

  NumberField settlement() {
    return channel.settlement();
  }

  boolean isMeasured(Row row) {
    return deformations.stream().anyMatch(row::has);
  }

  /** The gauges that this row has a reading of. */
  List<NumberField> gauges(Row row) {
    return channel.gauges().stream().filter(row::has).toList();
  }

  /** Nothing if the cell is empty or the method has no such column. */
  Optional<Value> find(Row row, NumberField column) {
    return row.has(column) && table.column(column.key()).isPresent()
        ? row.find(column)
        : Optional.empty();
  }
}
