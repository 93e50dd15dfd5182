/** The use cases: advise, explain, compare, check. Every front end calls these. */
@NullMarked
package dev.plimsoll.advice;

import org.jspecify.annotations.NullMarked;
