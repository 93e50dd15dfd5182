/** Reference points and a short forecast from a table by age. */
@NullMarked
package dev.plimsoll.model.age;

import org.jspecify.annotations.NullMarked;
