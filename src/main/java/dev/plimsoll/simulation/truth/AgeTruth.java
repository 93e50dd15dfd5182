package dev.plimsoll.simulation.truth;

import dev.plimsoll.model.Roots;
import dev.plimsoll.model.age.Forecast;
import dev.plimsoll.stock.Series;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A stock of numbers at age. */
final class AgeTruth implements Truth {
  /**
   * What all futures share.
   *
   * @param allSurveyed whether an index sees every fish, and not only those selected
   */
  record Biology(
      Recruitment recruitment, double highestF, boolean allSurveyed, References references) {}

  private final Biology biology;
  private final List<Double> spawners = new ArrayList<>();
  private Forecast stock;
  private double lastF;

  AgeTruth(Biology biology, Forecast start, double lastF) {
    this.biology = biology;
    this.stock = start;
    this.lastF = lastF;
  }

  @Override
  public References references() {
    return biology.references();
  }

  @Override
  public double biomass() {
    return stock.spawningBiomassAt(lastF);
  }

  @Override
  public double fishable() {
    return stock.selectedBiomass();
  }

  @Override
  public double surveyed() {
    return biology.allSurveyed() ? stock.totalBiomass() : fishable();
  }

  @Override
  public Optional<Forecast> forecast() {
    return Optional.of(stock);
  }

  @Override
  public Optional<IndexFit> fitOf(Series index) {
    return Optional.empty();
  }

  @Override
  public Fished fish(double attempted, double processError) {
    double most = attempted == 0 ? 0 : stock.catchAt(biology.highestF());
    double f =
        attempted == 0
            ? 0
            : attempted >= most
                ? biology.highestF()
                : Roots.between(tried -> stock.catchAt(tried) - attempted, 0, biology.highestF())
                    .orElseThrow();
    Fished year = new Fished(stock.spawningBiomassAt(f), f, Math.min(attempted, most));
    spawners.add(year.biomass());
    // Fish of age 0 come of next year's spawners, whose fishing is taken to be like this year's.
    double parents =
        stock.firstAge() == 0
            ? stock.after(f, 0).spawningBiomassAt(f)
            : spawners.get(Math.max(0, spawners.size() - stock.firstAge()));
    stock = stock.after(f, biology.recruitment().from(parents) * processError);
    lastF = f;
    return year;
  }
}
