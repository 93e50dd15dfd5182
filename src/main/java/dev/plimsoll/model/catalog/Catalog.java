package dev.plimsoll.model.catalog;

import dev.plimsoll.model.Model;
import dev.plimsoll.model.age.AgeStructured;
import dev.plimsoll.model.catchmsy.CatchMsy;
import dev.plimsoll.model.equilibrium.Equilibrium;
import dev.plimsoll.model.production.SurplusProduction;
import dev.plimsoll.model.recruit.PerRecruit;
import dev.plimsoll.model.richards.Richards;
import dev.plimsoll.model.statespace.StateSpace;
import java.util.List;
import java.util.Optional;

/** The models that a stock file can ask for. A new model is one line here. */
public final class Catalog {
  public static final List<Model> MODELS =
      List.of(
          new Equilibrium(),
          new StateSpace(),
          new SurplusProduction(),
          new CatchMsy(),
          new Richards(),
          new PerRecruit(),
          new AgeStructured());

  /**
   * Those that fit a production curve, and keep the same tables and projection. The better first.
   */
  public static final List<String> PRODUCTION_MODELS =
      List.of(StateSpace.NAME, SurplusProduction.NAME);

  private Catalog() {}

  public static Optional<Model> named(String name) {
    return MODELS.stream().filter(model -> model.name().equals(name)).findFirst();
  }

  public static List<String> names() {
    return MODELS.stream().map(Model::name).toList();
  }
}
