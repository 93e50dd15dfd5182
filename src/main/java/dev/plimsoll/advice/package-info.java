/** Advice as a pure function of a dossier, and the views of its trail. It reads no file. */
@NullMarked
package dev.plimsoll.advice;

import org.jspecify.annotations.NullMarked;
