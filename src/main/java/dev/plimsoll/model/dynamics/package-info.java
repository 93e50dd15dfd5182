/** What the models that run a stock through its catches have in common. */
@NullMarked
package dev.plimsoll.model.dynamics;

import org.jspecify.annotations.NullMarked;
