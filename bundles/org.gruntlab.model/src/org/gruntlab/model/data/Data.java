package org.gruntlab.model.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The cells of a column: an array of numbers, with the cells that are text kept beside it. */
public final class Data {
  private final double[] numbers;
  private final Map<Integer, String> texts;

  private Data(double[] numbers, Map<Integer, String> texts) {
    this.numbers = numbers;
    this.texts = texts;
  }

  /** A column of these cells. Empty ones at the end are not kept. */
  public static Data of(List<Datum> cells) {
    int size = cells.size();
    while (size > 0 && cells.get(size - 1) instanceof Datum.None) {
      size--;
    }
    double[] numbers = new double[size];
    Map<Integer, String> texts = new HashMap<>();
    for (int row = 0; row < size; row++) {
      numbers[row] = cells.get(row) instanceof Datum.Numeric(double number) ? number : Double.NaN;
      if (cells.get(row) instanceof Datum.Verbatim(String text)) {
        texts.put(row, text);
      }
    }
    return new Data(numbers, texts);
  }

  /** Reads what {@link #encode} wrote. */
  public static Data decode(String stored) {
    int end = stored.length();
    while (end > 0 && stored.charAt(end - 1) == ';') {
      end--;
    }
    List<Datum> cells = new ArrayList<>();
    for (int start = 0; start < end; ) {
      int separator = stored.indexOf(';', start);
      int next = separator < 0 ? end : separator;
      cells.add(Datum.decode(stored.substring(start, next)));
      start = next + 1;
    }
    return of(cells);
  }

  /** The stored form: the cells, separated by semicolons. */
  public String encode() {
    StringBuilder stored = new StringBuilder();
    for (int row = 0; row < numbers.length; row++) {
      if (row > 0) {
        stored.append(';');
      }
      if (Double.isNaN(numbers[row])) {
        stored.append(get(row).encode());
      } else {
        stored.append(numbers[row]);
      }
    }
    return stored.toString();
  }

  public int size() {
    return numbers.length;
  }

  /** A cell; those past the end are empty. */
  public Datum get(int row) {
    if (row >= numbers.length) {
      return Datum.NONE;
    }
    return Double.isNaN(numbers[row])
        ? Datum.of(texts.getOrDefault(row, ""))
        : Datum.of(numbers[row]);
  }

  /** The rows that hold text, in no order. */
  public Set<Integer> textRows() {
    return Collections.unmodifiableSet(texts.keySet());
  }

  /** A copy of the cells that may be changed. */
  public List<Datum> toList() {
    return IntStream.range(0, size())
        .mapToObj(this::get)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Data data
        && Arrays.equals(numbers, data.numbers)
        && texts.equals(data.texts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(numbers) * 31 + texts.hashCode();
  }

  @Override
  public String toString() {
    return encode();
  }
}
