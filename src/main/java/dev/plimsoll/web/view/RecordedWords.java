package dev.plimsoll.web.view;

import dev.plimsoll.ledger.audit.Difference;
import dev.plimsoll.ledger.entry.StoredAdvice;
import dev.plimsoll.report.PolicyWords;
import dev.plimsoll.value.Numbers;
import dev.plimsoll.value.Term;
import dev.plimsoll.value.Vocabulary;
import java.util.List;
import java.util.Optional;

/** A recorded advice in words, as far as today's names know them. */
public record RecordedWords(Vocabulary names, StoredAdvice advice) {
  /** The overrides that somebody set. */
  public List<StoredAdvice.Replacement> overrides() {
    return advice.overrides().stream().filter(each -> !each.carried()).toList();
  }

  /** Last year's figures that came from the ledger. */
  public List<StoredAdvice.Replacement> carried() {
    return advice.overrides().stream().filter(StoredAdvice.Replacement::carried).toList();
  }

  public String means(String name) {
    return names.find(name).map(Term::means).filter(means -> !means.isEmpty()).orElse(name);
  }

  public String shown(Optional<StoredAdvice.Figure> figure) {
    return figure.map(this::rounded).orElse("not set");
  }

  public String says(StoredAdvice.Firing firing) {
    return PolicyWords.told(firing.rule(), firing.says());
  }

  public String span(Difference.ValueChange change) {
    return change.described(" → ", "absent", this::rounded);
  }

  private String rounded(StoredAdvice.Figure figure) {
    return figure.content() instanceof Double share
            && figure.unit().isEmpty()
            && names
                .find(figure.name())
                .filter(term -> term.unit().equals(Term.FRACTION))
                .isPresent()
        ? Numbers.percent(share)
        : figure.shown();
  }
}
