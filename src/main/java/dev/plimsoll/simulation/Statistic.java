package dev.plimsoll.simulation;

import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Units;
import java.util.Locale;

/** What is measured of a policy over the futures. */
public enum Statistic {
  RISK_1("Under the limit, in an average year", Term.FRACTION),
  RISK_2("Under the limit at least once", Term.FRACTION),
  RISK_3("Under the limit, in the worst year", Term.FRACTION),
  P_GREEN("Years in the green sector", Term.FRACTION),
  MEAN_CATCH("Mean catch", "catch"),
  MEAN_RENT("Mean rent", "currency"),
  AAV("Yearly swing in catch", Term.FRACTION),
  FINAL_BIOMASS("Last biomass, middle future", "catch"),
  FINAL_BIOMASS_LOW("Last biomass, worst 1 in 20", "catch"),
  REBUILT("Half the futures reach Bmsy in", Term.DATE),
  SHORTFALL("Years the catch could not be taken", Term.FRACTION),
  NO_ADVICE("Years with no advice", Term.FRACTION),
  CLOSED("Years closed", Term.FRACTION);

  private final String title;
  private final String unit;

  Statistic(String title, String unit) {
    this.title = title;
    this.unit = unit;
  }

  /** Its name in JSON, in CSV and in a target. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String title() {
    return title;
  }

  /** A number of it, as people read it. */
  public String show(double value, Units units) {
    return switch (unit) {
      case Term.FRACTION -> value > 0 && value < 0.001 ? "under 0.1%" : Numbers.percent(value);
      case Term.DATE -> Numbers.plain(value);
      default -> (Numbers.rounded(value) + " " + units.resolve(unit)).strip();
    };
  }

  public boolean isShare() {
    return unit.equals(Term.FRACTION) && this != AAV;
  }
}
