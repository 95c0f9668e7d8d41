package org.gruntlab.methods.loess.sounding;

import static org.gruntlab.methods.loess.sounding.Soundings.SOIL;
import static org.gruntlab.methods.loess.sounding.Soundings.USUAL;
import static org.gruntlab.methods.loess.sounding.Soundings.even;
import static org.gruntlab.methods.loess.sounding.Soundings.pit;
import static org.gruntlab.methods.loess.sounding.Soundings.run;
import static org.gruntlab.methods.loess.sounding.Soundings.usual;

import org.gruntlab.testing.Checked;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each rule on its limit, past it, and with no data. */
class SoundingRulesTest {
  private static Checked withBlocks(String fields, String depths, String blocks) {
    String table =
        blocks.isEmpty()
            ? ""
            : "\ntable,horizons\ndepth [m],control [%]\n" + blocks.replace(" ", ",5\n") + ",5\n";
    return run("a,2;" + fields, pit(depths) + table);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.3 | pit_diameter [m],0.9 | pit_diameter [m],0.85",
        "1.3 | pit_width [m],0.8;pit_length [m],1 | pit_width [m],0.9;pit_length [m],0.9",
        "1.3 | pit_width [m],1;pit_length [m],0.8 | pit_width [m],1.5;pit_length [m],0.7",
        "2.3 | push_depth [cm],10 | push_depth [cm],8",
        "2.3 | push_spacing [cm],10 | push_spacing [cm],9",
        "2.4 | bund_height [cm],10 | bund_height [cm],11",
        "2.4 | hollow_depth [cm],7 | hollow_depth [cm],6",
        "2.5 | soaking_depth [cm],20;" + SOIL + " | soaking_depth [cm],15;" + SOIL,
        "2.5 | target_saturation [1],0.9;" + SOIL + " | target_saturation [%],80;" + SOIL,
        "2.6 | delay [min],10 | delay [min],11",
        "2.7 | rate [cm/s],4 | rate [cm/s],5.5",
        "2.9 | moisture_shift [%],2 | moisture_shift [%],-2.5",
        "3.3 | K_min,1.2;K_max,3.5 | K_min,1.2;K_max,3.4",
        "3.3 | K_min,3.5;K_max,6 | K_min,3.6;K_max,6",
        "App.1 | capacity [kgf],50 | capacity [kgf],250"
      })
  void fieldsKeepOrBreak(String clause, String keeping, String breaking) {
    usual(keeping).assertKept(clause);
    usual(breaking).assertBroken(clause).assertValue("collapse", 5.75, 1e-9, "%");
    usual("").assertNotChecked(clause);
  }

  @Test
  void tenPushesInEachState() {
    usual("").assertKept("1.5");
    run("a,2", USUAL.replace("saturated,5,28\n", "")).assertBroken("1.5");
  }

  @Test
  void theConeSuitsTheReading() {
    run("a,2", even(0.5, 8, 2, 4)).assertKept("2.8");
    run("a,2", even(2, 20, 2, 3.9)).assertBroken("2.8");
    run("a,2", even(2, 8, 5, 3.9)).assertKept("2.8");
    run("a,2", even(4, 40, 2, 10)).assertBroken("2.8");
  }

  @Test
  void theForceIsWithinTheCapacity() {
    run("a,2;capacity [kgf],50", even(2, 51, 2, 20)).assertBroken("App.1");
    run("a,2", even(2, 420, 5, 300)).assertBroken("App.1");
  }

  @Test
  void everyTenthSoundingHasABlock() {
    String nine = "1 2 3 4 5 6 7 8 9";
    withBlocks("", nine, "").assertNotChecked("1.7");
    withBlocks("", nine + " 10", "4").assertKept("1.7");
    withBlocks("", nine + " 10", "4.5").assertBroken("1.7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'' | 1 2 3 | '' | true",
        "'' | 1 2 3.1 | '' | false",
        "'' | 1 3 | 2 | true",
        "column_load [tf],30;strip_load [tf/m],10 | 1 2 | '' | true",
        "column_load [tf],31 | 1 2 | '' | false",
        "column_load [tf],30;strip_load [tf/m],11 | 1 2 | '' | false",
        "design_stage,working | 1 2 3 4 5 | 1 4 | true",
        "design_stage,working | 1 2 3 4 5 | 1 5 | false",
        "design_stage,brief | 1 2 3 4 5 6 | 1 6 | true",
        "design_stage,brief | 1 2 3 4 5 6 7 | 1 | false",
        "design_stage,brief;footing_depth [m],1;footing_width [m],2 | 1 2 3 4 5 6 7 | 1 3 7 | true",
        "design_stage,brief;footing_depth [m],1;footing_width [m],2 | 1 2 3 4 5 | 1 4 | false"
      })
  void horizonsAndBlocksAreCloseEnough(String fields, String depths, String blocks, boolean kept) {
    Checked test = withBlocks(fields, depths, blocks);
    if (kept) {
      test.assertKept("1.2");
    } else {
      test.assertBroken("1.2");
    }
  }
}
