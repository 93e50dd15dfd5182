/** The list of models. */
@NullMarked
package dev.plimsoll.model.catalog;

import org.jspecify.annotations.NullMarked;
