package org.gruntlab.chart;

import java.awt.Color;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.gruntlab.method.plot.Axis;
import org.gruntlab.method.text.Language;
import org.gruntlab.method.text.Text;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleInsets;

/** Turns a plot's axes into JFreeChart's. */
final class Axes {
  private Axes() {}

  static boolean shows(Axis axis, double value) {
    return switch (axis.scale()) {
      case LOGARITHMIC -> value > 0;
      case SQUARE_ROOT -> value >= 0;
      case LINEAR, HIDDEN -> true;
    };
  }

  static double position(Axis axis, double value) {
    return axis.scale() == Axis.Scale.SQUARE_ROOT ? Math.sqrt(value) : value;
  }

  static double value(Axis axis, double position) {
    return axis.scale() == Axis.Scale.SQUARE_ROOT ? position * Math.abs(position) : position;
  }

  static ValueAxis of(Axis axis, Language language) {
    DecimalFormat numbers =
        new DecimalFormat(
            "0.############", DecimalFormatSymbols.getInstance(Locale.of(language.code())));
    numbers.setNegativePrefix("−");
    ValueAxis drawn =
        axis.scale() == Axis.Scale.LOGARITHMIC ? new DecadeAxis(numbers) : linear(axis, numbers);
    drawn.setAttributedLabel(Labels.rich(label(axis).in(language)));
    drawn.setTickLabelFont(Labels.FONT);
    drawn.setTickLabelPaint(Color.BLACK);
    drawn.setTickLabelInsets(new RectangleInsets(4, 6, 4, 6));
    drawn.setInverted(axis.reversed());
    if (axis.scale() == Axis.Scale.HIDDEN) {
      drawn.setVisible(false);
      drawn.setLowerMargin(0.12);
      drawn.setUpperMargin(0.12);
    }
    return drawn;
  }

  private static NumberAxis linear(Axis axis, DecimalFormat numbers) {
    NumberAxis drawn = new LinearAxis();
    drawn.setAutoRangeIncludesZero(axis.fromZero() && axis.scale() != Axis.Scale.HIDDEN);
    drawn.setAutoRangeStickyZero(axis.scale() != Axis.Scale.HIDDEN);
    drawn.setStandardTickUnits(new NumberTickUnitSource(false, numbers));
    drawn.setNumberFormatOverride(numbers);
    return drawn;
  }

  private static Text label(Axis axis) {
    boolean root = axis.scale() == Axis.Scale.SQUARE_ROOT;
    Text name =
        axis.symbol().isEmpty()
            ? axis.caption()
            : axis.caption().plus(root ? " √" : " ", Text.of(axis.symbol()));
    return axis.unit().text().isEmpty() ? name : name.plus(root ? ", √" : ", ", axis.unit());
  }
}
