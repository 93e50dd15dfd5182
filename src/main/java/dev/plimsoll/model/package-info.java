/** What a model is. Models calculate and judge nothing; they do no I/O and know no Drools. */
@NullMarked
package dev.plimsoll.model;

import org.jspecify.annotations.NullMarked;
