package dev.plimsoll.web.view;

import dev.plimsoll.value.Term;
import dev.plimsoll.value.Value;
import dev.plimsoll.workspace.draft.StockSettings;
import java.util.List;
import java.util.Optional;

/**
 * One input of a form, for a parameter or an estimate.
 *
 * @param key its name in the form
 * @param note what tells it from the other inputs of its name, such as "from 2027"
 * @param now the value in force, as it would be typed; empty if there is none
 * @param typed what the input holds
 */
public record Field(String key, String name, Term term, String note, String now, String typed) {
  /** A number may be typed as the app prints it: 18,000 or 10%. */
  public Field {
    typed = StockSettings.plain(term, typed);
  }

  /** Inputs under one heading. */
  public record Group(String title, List<Field> fields, boolean prominent) {
    /** Whether it is shown unfolded: a change is never out of sight. */
    public boolean open() {
      return prominent || fields.stream().anyMatch(Field::changed);
    }
  }

  public boolean changed() {
    return !typed.equals(now);
  }

  public List<String> choices() {
    return term.kind() == Term.Kind.FLAG ? List.of("true", "false") : term.choices();
  }

  public String hint() {
    return !choices().isEmpty()
        ? ""
        : term.allowed()
            + (term.unit().equals(Term.FRACTION) ? "; or in per cent, as 10%" : "")
            + (term.inFixedWeight() ? ", in " + term.unit() : "");
  }

  static String typed(Optional<Value> value) {
    return value.map(Value::typed).orElse("");
  }
}
