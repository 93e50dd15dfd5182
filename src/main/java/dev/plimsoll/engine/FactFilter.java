package dev.plimsoll.engine;

import dev.plimsoll.value.Fact;
import java.io.NotSerializableException;
import java.io.ObjectInput;
import java.io.ObjectOutput;
import org.drools.base.base.ValueResolver;
import org.drools.base.rule.Declaration;
import org.drools.base.rule.constraint.AlphaNodeFieldConstraint;
import org.kie.api.runtime.rule.FactHandle;

/** A {@link FactTest} as a constraint of Drools. It is made in linking, and never stored. */
record FactFilter(FactTest test) implements AlphaNodeFieldConstraint {
  @Override
  public boolean isAllowed(FactHandle handle, ValueResolver resolver) {
    return test.holdsFor((Fact) handle.getObject());
  }

  @Override
  public ConstraintType getType() {
    return ConstraintType.ALPHA;
  }

  @Override
  public Declaration[] getRequiredDeclarations() {
    return new Declaration[0];
  }

  @Override
  public void replaceDeclaration(Declaration old, Declaration fresh) {}

  @Override
  public boolean isTemporal() {
    return false;
  }

  @Override
  public FactFilter cloneIfInUse() {
    return this;
  }

  @Override
  public FactFilter clone() {
    return this;
  }

  @Override
  public void writeExternal(ObjectOutput out) throws NotSerializableException {
    throw new NotSerializableException();
  }

  @Override
  public void readExternal(ObjectInput in) throws NotSerializableException {
    throw new NotSerializableException();
  }
}
